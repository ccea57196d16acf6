import http2, {
  type ClientHttp2Session,
  type ClientHttp2Stream,
  type Http2Session,
} from 'node:http2';
import type { Socket } from 'node:net';
import { hide } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import { nextTurn } from '../wire/next-turn.ts';
import { duplexPair } from '../wire/pair.ts';
import { onNewEmitter } from './new-emitters.ts';
import { overhear } from './overhear.ts';
import { privateField, privateKey } from './socket.ts';
import { TimerRefs } from './timer-refs.ts';

/** What a session knows of its streams. Node ends each of these in its own way when the connection ends. */
interface State {
  streams: Map<unknown, { close(code: number): void; destroy(error?: Error): void }>;
  pendingStreams: Set<ClientHttp2Stream>;
  goawayCode: number | null;
}

const stateOf = (session: object) => privateField(session, 'state') as State | undefined;

/** Node does not export the class of a client's session. Gives nothing if that lacks what is leaned on here. */
export function requestPrototype(): Pick<ClientHttp2Session, 'request'> | undefined {
  const sample = http2.connect('http://localhost', { createConnection: () => duplexPair()[0] });
  const isKnown = isKnownSession(sample);
  sample.on('error', ignore).destroy();
  return isKnown ? Object.getPrototypeOf(sample) : undefined;
}

/** Whether a client's session keeps what is needed where it is looked for. */
export function isKnownSession(session: ClientHttp2Session): boolean {
  const { streams, pendingStreams } = stateOf(session) ?? {};
  return Boolean(
    streams &&
      pendingStreams &&
      socketOf(session) &&
      privateField(session, 'authority') &&
      privateKey(session, 'kPendingRequestCalls'),
  );
}

/** Whether a session may exist already. Only Node's own list tells that without loading node:http2. */
export const isHttp2Loaded = (): boolean =>
  Reflect.get(process, 'moduleLoadList')?.includes('NativeModule http2') ?? true;

/** Tells `listener` of the process's first client session, as its construction begins. */
export function onFirstSession(listener: (session: ClientHttp2Session) => void): void {
  let isFirst = true;
  onNewEmitter((emitter) => {
    if (!isFirst || !('goaway' in emitter && 'request' in emitter)) return;
    isFirst = false;
    listener(emitter as ClientHttp2Session);
  });
}

/** `session.socket` is a stand-in that refuses to be ended. */
export const socketOf = (session: Http2Session): Socket | undefined =>
  privateField(session, 'socket') as Socket | undefined;

/** Whether it was made with `strictSingleValueFields: false`, by a Node that knows of that. */
export const takesRepeats = (session: Http2Session | undefined): boolean =>
  privateField(Object(session), 'strictSingleValueFields') === false;

const ORIGINS = new WeakMap<object, { protocol: string; authority: string }>();

