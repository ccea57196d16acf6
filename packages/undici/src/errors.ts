import { peerOf, protocolError, undiciError, undiciFailure } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { parseUrl } from '@mishap/core/internal';
import type { UndiciOutgoing } from './undici-outgoing.ts';

export function abortError(): Error {
  return undiciError('RequestAbortedError', 'UND_ERR_ABORTED', 'Request aborted', {
    name: 'AbortError',
  });
}

/** Over HTTP/2 the message names the `limit`. */
export function timeoutError(part: 'Headers' | 'Body', limit: number, overHttp2: boolean): Error {
  const what = part === 'Body' ? 'stream' : 'headers';
  return undiciError(
    `${part}TimeoutError`,
    `UND_ERR_${part.toUpperCase()}_TIMEOUT`,
    overHttp2 ? `HTTP/2: "${what} timeout after ${limit}"` : `${part} Timeout Error`,
  );
}

/** `response` is the reply whose body it strikes, if it has begun. */
export function connectionError(
  kind: CrashKind,
  { url, legacy, overHttp2 }: UndiciOutgoing,
  response: Response | undefined,
): Error {
  if (kind === 'garbage' && overHttp2) return protocolError();
  const headers = response?.headers;
  if (
    kind === 'closed' &&
    headers?.get('connection') === 'close' &&
    headers.has('content-length')
  ) {
    const message = 'Response body length does not match content-length header';
    return undiciError(
      'ResponseContentLengthMismatchError',
      'UND_ERR_RES_CONTENT_LENGTH_MISMATCH',
      message,
    );
  }
  return undiciFailure(kind, peerOf(parseUrl(url) as URL), legacy);
}
