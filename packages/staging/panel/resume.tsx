import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { State } from '../src/control/shapes.ts';
import { clock, minutesUntil } from './labels.ts';

const AS_SET = 'as set';
const DURATIONS = [
  ['10m', 'for 10 minutes'],
  ['1h', 'for 1 hour'],
  ['8h', 'for 8 hours'],
  ['', 'with no time limit'],
];

function ending({ expires, now }: State): string {
  if (!expires) return 'No time limit is set.';
  const end = new Date(expires);
  const left = minutesUntil(expires, now);
  return left > 0
    ? `Faults end by themselves in ${left} min, at ${end.toLocaleString()}.`
    : `Faults ended at ${end.toLocaleString()}.`;
}

/** Apart from the stop button, so that no second click on that one can resume. */
export function Resume({
  state,
  run,
}: {
  state: State;
  run(path: string, body: string): void;
}): JSX.Element {
  const [chosen, choose] = useState<string>();
  const end = Date.parse(`${state.expires}`);
  const idle = state.killed || end <= state.now;
  // A stop does not start the time again.
  const asSet = state.killed && end > state.now;
  const choices = asSet ? [[AS_SET, `until ${clock(end)}, as set`], ...DURATIONS] : DURATIONS;
  const [duration] = choices.find(([value]) => value === chosen) ?? (choices[0] as string[]);
  function submit(): void {
    run(
      idle ? 'enable' : 'limit',
      duration === AS_SET ? '' : JSON.stringify({ for: duration || null }),
    );
    choose(undefined);
  }
  return (
    <div class="row resume">
      <span class="muted">{ending(state)}</span>
      <select
        aria-label="How long faults run"
        value={duration}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {choices.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <button type="button" class={idle ? 'primary' : ''} onClick={submit}>
        {idle ? 'Resume faults' : 'Set time limit'}
      </button>
    </div>
  );
}
