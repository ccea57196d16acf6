import type { LazyCall } from '../call/lazy-call.ts';
import { refuse } from '../checks/arguments.ts';
import { warnOnce } from '../checks/warn.ts';
import { fateOf } from '../messages/fate.ts';
import { pipeMessages } from '../messages/pipe-messages.ts';
import { isWebSocket } from '../messages/websocket.ts';
import type { Effect } from '../types.ts';

const MAX_REASON = 123;

/**
 * Closes a WebSocket as its server would: in place of a message inside `eachMessage`, and otherwise as
 * soon as it is open. 1006 drops the connection with no close frame.
 *
 * @example
 * rule('wss://feed.example.com/**', eachMessage(nth(5, closeSocket(1011, 'internal error'))));
 */
export function closeSocket(code: number, reason = ''): Effect {
  const isKnown = (code >= 1000 && code <= 1014 && code !== 1004) || (code >= 3000 && code <= 4999);
  if (!Number.isInteger(code) || !isKnown)
    refuse('closeSocket', 'the code', 'from 1000 to 1014 (not 1004), or from 3000 to 4999', code);
  if (typeof reason !== 'string' || new TextEncoder().encode(reason).length > MAX_REASON)
    refuse('closeSocket', 'the reason', `text of at most ${MAX_REASON} bytes`, reason);
  if (reason && (code === 1005 || code === 1006))
    refuse('closeSocket', 'the reason', `left out with ${code}, which sends none`, reason);
  const warn = warnOnce();
  const ending = { code, reason };

  return function closeSocket(call, next) {
    const fate = fateOf(call);
    if (!(fate?.onWebSocket ?? isWebSocket(call.headers)))
      return warn(
        'closeSocket() met a call that is no WebSocket, and let it pass. To end it, use crash()',
      );
    call.note(`closeSocket ${code}`);
    if (!fate) return pipeMessages(call as LazyCall, next, { ending, warn });
    fate.ending = ending;
    return new Response(null);
  };
}
