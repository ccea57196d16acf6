import { errorMonitor } from 'node:events';
import { GARBAGE, type Peer, socketError } from '@mishap/adapter';
import type { CrashKind, Protocol } from '@mishap/core';
import { markFault } from '@mishap/core/internal';
import {
  acceptInVain,
  awaitDial,
  type Dial,
  type Done,
  type End,
  failDial,
  markReached,
  type NodeSocket,
  overhear,
  type Part,
  pinTaker,
  SocketHook,
  sessionOf,
  speakBeneath,
  startOf,
  urlHost,
  type WriteGeneric,
} from '@mishap/node/internal';
import { httpRequestIn } from './http-request.ts';
import { Link } from './link/link.ts';
import type { Site } from './link/site.ts';
import { RawWatch } from './raw-watch.ts';
import { isAscii, Skimmer } from './skimmer.ts';

/** What the sockets of all patches share. */
export interface Patches extends Pick<Site, 'scenarios' | 'warn'> {
  onQuiet(): void;
}

type Lookup = Parameters<typeof failDial>[4];

const NONE: Site['scenarios'] = [];

/**
 * The link on a socket of the app's. The socket is hooked only once a rule names its protocol. Until then,
 * what passes on a Redis or Postgres connection is only noted.
 */
export class SocketSite implements Site {
  readonly peer: Peer;
  readonly link: Link;
  readonly socket: NodeSocket;
  readonly client: End = this.endOf(true);
  readonly server: End = this.endOf(false);
  private readonly patches: Patches;
  private knownHook: SocketHook | undefined;
  private skimmer: Skimmer | undefined;
  /** The skimmer, while a write needs nothing more than that. */
  private idle: Skimmer | undefined;
  private knownWatch: RawWatch | undefined;
  private stopNoting: (() => void) | undefined;
  /** Until the real connect has begun. */
  private pending: { dial: Dial; lookup: Lookup } | undefined;
  private isInHttpCall = false;
  private hasWritten = false;

  constructor(patches: Patches, socket: NodeSocket, peer: Peer, isMidway: boolean) {
    this.patches = patches;
    this.socket = socket;
    this.peer = peer;
    this.link = new Link(this, { isMidway });
  }

  get scenarios(): Site['scenarios'] {
    return this.skimmer?.isReading ? NONE : this.patches.scenarios;
  }

  get isQuiet(): boolean {
    const { link, knownHook } = this;
    if (this.socket.destroyed || !knownHook) return true;
    return link.isQuiet && (link.isClosed || knownHook.isQuiet);
  }

  /** The link, ready to be acted on from outside. */
  get liveLink(): Link {
    if (this.stopNoting) this.hook.app.listen(true);
    return this.link;
  }

  private get watch(): RawWatch {
    this.knownWatch ??= new RawWatch(this.socket, this.link);
    return this.knownWatch;
  }

  private get hook(): SocketHook {
    const { link } = this;
    if (this.knownHook) return this.knownHook;
    this.endSkimming();
    this.knownWatch?.remove();
    this.knownHook = new SocketHook(this.socket, {
      fromApp: (parts) => link.fromClient(parts),
      fromNetwork: (bytes) => {
        link.fromServer(bytes);
        this.onQuiet();
      },
      appDrained: () => link.drained(link.down),
      networkDrained: () => {
        link.drained(link.up);
        this.onQuiet();
      },
      closed: (error) => link.close(error),
    });
    return this.knownHook;
  }

  connect(dial: Dial, lookup: Lookup): void {
    const { socket, link } = this;
    if (!link.isNamed('tcp')) {
      if (link.isWatched) this.watch.connect();
      return void dial();
    }
    this.pending = { dial, lookup };
    if (socket.destroyed) awaitDial(socket);
    // The hook is what tells of a connect that fails.
    this.hook.app.listen(true);
    link.connect();
    markReached(socket);
    this.claim();
    if (this.pending) awaitDial(socket);
  }

  /** Takes a write of the app's. */
  write(
    below: WriteGeneric,
    many: boolean,
    data: Part[] | Part['chunk'],
    encoding: string,
    done: Done,
  ): void {
    const { idle } = this;
    let sentAs = encoding;
    if (!idle?.hasCodec) {
      if (this.knownHook || !this.passes(many, data, encoding))
        return void this.offer(below, many, data, encoding, done);
    } else if (isAscii(data, encoding)) {
      idle.writeAscii(data);
      // Node need not look through the text again.
      sentAs = 'latin1';
    } else idle.write(many, data, encoding);
    below.call(this.socket, many, data, sentAs, done);
  }

  /** Has the next write ask the scenarios again. */
  wake(): void {
    this.idle = undefined;
  }

  /** Gives the write to the link. */
  private offer(
    below: WriteGeneric,
    many: boolean,
    data: Part[] | Part['chunk'],
    encoding: string,
    done: Done,
  ): void {
    const { link, socket } = this;
    if (!this.knownHook) this.claim();
    // Before the link is asked, since making the hook brings that up to date.
    const { hook } = this;
    this.hasWritten = true;
    const { codec } = link;
    const { isReached } = link.calls;
    // Judging spreads a burst of commands out, and the server would have to be woken for each.
    if (codec && link.replies.isOwed && link.isNamed(codec.protocol)) hook.gather();
    hook.write(below, many, data, encoding, done);
    if (link.calls.isReached && !isReached) markReached(socket);
  }

