import { FOREVER } from '../call/call-timers.ts';
import { fateOf } from '../messages/fate.ts';
import type { Effect } from '../types.ts';

/**
 * Loses a message, and nothing says so. A whole call that is lost gets no reply, as with `hang`.
 *
 * @example
 * rule('/events', eachMessage(withProbability(0.1, drop())));
 */
export function drop(): Effect {
  return function drop(call) {
    call.note('drop');
    const fate = fateOf(call);
    if (!fate) return call.sleep(FOREVER);
    fate.isLost = true;
    return new Response(null);
  };
}
