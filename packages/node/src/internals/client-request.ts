import type http from 'node:http';
import type { ClientRequest, RequestOptions } from 'node:http';
import { hide } from '@mishap/adapter';
import { fromRaw, parseHead } from '../wire/headers.ts';
import type { ParserSettings } from './http-parser.ts';
import type { NodeSocket } from './socket.ts';

/** The parts of a request that Node has long had but does not type. */
export type NodeRequest = ClientRequest &
  ParserSettings & {
    agent?: object | undefined;
    timeout?: number;
    res?: http.IncomingMessage;
    /** The head as text, once it is fixed. */
    _header?: string | null;
    _contentLength?: number | null;
    /** What has been written while there is no socket. */
    outputData?: { data: string | Uint8Array }[];
    /** Fixes the head, before the first write. */
    _implicitHeader(): void;
    /** How an agent hands over the socket, or says why there is none. */
    onSocket(socket: NodeSocket | undefined, error?: unknown): void;
  };

const MAX_PEEK = 2 ** 20;

export type AddRequest = (this: object, request: NodeRequest, options: RequestOptions) => void;

/** The headers as they stand, with the length that `end(body)` is about to declare. */
export function headersOf(request: NodeRequest): Headers {
  // Headers that were given as an array exist only in their written form.
  if (request._header) return fromRaw(parseHead(request._header).raw);
  const headers = fromRaw(
    Object.entries(request.getHeaders()).flatMap(([name, value]) =>
      [value].flat().flatMap((one) => [name, `${one}`]),
    ),
  );
  const { _contentLength: length, useChunkedEncodingByDefault: expectsBody } = request;
  // Node sends a body with trailers in chunks.
  const framed = ['content-length', 'transfer-encoding', 'trailer'].some((name) =>
    headers.has(name),
  );
  if (!framed && (length || (length === 0 && expectsBody)))
    headers.set('content-length', `${length}`);
  return headers;
}

/**
 * Node asks for a socket in the request's constructor, before the caller can use `setHeader`. This
 * waits until the headers are about to be written, or else until the caller's code has run.
 */
export function whenHeadersAreSet(request: NodeRequest, then: () => void): void {
  if (request.headersSent) {
    then();
    return;
  }
  const writeHeaders = request._implicitHeader;
  let waiting = true;
  const run = () => {
    if (!waiting) return;
    waiting = false;
    request._implicitHeader = writeHeaders;
    then();
  };
  hide(request, '_implicitHeader', () => {
    run();
    if (!request.headersSent) request._implicitHeader();
  });
  Promise.resolve().then(run);
}

/** The JSON that the client has written by the time that it gets its socket, when Node sends it on. */
export function writtenJson(request: NodeRequest): Promise<string | undefined> {
  return new Promise((resolve) =>
    request.prependOnceListener('socket', () => {
      const parts = (request.outputData ?? []).map(({ data }) => data);
      if (parts.reduce((size, { length }) => size + length, 0) > MAX_PEEK)
        return resolve(undefined);
      const written = `${Buffer.concat(parts.map((part) => Buffer.from(part)))}`;
      const body = written.slice(written.indexOf('\r\n\r\n'));
      // This leaves out the framing, if it is sent as one chunk.
      const end = Math.max(body.lastIndexOf('}'), body.lastIndexOf(']'));
      resolve(body.slice(body.search(/[[{]/), end + 1));
    }),
  );
}

/** Tells `listener` when the agent has answered the request, just after Node has been told. */
export function onAgentsAnswer(
  request: NodeRequest,
  listener: (socket: NodeSocket | undefined) => void,
): void {
  const { onSocket } = request;
  hide(request, 'onSocket', (socket: NodeSocket | undefined, error?: unknown) => {
    request.onSocket = onSocket;
    request.onSocket(socket, error);
    listener(error ? undefined : socket);
  });
}
