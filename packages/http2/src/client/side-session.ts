import http2, {
  type ClientHttp2Session,
  type ClientHttp2Stream,
  type ServerHttp2Stream,
} from 'node:http2';
import { ignore } from '@mishap/core/internal';
import { duplexPair, sessionOrigin } from '@mishap/node/internal';
import { ROOMY } from '../wire/limits.ts';
import type { Asked } from './stream-outgoing.ts';

/** nghttp2 ends a session whose client has reset a thousand streams. */
const STREAMS_PER_SESSION = 500;

export interface SideStream {
  /** What the client gets. It is Node's own, so Node builds its errors. */
  stream: ClientHttp2Stream;
  /** Its other end. */
  far: Promise<ServerHttp2Stream>;
}

const CURRENT = new WeakMap<ClientHttp2Session, SideSession>();

/** Makes the client's request on a connection in memory, beside its real one. */
export function openSideStream(asked: Asked): SideStream {
  const known = CURRENT.get(asked.session);
  const side = known?.hasRoom ? known : new SideSession(asked.session);
  CURRENT.set(asked.session, side);
  return side.open(asked);
}

/** It lasts until it has no stream, and will get no more. */
class SideSession {
  private readonly real: ClientHttp2Session;
  private readonly client: ClientHttp2Session;
  private readonly ends = duplexPair();
  /** By id, what takes the other end of each stream that is open. */
  private readonly streams = new Map<number | undefined, (far: ServerHttp2Stream) => void>();
  private left = STREAMS_PER_SESSION;

  constructor(real: ClientHttp2Session) {
    const [near, far] = this.ends;
    const { protocol, authority } = sessionOrigin(real);
    this.real = real;
    this.client = http2.connect(`${protocol}//${authority}`, {
      ...ROOMY,
      createConnection: () => near,
    });
    this.client.on('error', ignore);
    const server = http2.createServer(ROOMY).on('sessionError', ignore);
    server.on('stream', (stream) => this.streams.get(stream.on('error', ignore).id)?.(stream));
    server.emit('connection', far);
    real.once('close', this.endIfDone);
  }

  get hasRoom(): boolean {
    return this.left > 0 && !this.client.destroyed;
  }

  open({ request, headers, options }: Asked): SideStream {
    const { client, streams } = this;
    const next = this.real.state.nextStreamID ?? 1;
    // Node's types lack this method.
    if (next > (client.state.nextStreamID ?? 1)) Object(client).setNextStreamID(next);
    const stream = request.call(client, headers, options);
    const { id } = stream;
    // A full one ends with its last stream.
    if (--this.left === 0) this.real.off('close', this.endIfDone);
    stream.once('close', () => streams.delete(id) && this.endIfDone());
    return { stream, far: new Promise((resolve) => streams.set(id, resolve)) };
  }

  private readonly endIfDone = (): void => {
    if (this.streams.size > 0 || (this.hasRoom && !this.real.destroyed)) return;
    this.real.off('close', this.endIfDone);
    this.client.destroy();
    for (const end of this.ends) end.destroy();
  };
}
