import { toMilliseconds } from '../checks/duration.ts';
import { passing } from '../loop/course.ts';
import type { Duration, Effect } from '../types.ts';
import { delay } from './delay.ts';

/**
 * Waits before the request goes on. The client's own timeouts count the wait.
 *
 * @example
 * rule('/search', latency('500ms'));
 */
export function latency(duration: Duration): Effect {
  const ms = toMilliseconds('latency', 'the duration', duration);
  return passing(function latency(call, next) {
    return delay('latency', ms, call, next);
  });
}
