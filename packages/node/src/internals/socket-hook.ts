import { patchMethod } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import { nextTurn, soon } from '../wire/next-turn.ts';
import { type Surplus, surplusOf } from './byte-counts.ts';
import type { WriteGeneric } from './client-sockets.ts';
import { Heir, leavesConnection } from './heir.ts';
import { Outbox } from './outbox.ts';
import { hasOwnBuffer, OwnBuffer } from './own-buffer.ts';
import type { Done, NodeSocket, Part } from './socket.ts';
import { cancelWrite, metByWrite, writeError } from './write-errors.ts';
import { buffersOf } from './written-bytes.ts';

/** Whoever stands between the app and the network. */
export interface SocketOwner {
  /** The app has written, or with `null` ended its side. The bytes are lent until it is called back. */
  fromApp(parts: Buffer[] | null): void;
  fromNetwork(bytes: Buffer | null): void;
  appDrained(): void;
  networkDrained(): void;
  /** Whether bytes that the app has written are held back. */
  holdsWrites(): boolean;
  /** The app is destroying its socket. Says whether bytes that it has written are still to be sent. */
  outlives(): boolean;
  closed(error: Error | null): void;
}

/** One end of a connection, as its owner sees it. */
export interface End {
  /** Says whether it has room for more. If not, it tells once it has. */
  write(parts: Buffer[]): boolean;
  end(): void;
  /** Whether its bytes are wanted for now. */
  listen(on: boolean): void;
}

type Methods = Record<string, (...args: never[]) => unknown>;

/** Hears of what a socket reads, and changes nothing. Gives the undo, or nothing if `onread` bypasses it. */
export function overhear(
  socket: NodeSocket,
  onBytes: (bytes: Buffer) => void,
): (() => void) | undefined {
  if (hasOwnBuffer(socket)) return undefined;
  return patchMethod(socket, 'push', (push) => (bytes, encoding) => {
    if (bytes) onBytes(bytes);
    return push.call(socket, bytes, encoding);
  });
}

/**
 * Stands in a socket's writes and reads, above TLS, for as long as it is open. Where `SocketTap` makes
 * two streams for one request, this passes bytes on within the same turn, so that it costs little.
 */
export class SocketHook {
  readonly app: End;
  readonly network: End;
  private readonly socket: NodeSocket;
  private readonly owner: SocketOwner;
  private readonly surplus: Surplus;
  private readonly below: Pick<NodeSocket, 'push' | '_read'>;
  private readonly outbox: Outbox;
  private readonly undos: (() => void)[] = [];
  private ownBuffer: OwnBuffer | undefined;
  private heir: Heir | undefined;
  private appWrite: Done | undefined;
  private appFinal: Done | undefined;
  private hasCalledBack = false;
  private isShakingHands = false;
  /** Whether the app's first write came after the certificate was accepted. */
  private wroteWhenSecure = false;
  private wantsApp = true;
  private wantsNetwork = true;
  private isReading = false;
  /** Set once nothing more is to reach the network. */
  private isCutOff = false;
  private writesSinceCut = 0;

  constructor(socket: NodeSocket, owner: SocketOwner) {
    this.socket = socket;
    this.owner = owner;
    this.surplus = surplusOf(socket);
    this.below = { push: socket.push, _read: socket._read };
    this.outbox = new Outbox(socket, this.surplus, {
      holdsWrites: () => owner.holdsWrites(),
      drained: () => {
        owner.networkDrained();
        this.callAppBack();
      },
      ended: (error) => {
        const done = this.appFinal ?? ignore;
        this.appFinal = undefined;
        done(error);
        this.heir?.dismiss();
      },
    });
    this.app = {
      write: (parts) => this.deliver(parts),
      end: () => this.deliverEnd(),
      listen: (on) => {
        this.wantsApp = on;
        this.callAppBack();
      },
    };
    this.network = {
      write: (parts) => this.outbox.send(parts),
      end: () => this.outbox.end(),
      listen: (on) => this.listenToNetwork(on),
    };
    this.hook();
  }

  get isQuiet(): boolean {
    return (
      !this.outbox.isWriting &&
      !this.appWrite &&
      !this.appFinal &&
      (this.ownBuffer?.isEmpty ?? true)
    );
  }

  /** Whether the app has destroyed its socket, while the connection goes on. */
  get isOrphan(): boolean {
    return Boolean(this.heir);
  }

  /** Takes a write of the app's. */
  write(
    below: WriteGeneric,
    many: boolean,
    data: Part[] | Part['chunk'],
    encoding: string,
    done: Done,
  ): void {
    const parts = buffersOf(many, data, encoding);
    // A peer that has closed answers the first write with an RST, which fails the next.
    if (this.isCutOff && this.writesSinceCut++ > 0) return void done(writeError('EPIPE'));
    this.outbox.writeBelow = below;
    // Where it has waited for the connect. Node would count it twice.
    if (Object(this.socket)._pendingData) Object(this.socket)._pendingData = null;
    for (const part of parts) this.surplus._bytesDispatched += part.length;
    if (this.socket.encrypted && !this.hasCalledBack) this.awaitHandshake();
    this.owner.fromApp(parts);
    // Sending has done that already.
    if (!this.outbox.isWriting) this.socket._unrefTimer?.();
    this.appWrite = done;
    this.callAppBack();
  }

