import { peerOf, undiciError, undiciFailure } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { parseUrl } from '@mishap/core/internal';
import type { UndiciOutgoing } from './undici-outgoing.ts';

export function abortError(): Error {
  return undiciError('RequestAbortedError', 'UND_ERR_ABORTED', 'Request aborted', {
    name: 'AbortError',
  });
}

export function timeoutError(part: 'Headers' | 'Body'): Error {
  return undiciError(
    `${part}TimeoutError`,
    `UND_ERR_${part.toUpperCase()}_TIMEOUT`,
    `${part} Timeout Error`,
  );
}

/** `response` is the reply whose body it strikes, if it has begun. */
export function connectionError(
  kind: CrashKind,
  { url, legacy }: UndiciOutgoing,
  response: Response | undefined,
): Error {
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
