import { ignore } from '@mishap/core/internal';

const AT_MOST = 2 ** 24;

/**
 * Takes in a reply whose connection is about to close, however slowly effects read it. Some versions
 * of Node's fetch fail an assertion, which ends the process, if the close comes while the end is unread.
 */
export function readAhead(reply: Response): void {
  // A stub may have no headers.
  const length = Number(reply?.headers?.get?.('content-length'));
  if (length > 0 && length <= AT_MOST && /close/i.test(`${reply.headers.get('connection')}`))
    reply.clone?.().body?.pipeTo?.(new WritableStream()).catch(ignore);
}
