import { FOREVER } from '../call/call-timers.ts';
import type { LazyCall } from '../call/lazy-call.ts';
import { protocolOutgoing } from '../call/protocols.ts';
import { fateOf } from '../messages/fate.ts';
import type { Effect } from '../types.ts';

/**
 * Loses a message or a TCP write, and nothing says so. Any other call that is lost gets no reply, as with `hang`.
 *
 * @example
 * rule('/events', eachMessage(withProbability(0.1, drop())));
 */
export function drop(): Effect {
  return function drop(call) {
    call.note('drop');
    const fate = fateOf(call);
    if (fate) fate.isLost = true;
    else if (!protocolOutgoing(Object((call as LazyCall).outgoing))?.lose?.())
      return call.sleep(FOREVER);
    return new Response(null);
  };
}