  /** Whether a write may go past the link. It is noted if a later rule may need to know of it. */
  private passes(many: boolean, data: Part[] | Part['chunk'], encoding: string): boolean {
    const { link, socket } = this;
    const isFirst = !this.stopNoting;
    const protocol =
      link.codec?.protocol ?? link.requests.mayBegin(() => startOf(many, data, encoding)?.[0]);
    if (link.isNamed('tcp') || (protocol && (link.isNamed(protocol) || link.isWatched)))
      return false;
    if (!protocol) {
      this.endSkimming();
      if (link.isWatched) this.watch.write(() => startOf(many, data, encoding));
      return true;
    }
    this.skimmer ??= new Skimmer(link);
    const { skimmer } = this;
    if (isFirst) {
      this.stopNoting = overhear(socket, (bytes) => skimmer.fromServer(bytes));
      if (!this.stopNoting) return false;
      this.hasWritten = true;
      this.claim();
    }
    skimmer.write(many, data, encoding);
    if (this.staysUnasked(protocol)) this.idle = skimmer;
    return true;
  }

  /** Whether no rule can name the protocol, and nobody watch it, before `wake` is called. */
  private staysUnasked(protocol: Protocol): boolean {
    return !this.scenarios.some(
      ({ internals: { mayName, isWatched } }) => mayName(protocol) || mayName('tcp') || isWatched(),
    );
  }

  private endSkimming(): void {
    if (!this.stopNoting) return;
    this.wake();
    this.skimmer?.catchUp();
    this.link.requests.spareBegun();
    this.stopNoting();
    this.stopNoting = undefined;
    if (!this.link.codec) this.release();
  }

  /** Leaves the socket to itself. */
  remove(): void {
    if (this.knownHook || this.stopNoting) this.release();
    this.endSkimming();
    this.knownWatch?.remove();
    if (!this.link.isClosed) this.knownHook?.remove();
  }

  clientAddress(): string | undefined {
    const { localAddress, localPort } = this.socket;
    return localAddress && `${urlHost(localAddress)}:${localPort}`;
  }

  dial(): void {
    const { socket, link, pending } = this;
    this.pending = undefined;
    if (socket.destroyed) return;
    socket.prependOnceListener('connect', () => link.onConnected?.());
    pending?.dial();
  }

  fail(failure: CrashKind | Error): void {
    const { socket, pending, peer } = this;
    this.pending = undefined;
    if (socket.destroyed) return;
    if (typeof failure !== 'string') socket.destroy(failure);
    else if (!pending) this.breakOpen(failure);
    else if (failure === 'dns') this.destroy(failure);
    else if (failure === 'refused' || failure === 'connect-timeout') {
      socket.prependOnceListener(errorMonitor as never, (error: Error) =>
        markFault(error, failure),
      );
      failDial(socket, failure, peer, pending.dial, pending.lookup);
    } else {
      const isRefusedTls = failure === 'tls' && socket.encrypted;
      acceptInVain(socket, peer, () =>
        isRefusedTls ? this.destroy(failure) : this.breakOpen(failure),
      );
    }
  }

  private breakOpen(kind: CrashKind): void {
    const { socket } = this;
    if (kind !== 'closed' && kind !== 'garbage') this.destroy('reset');
    // node:http2 reads beneath the socket, and would not see its end.
    else if (sessionOf(socket)) socket.destroy();
    else {
      this.hook.cutOff();
      if (kind === 'garbage') this.hook.app.write([Buffer.from(GARBAGE)]);
      this.hook.app.end();
    }
  }

  private destroy(kind: Parameters<typeof socketError>[0]): void {
    this.socket.destroy(markFault(socketError(kind, this.peer), kind));
  }

  warn(message: string): void {
    this.patches.warn(message);
  }

  isHttpCall(bytes: Buffer): boolean {
    // node:http2 writes by this way only after a connect that was put off. Its streams have their own patch.
    if (bytes[0] === 80 && bytes.toString('latin1', 0, 12) === 'PRI * HTTP/2')
      this.isInHttpCall = true;
    const request = httpRequestIn(bytes, Boolean(this.socket.encrypted));
    if (request)
      this.isInHttpCall = this.scenarios.some(({ internals, labels }) =>
        internals.ruleFor({ ...request, labels }),
      );
    return this.isInHttpCall;
  }

  onQuiet(): void {
    this.patches.onQuiet();
  }

  /** Has the socket's writes come straight here, and speaks for it. */
  private claim(): void {
    const { socket, link } = this;
    pinTaker(socket, this);
    // `explore` skips time only while no server owes an answer. An HTTP client's socket tells that by itself.
    speakBeneath(socket, () => {
      if (this.pending) return false;
      if (!this.hasWritten || this.isInHttpCall) return undefined;
      this.skimmer?.catchUp();
      return link.replies.isServerAwaited;
    });
  }

  release(): void {
    pinTaker(this.socket, undefined);
    speakBeneath(this.socket, undefined);
  }

  private endOf(isApp: boolean): End {
    const of = (hook: SocketHook) => (isApp ? hook.app : hook.network);
    return {
      write: (parts) => {
        const unsent = (isApp ? this.skimmer?.got : this.skimmer?.sent)?.unsent(parts) ?? parts;
        return unsent.length === 0 || of(this.hook).write(unsent);
      },
      end: () => of(this.hook).end(),
      listen: (on) => this.knownHook && of(this.knownHook).listen(on),
    };
  }
}
