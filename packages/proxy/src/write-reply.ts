import { type ServerResponse, STATUS_CODES } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import { allowsBody, copyHeaders, ignore } from '@mishap/core/internal';
import {
  type ChunkSource,
  groupRaw,
  mergeRaw,
  pump,
  rawHead,
  reading,
  sendHead,
  sourceOf,
  type Tunnel,
  toFields,
  without,
  writable,
} from '@mishap/node/internal';
import { finish } from './wire-faults.ts';

/** A reply as it is on the wire, which is more than a `Response` can hold. */
export interface WireReply {
  status: number;
  reason: string;
  raw: string[];
  body: ChunkSource | undefined;
  /** Only a real server's reply has these. */
  real?: {
    trailers(): string[];
    /** The connection, after an upgrade. The body is what it receives. */
    tunnel?: Socket | undefined;
  };
}

/**
 * `origin` is the real reply that it may stem from, whose spelling, trailers and tunnel it keeps. With
 * no `method` it is for HTTP/2, which frames a body by itself.
 */
export function toWire(reply: Response, method: string | undefined, origin?: WireReply): WireReply {
  const { status, body } = reply;
  const kept = origin?.status === status ? origin : undefined;
  const headers = copyHeaders(reply.headers);
  const framed = method && method !== 'HEAD' && allowsBody(status) && !kept?.real?.tunnel;
  if (!body && framed && !headers.has('transfer-encoding')) headers.set('content-length', '0');
  if (headers.has('content-length')) headers.delete('transfer-encoding');
  return {
    status,
    reason: reply.statusText || (kept ? '' : (STATUS_CODES[status] ?? '')),
    raw: mergeRaw(kept?.raw ?? [], headers),
    body: body ? sourceOf(body) : undefined,
    real: kept?.real,
  };
}

/**
 * Writes a reply. Rejects if the body fails, once the bytes before the failure are out; how the
 * connection then ends is the caller's choice.
 */
export async function writeReply(
  res: ServerResponse,
  reply: WireReply,
  trailersOf: (() => string[]) | undefined = reply.real?.trailers,
  pipes?: Tunnel,
): Promise<void> {
  const { status, reason, body, real } = reply;
  if (real?.tunnel) return splice(res.socket as Socket, reply, real.tunnel, pipes);

  const raw = writable(withoutIdleTrailer(reply, res));
  res.sendDate &&= !real;
  // Given an array, Node loses repeated headers if middleware has set any before.
  res.writeHead(status, reason, res.getHeaderNames().length > 0 ? groupRaw(raw) : raw);
  if (body) {
    // The head of an event stream must not wait for its first event, nor any head for a cut.
    const sent = new Promise<void>((resolve) => sendHead(res, resolve));
    const whole = await pump(body, res).catch(async (error) => {
      if (!res.destroyed) await Promise.race([sent, new Promise((end) => res.once('close', end))]);
      throw error;
    });
    if (!whole) return;
  }
  const trailers = trailersOf?.() ?? [];
  if (trailers.length > 0) res.addTrailers(groupRaw(trailers));
  // Closing with an upload unread would send an RST, and the client would never see this reply.
  const { socket, complete } = res.req;
  if (!complete) socket.destroySoon = () => finish(socket);
  res.end();
}

/** Passes on a 1xx reply other than 100 Continue. */
export function writeInterim(
  { res, stream }: { res: ServerResponse; stream?: ServerHttp2Stream | undefined },
  status: number,
  reason: string,
  raw: string[],
): void {
  if (res.headersSent || res.destroyed || res.req.httpVersion === '1.0') return;
  if (stream) stream.additionalHeaders({ ...toFields(raw), ':status': status });
  else res.socket?.write(rawHead(`HTTP/1.1 ${status} ${reason}`, raw), 'latin1');
}

/** Node refuses to announce trailers that it has no way to send. */
function withoutIdleTrailer({ raw, body }: WireReply, res: ServerResponse): string[] {
  const placeOf = (name: string) =>
    raw.findIndex((text, i) => i % 2 === 0 && text.toLowerCase() === name);
  if (placeOf('trailer') < 0) return raw;
  const chunked = body && placeOf('content-length') < 0 && res.req.httpVersion !== '1.0';
  return chunked ? raw : without(raw, (name) => name === 'trailer');
}

async function splice(
  client: Socket,
  reply: WireReply,
  tunnel: Socket,
  pipes: Tunnel | undefined,
): Promise<void> {
  client.write(rawHead(`HTTP/1.1 ${reply.status} ${reply.reason}`, reply.raw), 'latin1');
  client.once('close', () => tunnel.destroy());
  if (!pipes) client.pipe(tunnel);
  else {
    const sent = pipes.through({ read: reading(client).read, cancel: ignore });
    pump(sent, tunnel).then((whole) => whole && tunnel.end(), ignore);
  }
  if (!reply.body || (await pump(reply.body, client))) client.end();
}
