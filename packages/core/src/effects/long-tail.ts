import { checkOptions, refuse } from '../checks/arguments.ts';
import { toMilliseconds } from '../checks/duration.ts';
import { passing } from '../loop/course.ts';
import type { Duration, Effect } from '../types.ts';
import { delay } from './delay.ts';

/** The 99th percentile of the standard normal distribution. */
const Z99 = 2.326348;

/**
 * Waits for a log-normal time: mostly near the median, now and then far above it.
 *
 * @example
 * rule('/search', longTail({ median: '50ms', p99: '2s' }));
 */
export function longTail(options: { median: Duration; p99: Duration }): Effect {
  checkOptions('longTail', options, 'median', 'p99');
  const median = toMilliseconds('longTail', 'median', options.median);
  const p99 = toMilliseconds('longTail', 'p99', options.p99);
  if (median === 0) refuse('longTail', 'median', 'above 0', options.median);
  if (p99 < median) refuse('longTail', 'p99', `at least the median (${median}ms)`, options.p99);
  const sigma = Math.log(p99 / median) / Z99;
  return passing(function longTail(call, next) {
    // The Box–Muller transform.
    const radius = Math.sqrt(-2 * Math.log(1 - call.random()));
    const normal = radius * Math.cos(2 * Math.PI * call.random());
    const ms = Math.round(median * Math.exp(sigma * normal));
    return delay('longTail', ms, call, next);
  });
}
