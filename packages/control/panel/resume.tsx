import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { State } from '../src/shapes.ts';
import { minutesUntil } from './words.ts';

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
  const [duration, setDuration] = useState('10m');
  const idle = state.killed || Date.parse(`${state.expires}`) <= state.now;
  return (
    <div class="row resume">
      <span class="muted">{ending(state)}</span>
      <select
        aria-label="How long faults run"
        value={duration}
        onChange={(event) => setDuration(event.currentTarget.value)}
      >
        {DURATIONS.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <button
        type="button"
        class={idle ? 'primary' : ''}
        onClick={() => run(idle ? 'enable' : 'limit', JSON.stringify({ for: duration || null }))}
      >
        {idle ? 'Resume faults' : 'Set time limit'}
      </button>
    </div>
  );
}
