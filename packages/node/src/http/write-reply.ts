import { STATUS_CODES } from 'node:http';
import type { Writable } from 'node:stream';
import { allowsBody, copyHeaders } from '@mishap/core/internal';
import { headersOf, type NodeRequest } from '../internals/client-request.ts';
import type { Head } from '../internals/http-parser.ts';
import { mergeRaw, rawHead } from '../wire/headers.ts';
import { nextTurn } from '../wire/next-turn.ts';
import { type ChunkSource, pump, sourceOf } from '../wire/streams.ts';
import { isChunked, pumpChunked } from './chunked.ts';
import type { RealReply } from './real-request.ts';

export function writeHead(
  client: Writable,
  { version, status, reason, raw }: Pick<Head, 'version' | 'status' | 'reason' | 'raw'>,
): void {
  client.write(rawHead(`HTTP/${version} ${status} ${reason}`, raw), 'latin1');
}

/**
 * Writes a reply for the client's parser to read. `origin` is the real reply that it may stem from,
 * whose version, header spelling, trailers and tunnel it keeps. Says whether it announces the end of the
 * connection. Rejects if the body fails, once the bytes before the failure are out.
 */
export async function writeReply(
  client: Writable,
  request: NodeRequest,
  reply: Response,
  origin: RealReply | undefined,
): Promise<boolean> {
  const real = origin?.head.status === reply.status ? origin : undefined;
  const untouched = real?.response === reply;
  const headers = untouched ? reply.headers : headersFor(reply, request, real);
  // What is ready with the head arrives with it, as in one packet.
  client.cork();
  nextTurn().then(() => client.uncork());
  writeHead(client, {
    version: real?.head.version ?? '1.1',
    status: reply.status,
    reason: untouched
      ? real.head.reason
      : reply.statusText || (real ? '' : (STATUS_CODES[reply.status] ?? '')),
    raw: untouched ? real.head.raw : mergeRaw(real?.head.raw ?? [], headers),
  });

  const tunnel = real?.head.tunnel;
  const excess = () => real?.excess() ?? Buffer.alloc(0);
  let left =
    tunnel || !headers.has('content-length') ? Infinity : Number(headers.get('content-length'));
  const body = (): ChunkSource =>
    real && (untouched || (reply.body && reply.body === real.response.body))
      ? real.body
      : sourceOf(reply.body ?? new Blob([]).stream());
  // 205 has no body in a `Response`, but the parser reads one.
  if (
    !tunnel &&
    (request.method === 'HEAD' || (!allowsBody(reply.status) && reply.status !== 205))
  ) {
    client.write(excess());
  } else if (!tunnel && isChunked(headers.get('transfer-encoding'))) {
    await pumpChunked(body(), client, () => real?.trailers() ?? [], excess);
  } else {
    if (left === 0) client.write(excess());
    const whole = await pump(body(), client, (chunk) => {
      left -= chunk.length;
      return left === 0 ? Buffer.concat([chunk, excess()]) : chunk;
    });
    if (whole && left === Infinity) client.end();
  }
  return closes(headers);
}

const closes = (headers: Headers) => /\bclose\b/i.test(headers.get('connection') ?? '');

/** The reply's headers, with a framing that fits, and what a server would add to an injected one. */
function headersFor(reply: Response, request: NodeRequest, real: RealReply | undefined): Headers {
  const headers = copyHeaders(reply.headers);
  if (real?.head.tunnel) return headers;
  const add = (name: string, value: string) => headers.has(name) || headers.set(name, value);
  const framed = request.method !== 'HEAD' && reply.status !== 204 && reply.status !== 304;
  if (framed && !reply.body && !headers.has('transfer-encoding'))
    headers.set('content-length', '0');
  if (headers.has('content-length')) headers.delete('transfer-encoding');
  else if (framed && !(real && endsWithConnection(real))) add('transfer-encoding', 'chunked');
  if (!real) {
    add('date', new Date().toUTCString());
    const keeps = request.shouldKeepAlive && !closes(headersOf(request));
    add('connection', keeps ? 'keep-alive' : 'close');
  }
  return headers;
}

const endsWithConnection = ({ response: { headers } }: RealReply) =>
  !headers.has('content-length') && !isChunked(headers.get('transfer-encoding'));
