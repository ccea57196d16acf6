import type { IncomingMessage, ServerResponse } from 'node:http';
import type {
  Http2Server,
  IncomingHttpHeaders,
  ServerHttp2Session,
  ServerHttp2Stream,
} from 'node:http2';
import type { Socket } from 'node:net';
import { ignore } from '@mishap/core/internal';
import { socketOf, without } from '@mishap/node/internal';
import type { Accepted } from './server-outgoing.ts';

/**
 * Hands each HTTP/2 stream to `handle`, with those members of an HTTP/1.1 request and response that the
 * server reads. Returns the function that asks every client to finish and leave.
 */
export function acceptStreams(
  server: Http2Server,
  handle: (accepted: Accepted) => void,
): () => void {
  const sessions = new Set<ServerHttp2Session>();
  server.on('session', (session) => {
    const socket = socketOf(session);
    sessions.add(session.on('error', ignore).on('close', () => sessions.delete(session)));
    // The port keeps half-closed connections, which HTTP/2 does not have.
    socket?.on('end', () => socket.destroy());
    session.on('stream', (stream, fields, _flags, raw?: string[]) => {
      const both = asMessages(stream.on('error', ignore), fields, raw ?? [], socket as Socket);
      handle({ req: both, res: both, owesContinue: fields.expect === '100-continue', stream });
    });
  });
  return () => {
    for (const session of sessions) session.close();
  };
}

type Messages = IncomingMessage & ServerResponse;

/** Member by member, since this is on the path of every request, where `Object.assign` shows. */
function asMessages(
  stream: ServerHttp2Stream,
  fields: IncomingHttpHeaders,
  raw: string[],
  socket: Socket,
): Messages {
  const { cookie, host = fields[':authority'] } = fields;
  // HTTP/2 may split a cookie, which HTTP/1.1 must not.
  const rawHeaders = without(raw, (name) => name[0] === ':' || name === 'cookie');
  if (cookie) rawHeaders.push('cookie', cookie);
  if (host && !fields.host) rawHeaders.unshift('host', host);
  fields.host = host;

  const both = stream as unknown as Record<string, unknown>;
  both.method = fields[':method'];
  both.url = fields[':path'];
  both.httpVersion = '2.0';
  both.upgrade = false;
  both.headers = fields;
  both.rawHeaders = rawHeaders;
  both.rawTrailers = [];
  both.socket = socket;
  both.req = stream;
  both.writeContinue = writeContinue;
  if (!stream.endAfterHeaders) {
    if (!fields['content-length']) fields['transfer-encoding'] = 'chunked';
    stream.on('trailers', (_fields, _flags, rawTrailers?: string[]) =>
      Object.assign(both, { rawTrailers }),
    );
  }
  return stream as unknown as Messages;
}

function writeContinue(this: ServerHttp2Stream): void {
  this.additionalHeaders({ ':status': 100 });
}
