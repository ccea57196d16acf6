import { undiciError, withHttp2Fault } from '@mishap/adapter';
import { type Effect, networkError, pipeBody } from '@mishap/core';
import { checkInteger, checkOptions, misfits } from '@mishap/core/internal';
import { CANCEL, ERROR_CODES, type ErrorCode, numberOf } from '../error-codes.ts';

/**
 * Resets one HTTP/2 stream, and leaves its connection alone. With `after`, the server gets the request,
 * and the reset comes after so many bytes of its reply, or else in place of the reply's end.
 *
 * @example
 * rule('/shop.Orders/*', times(1, resetStream('REFUSED_STREAM')));
 */
export function resetStream(code: ErrorCode, options: { after?: number | undefined } = {}): Effect {
  const number = numberOf('resetStream', ERROR_CODES, code);
  checkOptions('resetStream', options, 'after');
  const { after } = options;
  const note = `resetStream ${ERROR_CODES[number]}`;
  const reset = () =>
    withHttp2Fault(networkError('reset'), {
      frame: 'reset',
      code: number,
      undiciError: (hasBegun) => inUndici(number, hasBegun),
    });

  if (after === undefined) {
    return function resetStream(call) {
      if (misfits(call, 'resetStream', 'http')) return;
      call.note(note);
      throw reset();
    };
  }
  checkInteger('resetStream', 'after', after, 0);
  return pipeBody(
    (call) => {
      if (misfits(call, 'resetStream', 'http')) return undefined;
      call.note(`${note} after ${after} bytes`);
      return async function* (chunks) {
        let left = after;
        if (left === 0 && !call.stopped) throw reset();
        for await (const chunk of chunks) {
          if (call.stopped) left = Infinity;
          yield chunk.subarray(0, left);
          left -= chunk.length;
          if (left <= 0) throw reset();
        }
        if (!call.stopped) throw reset();
      };
    },
    { keepLength: true },
  );
}

/** Node gives no error for these two codes, so undici makes its own. */
function inUndici(code: number, hasBegun: boolean): Error {
  if (code === 0 || code === CANCEL) {
    const what =
      hasBegun || code === CANCEL
        ? 'closed before the response was complete'
        : 'half-closed (remote)';
    return undiciError('InformationalError', 'UND_ERR_INFO', `HTTP/2: stream ${what}`);
  }
  const message = `Stream closed with error code NGHTTP2_${ERROR_CODES[code]}`;
  return Object.assign(new Error(message), {
    code: 'ERR_HTTP2_STREAM_ERROR',
    http2ErrorCode: code,
  });
}
