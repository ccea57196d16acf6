import http2, { type ClientHttp2Stream, type ServerHttp2Stream } from 'node:http2';
import { ignore } from '@mishap/core/internal';
import { duplexPair, sessionOrigin } from '@mishap/node/internal';
import { ROOMY } from '../wire/limits.ts';
import type { Asked } from './stream-outgoing.ts';

export interface SideSession {
  /** What the client gets. It is Node's own, so Node builds its errors. */
  stream: ClientHttp2Stream;
  /** Its other end. */
  far: Promise<ServerHttp2Stream>;
}

/** Makes the client's request on a connection in memory, which lasts as long as that one stream. */
export function openSideSession({ session, request, headers, options }: Asked): SideSession {
  const [near, far] = duplexPair();
  const { protocol, authority } = sessionOrigin(session);
  const side = http2.connect(`${protocol}//${authority}`, {
    ...ROOMY,
    createConnection: () => near,
  });
  const server = http2.createServer(ROOMY).on('sessionError', ignore);
  function end(): void {
    side.destroy();
    near.destroy();
    far.destroy();
  }
  // Node's types lack this method.
  Object(side.on('error', ignore)).setNextStreamID(session.state.nextStreamID ?? 1);
  try {
    const stream = request.call(side, headers, options).once('close', end);
    const accepted = new Promise<ServerHttp2Stream>((resolve) =>
      server.once('stream', (other) => resolve(other.on('error', ignore))),
    );
    server.emit('connection', far);
    return { stream, far: accepted };
  } catch (error) {
    end();
    throw error;
  }
}
