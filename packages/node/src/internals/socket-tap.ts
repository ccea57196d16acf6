import { Duplex, type Readable } from 'node:stream';
import type { TLSSocket } from 'node:tls';
import { patchMethod } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import { hangUp } from '../wire/hang-up.ts';
import { nextTurn, soon } from '../wire/next-turn.ts';
import { Acknowledger, SEND_BUFFER } from './acknowledger.ts';
import { type Surplus, surplusOf } from './byte-counts.ts';
import { Dialling } from './dialling.ts';
import { EarlyWrite } from './early-write.ts';
import { HeldConnect } from './held-connect.ts';
import { sendHeld } from './held-writes.ts';
import { interceptDestroy } from './intercept-destroy.ts';
import { overhear } from './overhear.ts';
import { type OpenWrite, Parting, type Unsent } from './parting.ts';
import { Promptness } from './promptness.ts';
import { type Done, joined, type NodeSocket, unguardHandshake } from './socket.ts';

type Hooks = Pick<NodeSocket, '_write' | '_writev' | '_final' | '_read' | 'push'>;

/**
 * Cuts a socket in two, above TLS. The app keeps the very same object, with its pool, its timeouts and
 * its listeners, and no longer reaches the network by it.
 */
export class SocketTap {
  readonly socket: NodeSocket;
  /** Gives what the app writes, and takes what it is to read. */
  readonly client: Duplex;
  /** Takes what is to be sent, and gives what arrives. A failure of the network ends only this. */
  readonly server: Duplex;
  /** Settles once the network has taken a first write, or never will. */
  readonly accepted: Promise<boolean>;
  readonly acks: Acknowledger;
  /** The one that the network has yet to finish. */
  write: OpenWrite | undefined;
  private readonly surplus: Surplus;
  private readonly early: EarlyWrite;
  private readonly dialling: Dialling;
  private readonly isAbandoned: () => boolean;
  private readonly stopHearing: () => void;
  private readonly promptness = new Promptness();
  private accept!: (accepted: boolean) => void;
  private below!: Hooks;
  private undos: (() => void)[] = [];
  private parting: Parting | undefined;
  private used = false;
  private appEnded = false;
  private serverEnded = false;
  private serverWants = true;
  /** The write to the app that has yet to be taken. */
  private appRead: Done | undefined;

  /** `isAbandoned` tells that the app has given the socket up, so an error is not the network's. */
  constructor(socket: NodeSocket, isAbandoned: () => boolean) {
    this.socket = socket;
    this.isAbandoned = isAbandoned;
    this.surplus = surplusOf(socket);
    this.acks = new Acknowledger(!socket.connecting && !socket.secureConnecting, {
      isSending: () => this.server.writableLength > 0 && !this.server.destroyed,
      onAcknowledge: () => this.parting?.acknowledging(),
    });
    this.early = new EarlyWrite(socket, this.acks, () => this.server.destroyed);
    this.dialling = new Dialling(socket, () => this.promptness.onConnect());
    // The app has brought a connection of its own.
    if (this.acks.isConnected && !socket.bytesWritten) this.promptness.onConnect();
    this.accepted = new Promise((resolve) => {
      this.accept = resolve;
    });
    this.client = new Duplex({
      readableHighWaterMark: SEND_BUFFER,
      read: () => this.acks.onRoom(),
      writev: (parts, done) => this.deliver(joined(parts), done),
      final: (done) => this.deliver(null, done),
    });
    this.server = new Duplex({
      // Bytes that arrive restart the idle timeout, so reading stops as soon as nobody takes them.
      readableHighWaterMark: 1,
      read: () => {
        this.serverWants = true;
        this.below._read.call(socket, socket.readableHighWaterMark);
      },
      write: (bytes, _, done) => this.send(bytes, done),
      final: (done) => this.below._final.call(socket, done),
    });
    this.server.on('error', ignore).on('close', () => this.accept(false));
    this.stopHearing = overhear(socket, ['close'], () => this.remove());
    this.hook();
  }

  /** Whether the connection is open, with nothing on its way in either direction. */
  get isQuiet(): boolean {
    return this.isDrained && !this.serverEnded;
  }

