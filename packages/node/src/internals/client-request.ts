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
    /** Fixes the head, before the first write. */
    _implicitHeader(): void;
    /** How an agent hands over the socket, or says why there is none. */
    onSocket(socket: NodeSocket | undefined, error?: unknown): void;
  };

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
  const framed = headers.has('content-length') || headers.has('transfer-encoding');
  if (request._contentLength && !framed) headers.set('content-length', `${request._contentLength}`);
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
