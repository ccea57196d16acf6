// The requests that a process receives, on any server of node:http, node:https or node:http2.
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import { Server, type Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { patchMethod } from '@mishap/adapter';

/** How a reply ended. */
export interface InboundEnd {
  status: number | undefined;
  grpcStatus: number | undefined;
  isWhole: boolean;
}

export interface Inbound {
  method: string;
  /** With its query. */
  target: string;
  /** Over HTTP/2, with the pseudo-headers. */
  headers: IncomingHttpHeaders;
  isHttp2: boolean;
  server: Server;
  socket: Socket;
  /** It is the app's to read, unless the request is kept from the app. */
  body: Readable;
  onEnd(listener: (answer: InboundEnd) => void): void;
}

const numberOf = (value: unknown) => (value === undefined ? undefined : Number(value));

function ofHttp1(server: Server, request: IncomingMessage, reply: ServerResponse): Inbound {
  return {
    method: `${request.method}`,
    target: `${request.url}`,
    headers: request.headers,
    isHttp2: false,
    server,
    socket: request.socket,
    body: request,
    onEnd: (listener) =>
      reply.on('close', () =>
        listener({
          status: reply.headersSent ? reply.statusCode : undefined,
          grpcStatus: undefined,
          isWhole: reply.writableFinished,
        }),
      ),
  };
}

function ofHttp2(server: Server, stream: ServerHttp2Stream, headers: IncomingHttpHeaders): Inbound {
  return {
    method: `${headers[':method']}`,
    target: `${headers[':path']}`,
    headers,
    isHttp2: true,
    server,
    socket: stream.session?.socket as Socket,
    body: stream,
    onEnd: (listener) =>
      stream.once('close', () => {
        const sent = { ...stream.sentHeaders, ...stream.sentTrailers };
        listener({
          status: numberOf(sent[':status']),
          grpcStatus: numberOf(sent['grpc-status']),
          isWhole: !stream.aborted && !stream.rstCode && ':status' in sent,
        });
      }),
  };
}

type Emitter = { emit(this: Server, event: string, ...args: never[]): boolean };

/** Tells of each request before the app has it. If `listener` gives true, the app never does. Returns the undo. */
export function watchInbound(
  listener: (request: Inbound) => unknown,
  onListening?: () => void,
): () => void {
  return patchMethod(
    Server.prototype as unknown as Emitter,
    'emit',
    (emit) =>
      function (event, ...args) {
        if (event === 'listening') onListening?.();
        const [first, second] = args as [never, never];
        // node:http2 also gives each stream as a request, in the form of node:http.
        const isHttp1 = event === 'request' && Object(first).httpVersionMajor === 1;
        const isHttp2 = event === 'stream' && ':path' in Object(second);
        const request = isHttp1
          ? ofHttp1(this, first, second)
          : isHttp2 && ofHttp2(this, first, second);
        return (request && listener(request) === true) || emit.call(this, event, ...args);
      },
  );
}
