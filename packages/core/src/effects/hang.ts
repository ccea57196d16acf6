import { FOREVER } from '../call/call-timers.ts';
import type { LazyCall } from '../call/lazy-call.ts';
import { ending } from '../loop/course.ts';
import type { Effect } from '../types.ts';

/**
 * Never replies. Like an open socket, it keeps the process alive until the caller gives up.
 * Stopping the scenario resets it.
 *
 * @example
 * rule('/reports', hang());
 */
export function hang(): Effect {
  return ending(function hang(call) {
    call.note('hang');
    (call as LazyCall).outgoing?.onWait?.(false);
    return call.sleep(FOREVER);
  });
}
