import type { JournalEntry } from '@mishap/core';

/** Counts that can be added up, and taken back. */
export interface Tally {
  calls: number;
  failed: number;
  /** Those that are still waiting for a reply, were given up without one, or hung. */
  unanswered: number;
  /** How many calls took each number of milliseconds, to two digits. */
  times: Record<number, number>;
}

export const noTally = (): Tally => ({ calls: 0, failed: 0, unanswered: 0, times: {} });

export function tallyOf(entry: JournalEntry, hasFailed: boolean): Tally {
  const { duration, outcome, status, notes } = entry;
  const times = duration === undefined ? {} : { [Number(duration.toPrecision(2))]: 1 };
  // Below HTTP a call that hung goes on when the fault ends, long after its client has given up unseen.
  const isUnanswered =
    status === undefined &&
    (outcome === 'pending' || outcome === 'aborted' || notes.includes('hang'));
  return { calls: 1, failed: Number(hasFailed), unanswered: Number(isUnanswered), times };
}

export function addTo(sum: Tally, { calls, failed, unanswered, times }: Tally, sign = 1): Tally {
  sum.calls += sign * calls;
  sum.failed += sign * failed;
  sum.unanswered += sign * unanswered;
  for (const time in times) sum.times[time] = (sum.times[time] ?? 0) + sign * (times[time] ?? 0);
  return sum;
}

/** The time within which this share of the calls ended. Nothing if fewer than that have. */
export function percentile({ calls, times }: Tally, share: number): number | undefined {
  const counts = Object.entries(times).sort(([a], [b]) => Number(a) - Number(b));
  const ended = counts.reduce((sum, [, count]) => sum + count, 0);
  if (ended < share * calls) return undefined;
  let left = share * ended;
  for (const [time, count] of counts) {
    left -= count;
    if (count > 0 && left <= 0) return Number(time);
  }
  return undefined;
}
