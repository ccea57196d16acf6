import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import {
  type ChunkSource,
  groupRaw,
  isUpgrade,
  pump,
  reading,
  sendHead,
  without,
} from '@mishap/node/internal';
import type { Accepted } from '../server-outgoing.ts';
import { type WireReply, writeInterim } from '../write-reply.ts';
import { hopByHop } from './hop-by-hop.ts';

/**
 * Sends `body` with `request`, on behalf of a client, and gives the upstream's
 * reply. Every proxied request goes this way, whether or not effects have touched it.
 */
export function forward(
  request: ClientRequest,
  body: ChunkSource | undefined,
  accepted: Accepted,
  onContinue: () => void,
): Promise<WireReply> {
  const { res, stream } = accepted;
  return new Promise((resolve, reject) => {
    let refused = false;
    const drop = () => void request.destroy();
    res.once('close', () => {
      if (!res.writableFinished || stream?.rstCode || (refused && !request.writableEnded)) drop();
      else if (!request.writableEnded) {
        // An upstream that has said yes early may still want the rest of the upload.
        const { socket } = res.req;
        socket.once('close', drop);
        request.once('close', () => socket.off('close', drop));
      }
    });
    request.on('error', reject);
    request.on('continue', onContinue);
    request.on('information', ({ statusCode, statusMessage, rawHeaders }) => {
      if (statusCode !== 100) writeInterim(accepted, statusCode, statusMessage, rawHeaders);
    });

    request.on('response', (message) => {
      // Only the request hears that the socket was reset; the reply would say "aborted".
      request.on('error', (error) => message.complete || message.destroy(error));
      const { statusCode = 0 } = message;
      refused = statusCode >= 300;
      const bodiless = request.method === 'HEAD' || statusCode === 204 || statusCode === 304;
      if (bodiless) message.resume();
      resolve(replyOf(message, endToEnd(message, res), bodiless ? undefined : message));
    });
    request.on('upgrade', (message, tunnel: Socket, head: Buffer) => {
      if (!isUpgrade(res.req)) {
        tunnel.destroy();
        return reject(new Error('it switched protocols unasked'));
      }
      if (head.length > 0) tunnel.unshift(head);
      res.req.socket.once('close', () => tunnel.destroy());
      resolve(replyOf(message, message.rawHeaders, tunnel, tunnel));
    });

    if (!body) return void request.end();
    sendHead(request);
    pump(body, request).then(
      (whole) => {
        if (!whole) return;
        request.addTrailers(groupRaw(res.req.rawTrailers));
        request.end();
      },
      (error) => {
        reject(error);
        drop();
      },
    );
  });
}

function replyOf(
  message: IncomingMessage,
  raw: string[],
  body: Readable | undefined,
  tunnel?: Socket,
): WireReply {
  return {
    status: message.statusCode ?? 0,
    reason: message.statusMessage ?? '',
    raw,
    body: body && { read: reading(body).read, cancel: () => body.destroy() },
    real: { trailers: () => message.rawTrailers, tunnel },
  };
}

function endToEnd({ headers, rawHeaders }: IncomingMessage, res: ServerResponse): string[] {
  const raw = without(rawHeaders, hopByHop(headers.connection));
  // Node undoes only `chunked`, so the client must be told of any other coding.
  const codings = headers['transfer-encoding']?.replace(/[\s,]*chunked\s*$/i, '');
  if (codings && res.req.httpVersion !== '1.0')
    raw.push('Transfer-Encoding', `${codings}, chunked`);
  return raw;
}