/** What a request gets if it names no scheme or authority. */
export function sessionOrigin(session: ClientHttp2Session): {
  protocol: string;
  authority: string;
} {
  let origin = ORIGINS.get(session);
  if (!origin) {
    const authority = `${privateField(session, 'authority')}`.replace(
      /^([^[]*:.*)(:\d+)$/,
      '[$1]$2',
    );
    origin = { protocol: `${privateField(session, 'protocol')}`, authority };
    ORIGINS.set(session, origin);
  }
  return origin;
}

/** A stream that is on no connection yet, as those of a session that is connecting are. */
export interface PendingStream {
  stream: ClientHttp2Stream;
  /** Sends its request on a session, which need not be the one that made it. */
  start(session: ClientHttp2Session): void;
}

/** Runs `request`, and puts off the last step, as Node does while a session connects. */
export function pendingStream(
  session: ClientHttp2Session,
  request: () => ClientHttp2Stream,
): PendingStream {
  const key = privateKey(session, 'kPendingRequestCalls') as symbol;
  const own = Reflect.get(session, key);
  const steps: (() => void)[] = [];
  Reflect.set(session, key, steps);
  Object.defineProperty(session, 'connecting', { value: true, configurable: true });
  try {
    const stream = request();
    function start(on: ClientHttp2Session): void {
      if (stream.destroyed) return;
      Reflect.set(stream, privateKey(stream, 'kSession') as symbol, on);
      if (on !== session)
        Object.defineProperty(stream, 'session', {
          get: () => (stream.destroyed ? undefined : session),
        });
      for (const step of steps) step();
    }
    return { stream, start };
  } finally {
    Reflect.deleteProperty(session, 'connecting');
    Reflect.set(session, key, own);
  }
}

/** Says whether a stream goes on though its connection is lost. If so, `end` is how Node would have ended it. */
type Outlives = (end: () => void) => boolean;

const REAL = Symbol.for('mishap.realSession');

/** A client's session, with streams that effects play elsewhere counted among its own. */
export class RealSession {
  /** Never, if the connection is not made. */
  readonly connected: Promise<unknown>;
  readonly timers: TimerRefs = new TimerRefs();
  private readonly session: ClientHttp2Session;
  private readonly state: State;
  private readonly guests = new Map<ClientHttp2Stream, Outlives>();
  private readonly waiting: (() => void)[] = [];
  private isClosing = false;
  private isBroken = false;
  /** Whether the server itself has sent a GOAWAY. */
  private isSentAway = false;

  static of(session: ClientHttp2Session): RealSession {
    if (!(REAL in session)) hide(session, REAL, new RealSession(session));
    return Reflect.get(session, REAL);
  }

  private constructor(session: ClientHttp2Session) {
    this.session = session;
    this.state = stateOf(session) as State;
    this.timers.follow(socketOf(session) as Socket);
    const { close } = session;
    // A guest may yet be forwarded, which a session that has sent its GOAWAY would refuse.
    hide(session, 'close', (callback?: () => void) => {
      if (this.guests.size === 0 || session.destroyed || session.connecting)
        return close.call(session, callback);
      if (callback) session.once('close', callback);
      this.seemClosed(true);
      // The server takes no new stream anyway. Node's waits for this answer, which it must get while it still reads.
      if (this.isSentAway && this.state.streams.size > this.guests.size) session.goaway();
    });
    // A stream takes the code that it ends with from the session that it is really on.
    session.prependListener('goaway', (goawayCode) => {
      this.isSentAway = true;
      for (const guest of this.guests.keys())
        Object.assign(stateOf(Object(privateField(guest, 'kSession'))) ?? {}, { goawayCode });
    });
    if (session.connecting)
      session.once('connect', () => {
        for (const step of this.waiting.splice(0)) step();
      });
    this.connected = new Promise<void>((resolve) => this.whenConnected(resolve));
  }

  /** At once, or as the session starts its own streams. */
  whenConnected(then: () => void): void {
    if (this.session.connecting) this.waiting.push(then);
    else then();
  }

  /** From now on the stream fails with the connection, and keeps it from closing. */
  adopt({ stream, start }: PendingStream, outlives: Outlives): void {
    this.guests.set(stream, outlives);
    this.whenConnected(() => {
      // Node refuses the requests of a session that was closed while it connected.
      if (this.session.closed && !this.isClosing) start(this.session);
      else if (this.guests.has(stream)) this.open(stream);
    });
    overhear(stream, ['close'], () => this.dismiss(stream));
  }

  /** Starts a guest on the real session, whose stream it is from then on. */
  admit({ stream, start }: PendingStream): void {
    if (this.state.streams.delete(stream)) this.state.pendingStreams.add(stream);
    this.forward(() => start(this.session));
    // A GOAWAY would overtake the request, which Node sends in the next turn.
    nextTurn()
      .then(nextTurn)
      .then(() => this.dismiss(stream));
  }

  /** Makes a guest's real request, which a close that has been put off must not stop. */
  forward<T>(request: () => T): T {
    const { isClosing } = this;
    this.seemClosed(false);
    try {
      return request();
    } finally {
      this.seemClosed(isClosing);
    }
  }

  /** Ends the connection as a failure of its socket does. With no error, the server has closed it. */
  break(error?: Error): void {
    const socket = socketOf(this.session);
    this.isBroken = true;
    if (error) return void socket?.destroy(error);
    socket?.once('end', () => socket.destroy()).push(null);
    socket?.read(0);
  }

  /** Does what Node does when it gets that frame. */
  goaway(code: number, lastId: number): void {
    const { session } = this;
    if (session.destroyed) return;
    this.state.goawayCode = code;
    session.emit(
      'goaway',
      code,
      Math.max(lastId, (session.state.nextStreamID ?? 1) - 2),
      undefined,
    );
    this.isSentAway = false;
    if (code === 0) session.close();
    else session.destroy(code as never);
  }

  private open(stream: ClientHttp2Stream): void {
    const { state } = this;
    const onEnd = (end: () => void) => {
      // Otherwise it is the app that ends the session, or a fault.
      const isLost =
        !this.isBroken &&
        (socketOf(this.session)?.destroyed || (this.isSentAway && state.goawayCode));
      if (isLost && this.guests.get(stream)?.(end)) state.streams.delete(stream);
      else end();
    };
    state.pendingStreams.delete(stream);
    state.streams.set(stream, {
      close: (code) => onEnd(() => stream.close(code)),
      destroy: (error) => onEnd(() => stream.destroy(error)),
    });
  }

  private dismiss(stream: ClientHttp2Stream): void {
    const { state, guests } = this;
    if (!guests.delete(stream)) return;
    state.streams.delete(stream);
    state.pendingStreams.delete(stream);
    if (guests.size > 0 || !this.isClosing) return;
    this.seemClosed(false);
    this.session.close();
  }

  private seemClosed(isClosing: boolean): void {
    this.isClosing = isClosing;
    if (isClosing)
      Object.defineProperty(this.session, 'closed', { value: true, configurable: true });
    else Reflect.deleteProperty(this.session, 'closed');
  }
}
