import { errorMonitor } from 'node:events';
import { isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { GARBAGE, type Peer, socketError } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { type Bytes, type FullChanges, markFault, untranslatedKind } from '@mishap/core/internal';
import type { NodeRequest } from '../internals/client-request.ts';
import { HeldConnect } from '../internals/held-connect.ts';
import { type Head, refuseAgain } from '../internals/http-parser.ts';
import { mocksConnections } from '../internals/mocks.ts';
import { overhear } from '../internals/overhear.ts';
import type { Unsent } from '../internals/parting.ts';
import type { ConnectStage } from '../internals/pretended-connect.ts';
import type { NodeSocket } from '../internals/socket.ts';
import { SocketTap } from '../internals/socket-tap.ts';
import type { AgentDial } from '../internals/stand-in.ts';
import type { TimerRefs } from '../internals/timer-refs.ts';
import { speakFor } from '../internals/waiting.ts';
import { isHangUp } from '../wire/hang-up.ts';
import { nextTurn, soon } from '../wire/next-turn.ts';
import { realBehind } from '../wire/real-behind.ts';
import { pump } from '../wire/streams.ts';
import { RealRequest, type Sending } from './real-request.ts';
import { spareConnection } from './spare-connection.ts';
import { writeHead, writeReply } from './write-reply.ts';
import { WrittenRequest } from './written-request.ts';

export interface TakenCallOptions {
  request: NodeRequest;
  peer: Peer;
  overUnixSocket: boolean;
  hasBody(): boolean;
  timers: TimerRefs;
  dialAgain(): AgentDial;
  /** Aborted when the client has finished with the socket, or has given up. */
  ending: AbortController;
}

/** How far a connection gets before each crash that keeps it from being made. */
const GETS_TO: Partial<Record<CrashKind, ConnectStage>> = {
  dns: 'start',
  refused: 'lookup',
  'connect-timeout': 'lookup',
  tls: 'connect',
};

const CONTINUE = { version: '1.1', status: 100, reason: 'Continue', raw: [] };

/**
 * A request that effects have taken over, played on the socket that its agent gave it. The client runs
 * its own timeouts on that socket, and builds its own errors from what happens to it.
 */
export class TakenCall {
  readonly written: WrittenRequest;
  private readonly options: TakenCallOptions;
  private readonly tap: SocketTap;
  private readonly reals: RealRequest[] = [];
  private readonly spares: Duplex[] = [];
  /** The real request that uses the client's own connection. */
  private own: RealRequest | undefined;
  private readonly unfollow: () => void;
  private readonly stopHearing: () => void;
  /** Whether the server is to get the request after a wait, if that is known. */
  private needsServer: boolean | undefined;
  private sends = 0;
  private isOnlySlowed = false;
  private continued = false;
  private answered = false;
  private ended = false;

  constructor(socket: NodeSocket, options: TakenCallOptions) {
    this.options = options;
    this.tap = new SocketTap(socket, () => options.request.destroyed);
    // Until it is known whether the effects forward the request at once.
    this.tap.acks.pace(true);
    this.written = new WrittenRequest(this.tap.client, options.ending.signal, () =>
      this.tap.acks.askForMore(this.sends === 0),
    );
    this.unfollow = options.timers.follow(socket);
    speakFor(socket, () => this.reals.some((real) => real.awaitsBytes));
    // Before the agent, which would hand the socket on.
    this.stopHearing = overhear(socket, ['free', 'close'], this.end);
  }

  /** Never rejects: every outcome goes to the client. */
  async play(reply: Promise<Response>): Promise<void> {
    let early: CrashKind | undefined;
    reply.catch((error) => {
      early = untranslatedKind(error);
    });
    // Connecting takes a turn, so a connection that fails at once is never reported as made.
    await nextTurn();
    await new Promise<void>((resolve) =>
      soon(() => {
        resolve();
        if (this.sends === 0) this.wait(early);
        this.pretend(early);
      }),
    );
    try {
      await this.answer(await reply);
    } catch (error) {
      await this.fail(error);
    }
  }

  /**
   * A delay leaves the connection real, as a slow server does. But a call that times out in it is to
   * need no network, so another machine is dialled only for an upload, which cannot be called sent sooner.
   */
  expect(needsServer: boolean): void {
    this.needsServer = needsServer;
    if (this.ended) return;
    const { tap, options } = this;
    const isNear =
      options.overUnixSocket || /^(localhost|127\.[\d.]+|::1)$/.test(options.peer.host);
    if (needsServer && (isNear || options.hasBody()) && !mocksConnections()) tap.dial();
    else tap.acks.confirm();
    tap.onParting(this.unsent);
    if (this.sends === 0) tap.acks.pace(false);
  }

  /** An effect has begun to sleep. What only an effect can finish does not count as sent before it is. */
  onSleep(): void {
    if (this.isOnlySlowed && this.own?.isWritingBody) this.tap.acks.onSlowed();
  }

  /** Gives the socket back to the client, unless effects have touched the request or the wait has spoilt the connection. */
  letGo(): boolean {
    const { tap } = this;
    if (this.ended || !this.written.isUntouched || !tap.isUnspoilt) return false;
    this.leave();
    // The app's listeners may run in it, and what they throw is an uncaught exception.
    soon(() => tap.release());
    return true;
  }

  /** The next piece of the upload. */
  async chunk(): Promise<Buffer | null> {
    const { headers } = await this.written.head();
    // While the request is being forwarded, the real server decides on 100 Continue.
    if (this.sends === 0 && headers.has('expect')) this.relayInterim(CONTINUE);
    return this.written.chunk();
  }

  async send(
    changes: FullChanges & Pick<Sending, 'tunnel' | 'shown'>,
    ownBody: (() => Bytes) | undefined,
  ): Promise<Response> {
    const { tap, options, written } = this;
    const isFirst = this.sends++ === 0;
    // A server may close an idle connection during a delay, which must not turn into a reset.
    const onOwn = isFirst && tap.isUnspoilt;
    if (onOwn) tap.dial();
    const isAwaited = onOwn && !this.answered;
    // Even an upload that is being slowed counts as sent only once it has a connection.
    if (isAwaited && changes.body) tap.acks.isUnconfirmed = true;
    tap.onParting(this.unsent);
    tap.acks.pace(isAwaited);
    const connection = onOwn ? tap.server : await this.openSpare();
    const real = new RealRequest(connection, options.request, options.ending.signal);
    this.reals.push(real);
    if (onOwn) this.own = real;
    if (onOwn) this.isOnlySlowed = Boolean(changes.slowed);
    const onInterim = (head: Head) => this.relayInterim(head);
    return real.send({ ...changes, written, ownBody, isFirst, onInterim });
  }

  private async openSpare(): Promise<Duplex> {
    const spare = await spareConnection(this.tap, this.options.dialAgain(), Boolean(this.own));
    this.spares.push(spare);
    return this.ended ? spare.destroy() : spare;
  }

  private relayInterim(head: Parameters<typeof writeHead>[1]): void {
    if (this.answered || (head.status === 100 && this.continued)) return;
    this.continued ||= head.status === 100;
    writeHead(this.tap.client, head);
  }

  /** The effects have not forwarded the request at once. An upload whose fate is unknown does not count as sent. */
  private wait(early: CrashKind | undefined): void {
    const { acks } = this.tap;
    acks.isUnconfirmed =
      !this.answered && !early && this.needsServer === undefined && this.options.hasBody();
    acks.pace(false);
  }

  /** Reports the connection as made, as far as it gets, unless the real one is being made. */
  private pretend(early: CrashKind | undefined): void {
    const { peer, overUnixSocket } = this.options;
    const held = HeldConnect.of(this.tap.socket);
    if (this.ended || !held) return;
    held.pretend(overUnixSocket ? undefined : peer, (early && GETS_TO[early]) ?? 'secureConnect');
  }

  private async answer(response: Response): Promise<void> {
    const { written, tap } = this;
    await written.head();
    this.answered = true;
    // A reply may overtake an upload that effects are slowing, which is out no sooner for that.
    if (this.own?.isWritingBody) this.own.written?.then(() => tap.acks.confirm());
    else tap.acks.confirm();
    const replies = this.reals.flatMap(({ reply }) => reply ?? []);
    const real = realBehind(response, replies) ?? replies.at(-1);
    const closes = await writeReply(tap.client, this.options.request, response, real);
    // An effect that read a part of the upload must not leave the client stuck on the rest.
    Promise.allSettled(this.reals.map(({ written }) => written)).then(() => written.discard());
    // A client that does not read the reply keeps its socket until the server closes that.
    const rest = real?.afterwards();
    if (tap.client.writable && (rest ? await pump(rest, tap.client) : closes)) tap.client.end();
  }

  private async fail(error: unknown): Promise<void> {
    const { request, peer, ending } = this.options;
    const { client, socket } = this.tap;
    const kind = untranslatedKind(error);
    // Let the client send its request, or take in what it has been sent.
    if (kind) this.tap.acks.confirm();
    await new Promise((resolve) => client.write('', resolve));
    await nextTurn();
    if (this.ended) return;
    if (kind) {
      const mark = (own: Error) => markFault(own, kind);
      request.on(errorMonitor, mark);
      request.res?.on(errorMonitor, mark);
    }
    const refused = refuseAgain(socket, error, ending.signal);
    if (refused) client.write(refused);
    else if (kind === 'closed' || (kind === 'garbage' && request.res) || isHangUp(error))
      client.end();
    else if (kind === 'garbage') client.end(GARBAGE);
    else {
      const failure = kind ? socketError(kind, peer) : asError(error);
      if (kind === 'dns' && socket.connecting && !isIP(peer.host))
        socket.emit('lookup', failure, undefined, undefined, peer.host);
      this.tap.fail(failure);
    }
  }

  /** If the app leaves once its writes are acknowledged, they go out, as from the kernel's buffer. */
  private readonly unsent: Unsent = {
    isUploading: () => this.options.hasBody() && (this.own?.sending ?? this.isDelayed),
    takeRest: () => {
      const { own, tap } = this;
      const request = tap.acks.written && Buffer.concat(tap.acks.written);
      if (!request) return undefined;
      if (own?.hasBegun) return own.body?.takeRest(request);
      if (!own && !this.isDelayed) return undefined;
      tap.acks.written = undefined;
      return request;
    },
  };

  /** Whether the request only waits to be sent. */
  private get isDelayed(): boolean {
    return Boolean(this.needsServer) && this.sends === 0 && !this.answered;
  }

  private readonly end = (): void => {
    const { tap, own } = this;
    const { socket } = tap;
    // The reply has overtaken an upload that the client takes for sent. This is called again at the close.
    if (!socket.destroyed && own?.sending) {
      tap.part();
      return;
    }
    this.leave();
    const sound =
      tap.seemsQuiet && (own?.isDone ?? true) && (HeldConnect.of(socket)?.reusable ?? true);
    const flushed = !own || tap.client.readableLength === 0;
    if (!sound || !flushed) socket.destroy();
    tap.leave();
    for (const spare of this.spares) spare.destroy();
    this.options.ending.abort();
  };

  private leave(): void {
    const { socket } = this.tap;
    this.ended = true;
    this.stopHearing();
    speakFor(socket, undefined);
    this.unfollow();
  }
}

/** Clients expect a socket's error to be an object. */
function asError(thrown: unknown): Error {
  return Object(thrown) === thrown
    ? (thrown as Error)
    : new Error(String(thrown), { cause: thrown });
}