  /** Whether the app would have found it quiet, had it got the reply as that came. */
  get seemsQuiet(): boolean {
    return this.isDrained && (!this.serverEnded || this.promptness.isReplyFresh);
  }

  private get isDrained(): boolean {
    const { server } = this;
    return server.writable && server.readableLength + server.writableLength === 0;
  }

  /** Whether a request that is sent now meets what it would have met without a wait. */
  get isUnspoilt(): boolean {
    return this.isQuiet || this.promptness.wasAtConnect;
  }

  /** Whether there is a sound connection for more of the request. */
  get takesMore(): boolean {
    return (this.used ? this.server.writable : this.isQuiet) && !HeldConnect.of(this.socket);
  }

  /** Makes the connect that was put off, if one was. */
  dial(): void {
    const held = HeldConnect.of(this.socket);
    if (!held) return;
    // msw and nock hook a socket as it connects, and belong beneath the tap.
    this.unhook();
    held.dial();
    this.hook();
    this.dialling.begin();
  }

  onParting(unsent: Unsent): void {
    this.parting ??= new Parting(this, unsent);
  }

  /** Closes the socket as a parting app does. */
  part(): void {
    this.parting?.acknowledging();
    this.socket.destroy();
  }

  /** Joins the two halves again, and gives each what the other has been sent. Nothing may have been read. */
  release(): void {
    const { socket, client, server, surplus } = this;
    // First, or the room that draining makes would acknowledge it.
    const appWrite = this.acks.withdraw();
    const [bytes, arrived] = [drain(client), drain(server)];
    const failure = server.errored;
    // What has arrived must come first, and giving it to the socket starts that reading again.
    this.serverWants = true;
    this.remove();
    HeldConnect.of(socket)?.dial();
    for (const chunk of bytes) surplus._bytesDispatched -= chunk.length;
    if (failure || socket.destroyed) this.early.fail(appWrite, failure);
    else sendHeld(socket, { bytes, waiting: appWrite, ended: this.appEnded });
    for (const chunk of arrived) {
      surplus.bytesRead += chunk.length;
      socket.push(chunk);
    }
    if (failure) socket.destroy(failure);
    else if (this.serverEnded) tellEnd(socket);
  }

  /** Joins the two halves after a call. A FIN that has come meanwhile is told in a turn of its own. */
  async leave(): Promise<void> {
    const { socket } = this;
    this.remove();
    if (!this.serverEnded) return;
    await nextTurn();
    soon(() => socket.destroyed || tellEnd(socket));
  }

  /** Fails the app's socket. */
  fail(error: Error): void {
    interceptDestroy(this.socket, undefined);
    this.socket.destroy(error);
  }

  /** Joins the two halves again. */
  remove(): void {
    const { socket } = this;
    if (this.undos.length === 0) return;
    this.unhook();
    this.parting?.end();
    this.stopHearing();
    this.early.stop();
    this.dialling.stop();
    this.client.destroy();
    this.server.destroy();
    if (socket.destroyed) return void this.early.drop();
    HeldConnect.of(socket)?.dialOnWrite();
    if (!this.serverWants) socket._read(socket.readableHighWaterMark);
  }

  private hook(): void {
    const { socket, client, server, surplus } = this;
    const hooks: Hooks = {
      _write: (chunk, encoding, done) => hooks._writev([{ chunk, encoding }], done),
      _writev: (parts, done) => {
        const bytes = joined(parts);
        surplus._bytesDispatched += bytes.length;
        socket._unrefTimer?.();
        this.early.wait();
        this.acks.take(bytes, done, () => client.push(bytes));
      },
      _final: (done) => {
        this.appEnded = true;
        client.push(null);
        if (!this.used || !server.writable) return done();
        // The app may destroy the socket next, so what it wrote must be out first.
        let pending: Done | undefined = done;
        const finish = () => {
          pending?.();
          pending = undefined;
        };
        server.once('finish', finish).once('close', finish);
      },
      _read: (size) => {
        const done = this.appRead;
        this.appRead = undefined;
        done?.();
        if (this.serverWants) this.below._read.call(socket, size);
      },
      push: (bytes: Buffer | null) => {
        if (!bytes && this.dialling.failsAtEnd()) return false;
        surplus.bytesRead -= bytes?.length ?? 0;
        this.noteServer();
        if (bytes) this.promptness.onBytes();
        else this.serverEnded = true;
        this.serverWants = server.push(bytes);
        return this.serverWants;
      },
    };
    interceptDestroy(socket, (error, isByNode) => this.takeFailure(error, isByNode));
    const below: Record<string, unknown> = {};
    this.below = below as unknown as Hooks;
    this.undos = Object.entries(hooks).flatMap(([key, hook]) => {
      below[key] = Reflect.get(socket, key);
      if (below[key]) return patchMethod(socket as never, key, () => hook as never);
      // A plain Duplex has neither `_writev` nor `_final`.
      below[key] = (done: Done) => done();
      return [];
    });
    // TLS sets a new handshake going by a write of nothing.
    if (socket.renegotiate)
      this.undos.push(
        patchMethod(socket as TLSSocket, 'renegotiate', (renegotiate) => (...args) => {
          const hasBegun = renegotiate.apply(socket, args);
          if (this.used && server.writable) server.write(Buffer.alloc(0));
          return hasBegun;
        }),
      );
  }

