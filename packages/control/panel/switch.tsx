import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { State } from '../src/shapes.ts';

const processes = (n: number) => `${n} process${n === 1 ? '' : 'es'}`;

/** Says "Stopped" only where that is known. `cutOff` means that the state may be out of date. */
export function statusOf(state: State, cutOff: boolean): { text: string; tone: string } {
  const { stop, source, instances, enabled } = state;
  if (cutOff) return { text: 'No answer', tone: 'doubt' };
  if (stop) {
    const { stored, confirmed, processes: all } = stop;
    const counts = all === undefined ? '' : `confirmed by ${confirmed} of ${processes(all)}`;
    if (!stored) return { text: 'Unconfirmed: processes may still be injecting', tone: 'doubt' };
    if (!counts) return { text: 'Stop saved; no process can confirm it', tone: 'doubt' };
    return confirmed === all
      ? { text: `Stopped, ${counts}`, tone: '' }
      : { text: `Stopping, ${counts}`, tone: 'doubt' };
  }
  if (source?.edits === 'fleet' && !instances) return { text: 'Fleet out of reach', tone: 'doubt' };
  return (instances?.length ? instances.some((each) => each.enabled) : enabled)
    ? { text: 'Injecting faults', tone: 'on' }
    : { text: 'Not injecting', tone: '' };
}

const DURATIONS = [
  ['10m', 'for 10 minutes'],
  ['1h', 'for 1 hour'],
  ['8h', 'for 8 hours'],
  ['', 'with no time limit'],
];

function ending(expires: string | undefined): string {
  if (!expires) return 'No time limit is set.';
  const end = new Date(expires);
  const left = Math.ceil((end.getTime() - Date.now()) / 60_000);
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
  const idle = state.killed || Date.parse(`${state.expires}`) <= Date.now();
  return (
    <div class="row resume">
      <span class="muted">{ending(state.expires)}</span>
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
