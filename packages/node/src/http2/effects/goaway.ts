import { withHttp2Fault } from '@mishap/adapter';
import { type Effect, networkError, type Outgoing } from '@mishap/core';
import { misfits, warnOnce } from '@mishap/core/internal';
import { ERROR_CODES, type ErrorCode, numberOf } from '../error-codes.ts';

/**
 * The server sends GOAWAY. With `NO_ERROR`, the default, it is shutting down in good order: calls under
 * way go on, and the next needs a new connection. Any other code ends every call on the connection.
 *
 * @example
 * rule('/**', every(100, goaway()));
 */
export function goaway(code: ErrorCode = 'NO_ERROR'): Effect {
  const number = numberOf('goaway', ERROR_CODES, code);
  const warn = warnOnce();
  const inUndici = () =>
    Object.assign(new Error(`Session closed with error code ${number}`), {
      code: 'ERR_HTTP2_SESSION_ERROR',
    });

  return function goaway(call) {
    if (misfits(call, 'goaway', 'http')) return;
    const { outgoing } = call as unknown as { outgoing: Outgoing };
    if (number === 0 && !outgoing.goaway)
      return warn(
        "goaway() needs patchHttp2 or Mishap's server to reach the connection, and let the call pass",
      );
    call.note(`goaway ${ERROR_CODES[number]}`);
    if (number === 0) return outgoing.goaway?.();
    throw withHttp2Fault(networkError('closed'), {
      frame: 'goaway',
      code: number,
      undiciError: inUndici,
    });
  };
}
