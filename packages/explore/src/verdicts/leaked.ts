import type { Problem } from '../command/events.ts';
import { eventsOf } from '../command/run.ts';
import type { RunRecord } from './record.ts';

const NAMES = { timer: 'A timer', interval: 'An interval', socket: 'A connection' };

/** The failure leaves something behind that keeps the process alive. */
export function leaked({ run, control, call }: RunRecord): Problem | undefined {
  // A run without faults that took as long may have waited for the same timer.
  const leftover = eventsOf(run, 'leftover').find(
    ({ duration = Infinity }) => duration > control.duration,
  );
  if (!leftover) return undefined;
  const { kind, place = call.lines[0], duration } = leftover;
  const howLong = duration
    ? `for up to ${Math.round(duration / 1000)} s after its work`
    : 'after its work is over';
  return {
    verdict: 'leaked',
    message: `${NAMES[kind]} is left behind, and keeps the process alive ${howLong}.`,
    place,
  };
}
