/** Counts that can be added up, and taken back. */
export interface Tally {
  calls: number;
  failed: number;
  /** How many calls took each number of milliseconds, to two digits. */
  times: Record<number, number>;
}

export const noTally = (): Tally => ({ calls: 0, failed: 0, times: {} });

export function tallyOf(hasFailed: boolean, duration: number | undefined): Tally {
  const times = duration === undefined ? {} : { [Number(duration.toPrecision(2))]: 1 };
  return { calls: 1, failed: Number(hasFailed), times };
}

export function addTo(sum: Tally, { calls, failed, times }: Tally, sign = 1): Tally {
  sum.calls += sign * calls;
  sum.failed += sign * failed;
  for (const time in times) sum.times[time] = (sum.times[time] ?? 0) + sign * (times[time] ?? 0);
  return sum;
}

/** The time within which this share of the calls ended. */
export function percentile({ times }: Tally, share: number): number | undefined {
  const counts = Object.entries(times).sort(([a], [b]) => Number(a) - Number(b));
  let left = share * counts.reduce((sum, [, count]) => sum + count, 0);
  for (const [time, count] of counts) {
    left -= count;
    if (count > 0 && left <= 0) return Number(time);
  }
  return undefined;
}