  hurry(sendRest: () => void): void {
    this.outbox.hurry(sendRest);
  }

  /** Ends the real connection, while the app's socket stays open. */
  cutOff(): void {
    this.network.end();
    this.isCutOff = true;
  }

  remove(): void {
    for (const undo of this.undos.splice(0)) undo();
    this.listenToNetwork(true);
  }

  private hook(): void {
    const { socket, owner } = this;
    const destroy = socket._destroy;
    const hooks: Methods = {
      push: (bytes: Buffer | null) => this.receive(bytes),
      _read: (size: number) => {
        if (!this.ownBuffer) owner.appDrained();
        if (this.wantsNetwork) this.below._read.call(socket, size);
      },
      _final: (done: Done) => {
        if (socket.connecting) return void socket.once('connect', () => socket._final(done));
        if (this.outbox.fin === 'done' || this.isCutOff) return done();
        this.appFinal = done;
        owner.fromApp(null);
      },
      _destroy: (cause: Error | null, done: Done) => {
        const { appWrite: waiting, isShakingHands } = this;
        const error = isShakingHands && !this.wroteWhenSecure ? metByWrite(cause) : cause;
        this.appWrite = undefined;
        this.remove();
        const isOut = this.hasCalledBack || this.wroteWhenSecure;
        if (isOut && leavesConnection(socket, error) && owner.outlives()) this.bequeath();
        else owner.closed(error);
        destroy.call(socket, error, done);
        if (this.heir && isShakingHands) waiting?.(null);
        else if (waiting) cancelWrite(socket, waiting, error, isShakingHands);
      },
    };
    if (hasOwnBuffer(socket)) {
      const ownBuffer = new OwnBuffer(socket, {
        received: (bytes) => this.receive(bytes),
        drained: () => owner.appDrained(),
      });
      this.ownBuffer = ownBuffer;
      this.undos.push(() => ownBuffer.remove());
    }
    for (const [key, hook] of Object.entries(hooks))
      this.undos.push(patchMethod(socket as unknown as Methods, key, () => hook));
  }

  /**
   * No write succeeds before the app has had its say on the certificate, so none outlives a refusal. Nor in the
   * turn of the handshake, in which some versions of Node send nothing.
   */
  private awaitHandshake(): void {
    this.isShakingHands = true;
    this.wroteWhenSecure = this.socket.secureConnecting === false;
    const goOn = async () => {
      await nextTurn();
      this.isShakingHands = false;
      soon(() => this.callAppBack());
    };
    if (Object(this.socket)._secureEstablished === false) this.socket.once('secure', goOn);
    else goOn();
  }

  private bequeath(): void {
    const { owner } = this;
    this.heir = new Heir(this.socket, this.outbox, owner);
    owner.appDrained();
    owner.fromApp(null);
  }

  private receive(bytes: Buffer | null): boolean {
    this.surplus.bytesRead -= bytes?.length ?? 0;
    this.isReading = true;
    try {
      this.owner.fromNetwork(bytes);
    } finally {
      this.isReading = false;
    }
    // Node stops reading on `false`.
    return this.wantsNetwork;
  }

  private listenToNetwork(on: boolean): void {
    const { socket } = this;
    if (on === this.wantsNetwork) return;
    this.wantsNetwork = on;
    if (on && !this.isReading && !socket.destroyed && !this.heir)
      this.below._read.call(socket, socket.readableHighWaterMark);
  }

  private deliver(parts: Buffer[]): boolean {
    const { socket } = this;
    let hasRoom = true;
    if (this.heir) return true;
    if (!this.isReading) socket._unrefTimer?.();
    for (const bytes of parts) {
      if (socket.destroyed) break;
      this.surplus.bytesRead += bytes.length;
      hasRoom = this.ownBuffer?.give(bytes) ?? this.below.push.call(socket, bytes);
    }
    return hasRoom;
  }

  private deliverEnd(): void {
    const { socket } = this;
    const end = () => {
      this.below.push.call(socket, null);
      socket.read(0);
    };
    if (socket.destroyed || this.heir) return;
    if (this.ownBuffer) this.ownBuffer.give(end);
    else end();
  }

  private callAppBack(): void {
    const done = this.appWrite;
    if (!done || this.outbox.isWriting || !this.wantsApp || this.isShakingHands) return;
    this.appWrite = undefined;
    this.hasCalledBack = true;
    done();
  }
}
