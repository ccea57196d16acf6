import { type ServerResponse, STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import { allowsBody, copyHeaders } from '@mishap/core/internal';
import { rawHead, type Upstream } from './forward.ts';
import { groupRaw, mergeRaw, writable } from './headers.ts';
import { pump, sendHead } from './streams.ts';

/**
 * Writes a reply to the wire. `upstream` is the real reply that it may stem from, whose header
 * spelling, trailers and tunnel it keeps. Rejects if the body fails, once the bytes before the
 * failure are out; how the connection then ends is the caller's choice.
 */
export async function writeReply(
  outgoing: ServerResponse,
  reply: Response,
  upstream?: Upstream,
): Promise<void> {
  const { status, body } = reply;
  const real = upstream?.message.statusCode === status ? upstream : undefined;
  const reason = reply.statusText || (real ? '' : (STATUS_CODES[status] ?? ''));
  if (real?.tunnel) {
    const head = rawHead(status, reason, mergeRaw(real.message.rawHeaders, reply.headers));
    return splice(outgoing.socket as Socket, head, body, real.tunnel);
  }

  const headers = copyHeaders(reply.headers);
  if (
    !body &&
    outgoing.req.method !== 'HEAD' &&
    allowsBody(status) &&
    !headers.has('transfer-encoding')
  ) {
    headers.set('content-length', '0');
  }
  if (headers.has('content-length')) headers.delete('transfer-encoding');
  // Node refuses to announce trailers that it has no way to send.
  if (headers.has('content-length') || !body || outgoing.req.httpVersion === '1.0')
    headers.delete('trailer');
  if (real) outgoing.sendDate = false;
  const raw = writable(mergeRaw(real?.message.rawHeaders ?? [], headers));
  // Given an array, Node loses repeated headers if middleware has set any before.
  outgoing.writeHead(status, reason, outgoing.getHeaderNames().length > 0 ? groupRaw(raw) : raw);
  if (body) {
    sendHead(outgoing);
    if (!(await pump(body, outgoing))) return;
  }
  if (real?.message.rawTrailers.length) outgoing.addTrailers(groupRaw(real.message.rawTrailers));
  outgoing.end();
}

async function splice(
  client: Socket,
  head: string,
  body: Response['body'],
  tunnel: Socket,
): Promise<void> {
  client.write(head, 'latin1');
  client.once('close', () => tunnel.destroy());
  client.pipe(tunnel);
  if (!body || (await pump(body, client))) client.end();
}

/** Whether a real reply's body failed because its server closed the connection. */
export function isCutShort(error: unknown): boolean {
  const { code, message } = Object(error);
  return code === 'ECONNRESET' && message === 'aborted';
}
