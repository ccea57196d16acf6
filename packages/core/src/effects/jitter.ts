import { toMilliseconds } from '../checks/duration.ts';
import type { Duration, Effect } from '../types.ts';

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
  return function jitter(call) {
    const ms = Math.min(high, low + Math.floor(call.random() * (high - low + 1)));
    call.note(`jitter ${ms}ms`);
    return call.sleep(ms);
  };
}
