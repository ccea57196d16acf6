import http2, { type ClientHttp2Session, type ServerHttp2Stream } from 'node:http2';
import { ignore } from '@mishap/core/internal';
import { type PendingStream, sessionOrigin } from '../../internals/http2-session.ts';
import { overhear } from '../../internals/overhear.ts';
import { unmeasured } from '../../internals/performance-entries.ts';
import { duplexPair } from '../../wire/pair.ts';
import { ROOMY } from '../wire/limits.ts';
import { filterChannels, hideSession } from './unseen.ts';

/** nghttp2 ends a session whose client has reset a thousand streams. */
const STREAMS_PER_SESSION = 500;

/** The real session has checked what each side sent, as strictly as the app wants. */
const LENIENT = {
  ...ROOMY,
  strictFieldWhitespaceValidation: false,
  strictSingleValueFields: false,
};

const CURRENT = new WeakMap<ClientHttp2Session, SideSession>();

/**
 * Starts the client's stream on a connection in memory, beside its real one, and gives its other end.
 * The stream is Node's own, so Node builds its errors.
 */
export function startBeside(
  real: ClientHttp2Session,
  pending: PendingStream,
): Promise<ServerHttp2Stream> {
  const known = CURRENT.get(real);
  const side = known?.hasRoom ? known : new SideSession(real);
  CURRENT.set(real, side);
  filterChannels();
  return side.start(pending);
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
      ...LENIENT,
      createConnection: () => near,
    });
    unmeasured(this.client.on('error', ignore));
    const server = http2.createServer(LENIENT).on('sessionError', ignore);
    server.on('stream', (stream) => this.streams.get(stream.on('error', ignore).id)?.(stream));
    server.on('session', hideSession).emit('connection', far);
    real.once('close', this.endIfDone);
  }

  get hasRoom(): boolean {
    return this.left > 0 && !this.client.destroyed;
  }

  start({ stream, start }: PendingStream): Promise<ServerHttp2Stream> {
    const { client, streams } = this;
    const next = this.real.state.nextStreamID ?? 1;
    // Node's types lack this method.
    if (next > (client.state.nextStreamID ?? 1)) Object(client).setNextStreamID(next);
    start(client);
    const { id } = stream;
    // A full one ends with its last stream.
    if (--this.left === 0) this.real.off('close', this.endIfDone);
    overhear(stream, ['close'], () => streams.delete(id) && this.endIfDone());
    return new Promise((resolve) => streams.set(id, resolve));
  }

  private readonly endIfDone = (): void => {
    if (this.streams.size > 0 || (this.hasRoom && !this.real.destroyed)) return;
    this.real.off('close', this.endIfDone);
    this.client.destroy();
    for (const end of this.ends) end.destroy();
  };
}
