import { toMilliseconds } from '../checks/duration.ts';
import type { Duration, Effect } from '../types.ts';

/**
 * Waits before the request goes on. The client's own timeouts count the wait.
 *
 * @example
 * rule('/search', latency('500ms'));
 */
export function latency(duration: Duration): Effect {
  const ms = toMilliseconds('latency', 'the duration', duration);
  return function latency(call) {
    call.note(`latency ${ms}ms`);
    return call.sleep(ms);
  };
}
