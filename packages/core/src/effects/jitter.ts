import { toMilliseconds } from '../checks/duration.ts';
import { passing } from '../loop/course.ts';
import type { Duration, Effect } from '../types.ts';
import { delay } from './delay.ts';

/**
 * Waits for a time drawn evenly from `min` to `max`, both included.
 *
 * @example
 * rule('/search', jitter('100ms', '300ms'));
 */
export function jitter(min: Duration, max: Duration): Effect {
  const low = toMilliseconds('jitter', 'min', min);
  const high = toMilliseconds('jitter', 'max', max);
  if (low > high)
    throw new RangeError(`jitter(): min (${low}ms) is above max (${high}ms); swap them`);
  return passing(function jitter(call, next) {
    const ms = Math.min(high, low + Math.floor(call.random() * (high - low + 1)));
    return delay('jitter', ms, call, next);
  });
}