  private unhook(): void {
    for (const undo of this.undos.splice(0)) undo();
    interceptDestroy(this.socket, undefined);
  }

  /** Keeps a failure of the network from the app, since an effect may yet answer in its place. */
  private takeFailure(error: Error, isByNode: () => boolean): boolean {
    const { dialling } = this;
    // Node makes an error of an end in the handshake, and that end is the effects' outcome.
    if (dialling.isUnderWay && this.client.writableEnded) return false;
    if (!dialling.isNetworkError(error, isByNode) || this.isAbandoned()) return false;
    this.noteServer();
    if (dialling.isUnderWay) dialling.giveUp();
    this.server.destroy(this.early.errorFor(error));
    return true;
  }

  private noteServer(): void {
    if (!this.used) this.promptness.onUnasked(this.dialling.isUnderWay);
  }

  send(bytes: Buffer, done: Done): void {
    this.dial();
    this.used = true;
    this.surplus._bytesDispatched -= bytes.length;
    const write: OpenWrite = { bytes };
    this.write = write;
    const onWritten: Done = (failure) => {
      // The app's one write goes on in pieces. Only a read would have told it that the server had gone.
      const isUnfelt = Object(failure).code === 'EPIPE' && this.acks.written?.length === 1;
      const error = isUnfelt ? hangUp('socket hang up') : failure;
      this.write = undefined;
      write.onDone?.();
      const isTaken = !error && !this.server.destroyed;
      if (isTaken) {
        this.dialling.isUnderWay = false;
        this.accept(true);
        this.acks.isUnconfirmed = false;
      }
      // First, since the app may leave on hearing of it, and the rest must then go straight out.
      done(error);
      if (isTaken) this.acks.onConnect();
      if (!error) this.acks.check();
    };
    this.early.around(() =>
      this.below._write.call(this.socket, bytes, 'buffer' as BufferEncoding, onWritten),
    );
  }

  private async deliver(bytes: Buffer | null, done: Done): Promise<void> {
    const { socket } = this;
    // As from a network: the app's code runs in a turn of its own, and timers are not starved.
    await nextTurn();
    if (socket.destroyed || this.client.destroyed) return done();
    socket._unrefTimer?.();
    this.surplus.bytesRead += bytes?.length ?? 0;
    // A reply has come, so there is a connection to write to, even if the real one has failed.
    if (bytes?.length) {
      if (socket.secureConnecting) unguardHandshake(socket);
      this.acks.onConnect();
    }
    // The app's listeners run inside `push`, and what they throw is an uncaught exception.
    soon(() => {
      let hasRoom = true;
      try {
        hasRoom = bytes?.length === 0 || this.below.push.call(socket, bytes) || !bytes;
      } finally {
        if (hasRoom) done();
        else this.appRead = done;
      }
      if (!bytes) socket.read(0);
    });
  }
}

/** Node emits `end` only at a read, which an app that has read all may never make. */
function tellEnd(socket: NodeSocket): void {
  if (!socket.push(null)) socket.read(0);
}

function drain(stream: Readable): Buffer[] {
  const chunks: Buffer[] = [];
  for (let chunk = stream.read(); chunk; chunk = stream.read()) chunks.push(chunk);
  return chunks;
}
