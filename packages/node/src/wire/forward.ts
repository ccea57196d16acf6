import type { ClientRequest, IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Changes } from '@mishap/core';
import { allowsBody, buildResponse, copyHeaders, isStream } from '@mishap/core/internal';
import { fromRaw, groupRaw, mergeRaw, type RawHeaders, writable } from './headers.ts';
import { pump, sendHead, toWeb } from './streams.ts';

/** A real reply, with what a `Response` cannot hold. */
export interface Upstream {
  response: Response;
  message: IncomingMessage;
  /** The connection, after an upgrade or a CONNECT. The response's body is what it receives. */
  tunnel?: Socket;
}

export interface Forwarding {
  incoming: IncomingMessage;
  /** Gets the interim replies: 100 Continue, 103 Early Hints. */
  outgoing: ServerResponse;
  rawHeaders: RawHeaders;
  headers: Changes['headers'];
  body: Changes['body'] | null;
  signal: AbortSignal;
  /** Starts the real request. */
  open(headers: Record<string, string | string[]>): ClientRequest;
  onContinue(): void;
}

/** Sends a request that arrived at a server on to the real one. */
export function forward(forwarding: Forwarding): Promise<Upstream> {
  const { incoming, outgoing, body, signal } = forwarding;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = forwarding.open(groupRaw(framedHeaders(forwarding)));
    const abort = () => request.destroy();
    signal.addEventListener('abort', abort);
    request.on('close', () => signal.removeEventListener('abort', abort));
    request.on('error', reject);
    request.on('continue', forwarding.onContinue);
    relayInterim(request, outgoing);

    request.on('response', (message) => {
      // Only the request hears that the socket was reset; the reply would say "aborted".
      request.on('error', (error) => message.complete || message.destroy(error));
      const bodiless = request.method === 'HEAD' || !allowsBody(message.statusCode ?? 0);
      if (bodiless) message.resume();
      resolve({ message, response: responseOf(message, bodiless ? null : toWeb(message)) });
    });
    request.on(
      request.method === 'CONNECT' ? 'connect' : 'upgrade',
      (message, tunnel: Socket, head: Buffer) => {
        if (head.length > 0) tunnel.unshift(head);
        signal.addEventListener('abort', () => tunnel.destroy(), { once: true });
        resolve({ message, tunnel, response: responseOf(message, toWeb(tunnel)) });
      },
    );

    if (!isStream(body)) return void request.end(body ?? undefined);
    sendHead(request);
    pump(body as ReadableStream, request).then(
      (whole) => {
        if (!whole) return;
        request.addTrailers(groupRaw(incoming.rawTrailers));
        request.end();
      },
      (error) => {
        reject(error);
        request.destroy();
      },
    );
  });
}

/** Passes on replies such as 103 Early Hints. 100 Continue is the caller's business. */
export function relayInterim(request: ClientRequest, outgoing: ServerResponse): void {
  request.on('information', ({ statusCode, statusMessage, rawHeaders }) => {
    if (statusCode === 100 || outgoing.headersSent || outgoing.req.httpVersion === '1.0') return;
    outgoing.socket?.write(rawHead(statusCode, statusMessage, rawHeaders), 'latin1');
  });
}

/** The headers to send, with a framing that fits the body whatever effects have removed. */
function framedHeaders({ rawHeaders, headers: edited, body }: Forwarding): RawHeaders {
  const original = fromRaw(rawHeaders);
  const headers = copyHeaders(edited ?? original);
  for (const name of ['host', 'connection']) {
    const value = original.get(name);
    if (value && !headers.has(name)) headers.set(name, value);
  }
  if (!body && Number(headers.get('content-length')) > 0) headers.set('content-length', '0');
  if (body && !isStream(body) && !headers.has('transfer-encoding')) {
    headers.set('content-length', `${(body as Uint8Array).length}`);
  }
  if (headers.has('content-length')) headers.delete('transfer-encoding');
  else if (body && !headers.has('transfer-encoding')) headers.set('transfer-encoding', 'chunked');
  return writable(mergeRaw(rawHeaders, headers));
}

function responseOf(message: IncomingMessage, body: ReadableStream<Uint8Array> | null): Response {
  const head = { status: message.statusCode ?? 0, statusText: message.statusMessage ?? '' };
  return buildResponse(body, head, fromRaw(message.rawHeaders));
}

export function rawHead(status: number, reason: string, raw: RawHeaders): string {
  const fields = raw.map((text, place) => text + (place % 2 ? '\r\n' : ': ')).join('');
  return `HTTP/1.1 ${status} ${reason}\r\n${fields}\r\n`;
}
