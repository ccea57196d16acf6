import { Duplex } from 'node:stream';
import { patchMethod } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import { nextTurn, soon } from '../wire/next-turn.ts';
import { type Surplus, surplusOf } from './byte-counts.ts';
import { HeldConnect } from './held-connect.ts';
import { idleHandle } from './idle-handle.ts';
import { interceptDestroy } from './intercept-destroy.ts';
import { type Done, joined, type NodeSocket } from './socket.ts';

/** How much the app can write that nobody reads, as it can into a kernel's buffer. */
const SEND_BUFFER = 2 ** 18;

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
  private readonly surplus: Surplus;
  private readonly isAbandoned: () => boolean;
  private accept!: (accepted: boolean) => void;
  private below!: Hooks;
  private undos: (() => void)[] = [];
  private connected: boolean;
  private dialling = false;
  private used = false;
  private serverEnded = false;
  private serverWants = true;
  private clientHasRoom = true;
  /** The app's write, and the write to the app, that have yet to be taken. */
  private appWrite: Done | undefined;
  private appRead: Done | undefined;

  /** `isAbandoned` tells that the app has given the socket up, so an error is not the network's. */
  constructor(socket: NodeSocket, isAbandoned: () => boolean) {
    this.socket = socket;
    this.isAbandoned = isAbandoned;
    this.surplus = surplusOf(socket);
    this.connected = !socket.connecting && !socket.secureConnecting;
    this.accepted = new Promise((resolve) => {
      this.accept = resolve;
    });
    this.client = new Duplex({
      readableHighWaterMark: SEND_BUFFER,
      read: () => {
        this.clientHasRoom = true;
        this.finishAppWrite();
      },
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
    socket.on('close', this.onClose);
    this.hook();
  }

  /** Whether the connection is open, with nothing on its way in either direction. */
  get isQuiet(): boolean {
    const { server } = this;
    return (
      server.writable && !this.serverEnded && server.readableLength + server.writableLength === 0
    );
  }

  /** Makes the connect that was put off, if one was. */
  dial(): void {
    const held = HeldConnect.of(this.socket);
    if (!held) return;
    // msw and nock hook a socket as it connects, and belong beneath the tap.
    this.unhook();
    held.dial();
    this.hook();
    this.dialling = true;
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
    socket.off('close', this.onClose).off('connect', this.onConnect);
    socket.off('secureConnect', this.onConnect);
    this.client.destroy();
    this.server.destroy();
    if (socket.destroyed) return;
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
        this.appWrite = done;
        if (!this.connected) this.awaitConnection();
        if (bytes.length > 0) this.clientHasRoom = client.push(bytes);
        this.finishAppWrite();
      },
      _final: (done) => {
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
        surplus.bytesRead -= bytes?.length ?? 0;
        this.serverEnded ||= bytes === null;
        this.serverWants = server.push(bytes);
        return this.serverWants;
      },
    };
    interceptDestroy(socket, (error) => this.takeFailure(error));
    const below: Record<string, unknown> = {};
    this.below = below as unknown as Hooks;
    this.undos = Object.entries(hooks).flatMap(([key, hook]) => {
      below[key] = Reflect.get(socket, key);
      if (below[key]) return patchMethod(socket as never, key, () => hook as never);
      // A plain Duplex has neither `_writev` nor `_final`.
      below[key] = (done: Done) => done();
      return [];
    });
  }

  private unhook(): void {
    for (const undo of this.undos.splice(0)) undo();
    interceptDestroy(this.socket, undefined);
  }

  /** Keeps a failure of the network from the app, since an effect may yet answer in its place. */
  private takeFailure(error: Error): boolean {
    const fromNetwork = this.dialling || (!this.socket.connecting && Object(error).syscall);
    if (!fromNetwork || this.isAbandoned()) return false;
    if (this.dialling) this.closeHandle();
    this.server.destroy(error);
    return true;
  }

  /**
   * Ends a connection that failed to come about, at once and as `destroy` would have. A request that
   * waits behind a refused certificate must never be sent.
   */
  private closeHandle(): void {
    const { socket } = this;
    const handle = socket._handle;
    this.dialling = false;
    Object.assign(socket, { _handle: idleHandle(), connecting: false });
    handle?.close();
  }

  private send(bytes: Buffer, done: Done): void {
    this.dial();
    this.used = true;
    this.surplus._bytesDispatched -= bytes.length;
    this.below._write.call(this.socket, bytes, 'buffer' as BufferEncoding, (error) => {
      if (!error && !this.server.destroyed) {
        this.dialling = false;
        this.accept(true);
        this.onConnect();
      }
      done(error);
    });
  }

  private async deliver(bytes: Buffer | null, done: Done): Promise<void> {
    const { socket } = this;
    // As from a network: the app's code runs in a turn of its own, and timers are not starved.
    await nextTurn();
    if (socket.destroyed || this.client.destroyed) return done();
    socket._unrefTimer?.();
    this.surplus.bytesRead += bytes?.length ?? 0;
    // A reply has come, so there is a connection to write to, even if the real one has failed.
    if (bytes?.length) this.onConnect();
    // The app's listeners run inside `push`, and what they throw is an uncaught exception.
    soon(() => {
      if (bytes?.length === 0 || this.below.push.call(socket, bytes) || !bytes) done();
      else this.appRead = done;
      if (!bytes) socket.read(0);
    });
  }

  private awaitConnection(): void {
    const { socket } = this;
    if (!socket.connecting && !socket.secureConnecting) this.connected = true;
    else socket.once(socket.encrypted ? 'secureConnect' : 'connect', this.onConnect);
  }

  private finishAppWrite(): void {
    const done = this.appWrite;
    if (!done || !this.connected || !this.clientHasRoom) return;
    this.appWrite = undefined;
    done();
  }

  private readonly onConnect = (): void => {
    if (this.connected) return;
    this.connected = true;
    // TLS sends what has waited only after the event's listeners have had their say.
    if (this.socket.encrypted) soon(() => this.finishAppWrite());
    else this.finishAppWrite();
  };

  private readonly onClose = (): void => {
    this.appWrite?.(this.connected ? null : closedEarly());
    this.remove();
  };
}

const closedEarly = () =>
  Object.assign(new Error('Socket closed before the connection was established'), {
    code: 'ERR_SOCKET_CLOSED_BEFORE_CONNECTION',
  });
