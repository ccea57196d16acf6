import { errorMonitor } from 'node:events';
import { GARBAGE, type Peer, socketError } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { markFault } from '@mishap/core/internal';
import type { WriteGeneric } from '../internals/client-sockets.ts';
import { markReached } from '../internals/connections.ts';
import { acceptInVain, failDial } from '../internals/failed-connect.ts';
import { hurryAtSignal, isPastExit } from '../internals/last-chance.ts';
import type { Attempt, Dial } from '../internals/paused-connect.ts';
import type { Done, NodeSocket, Part } from '../internals/socket.ts';
import { type End, SocketHook } from '../internals/socket-hook.ts';
import { TimerRefs } from '../internals/timer-refs.ts';
import { sessionOf, speakBeneath } from '../internals/waiting.ts';
import { buffersOf, startOf } from '../internals/written-bytes.ts';
import { urlHost } from '../url-host.ts';
import { httpRequestIn } from './http-request.ts';
import { Link } from './link.ts';
import { RawWatch } from './raw-watch.ts';
import type { LinkSite } from './site.ts';

/** What the sockets of all patches share. */
export interface Patches extends Pick<LinkSite, 'scenarios' | 'warn'> {
  onQuiet(): void;
}

/**
 * The link on a socket of the app's. One that speaks a known protocol is hooked from its first write, since a later
 * rule needs to know which replies are owed. Any other is hooked only once a rule names TCP.
 */
export class SocketSite implements LinkSite {
  readonly peer: Peer;
  readonly link: Link;
  readonly socket: NodeSocket;
  readonly client: End = this.endOf(true);
  readonly server: End = this.endOf(false);
  private readonly patches: Patches;
  private knownHook: SocketHook | undefined;
  private knownWatch: RawWatch | undefined;
  private timers: TimerRefs | undefined;
  private stopFollowing: (() => void) | undefined;
  /** Until the real connect has begun. */
  private pending: { dial: Dial; lookup: Attempt['lookup'] } | undefined;
  private isInHttpCall = false;
  private hasWritten = false;

  constructor(patches: Patches, socket: NodeSocket, peer: Peer, isMidway: boolean) {
    this.patches = patches;
    this.socket = socket;
    this.peer = peer;
    this.link = new Link(this, { isMidway });
  }

  get scenarios(): LinkSite['scenarios'] {
    return this.patches.scenarios;
  }

  get isQuiet(): boolean {
    const { link, knownHook } = this;
    if (!knownHook || (this.socket.destroyed && !knownHook.isOrphan)) return true;
    return link.isQuiet && (link.isClosed || knownHook.isQuiet);
  }

  private get watch(): RawWatch {
    this.knownWatch ??= new RawWatch(this.socket, this.link);
    return this.knownWatch;
  }

  private get hook(): SocketHook {
    const { link } = this;
    if (this.knownHook) return this.knownHook;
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
      holdsWrites: () => link.holdsWrites,
      outlives: () => link.outlive(),
      closed: (error) => {
        this.stopFollowing?.();
        link.close(error);
      },
    });
    return this.knownHook;
  }

  connect({ pass, pause, lookup }: Attempt): void {
    const { socket, link } = this;
    if (!link.isNamed('tcp')) {
      pass();
      if (link.isWatched) this.watch.connect();
      return;
    }
    this.pending = { dial: pause(), lookup };
    // The hook is what tells of a connect that fails.
    this.hook.app.listen(true);
    link.connect();
    markReached(socket);
    this.speakForSocket();
  }

  /** Takes a write of the app's. */
  write(
    below: WriteGeneric,
    many: boolean,
    data: Part[] | Part['chunk'],
    encoding: string,
    done: Done,
  ): void {
    const { link, socket } = this;
    // It has waited for the connect, and an earlier listener for that has given the socket up.
    if (socket.destroyed) return void below.call(socket, many, data, encoding, done);
    const start = () => startOf(many, data, encoding);
    const isWanted =
      this.knownHook ||
      link.isNamed('tcp') ||
      link.requests.mayBeKnown(
        () => start()?.[0],
        () => buffersOf(many, data, encoding),
      );
    if (!isWanted) {
      if (link.isWatched) this.watch.write(start);
      return void below.call(socket, many, data, encoding, done);
    }
    if (!this.knownHook) this.speakForSocket();
    this.hasWritten = true;
    const { isReached } = link.calls;
    this.hook.write(below, many, data, encoding, done);
    if (link.calls.isReached && !isReached) markReached(socket);
    if (isPastExit()) this.hurry();
    else hurryAtSignal(link);
  }

  /** The process is ending. */
  hurry(): void {
    this.knownHook?.hurry(() => this.link.hurry());
  }

  /** Leaves the socket to itself. */
  remove(): void {
    if (this.knownHook) speakBeneath(this.socket, undefined);
    this.stopFollowing?.();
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
    if (this.knownHook?.isOrphan) return void this.knownHook.network.end();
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

  onTimer(timer: NodeJS.Timeout): () => void {
    this.timers ??= new TimerRefs();
    this.stopFollowing ??= this.timers.follow(this.socket);
    return this.timers.add(timer);
  }

  onQuiet(): void {
    this.patches.onQuiet();
  }

  /** `explore` skips time only while no server owes an answer. An HTTP client's socket tells that by itself. */
  private speakForSocket(): void {
    const { socket, link } = this;
    speakBeneath(socket, () => {
      if (this.pending) return false;
      if (!this.hasWritten || this.isInHttpCall) return undefined;
      return link.replies.isServerAwaited;
    });
  }

  private endOf(isApp: boolean): End {
    const of = (hook: SocketHook) => (isApp ? hook.app : hook.network);
    return {
      write: (parts) => of(this.hook).write(parts),
      end: () => of(this.hook).end(),
      listen: (on) => this.knownHook && of(this.knownHook).listen(on),
    };
  }
}
