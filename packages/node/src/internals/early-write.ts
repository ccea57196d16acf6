import { patchMethod } from '@mishap/adapter';
import { nextTurn, soon } from '../wire/next-turn.ts';
import type { Acknowledger } from './acknowledger.ts';
import type { Done, NodeSocket } from './socket.ts';
import { cancelWrite, closedAtConnect, closedEarly, metByWrite } from './write-errors.ts';

/** Has the app's write to a tapped socket wait for the connect as in Node, and fail by how far that has got. */
export class EarlyWrite {
  /** Node's one-time listener that makes a write at the connect. It is to run where the app's own write would have. */
  private firstWrite: (() => void) | undefined;
  private readonly socket: NodeSocket;
  private readonly acks: Acknowledger;
  private readonly hasFailed: () => boolean;
  /** Set once the write waits only for the handshake. */
  private unpatch: (() => void) | undefined;

  /** `hasFailed` tells of a failed connect that the app has yet to hear of. */
  constructor(socket: NodeSocket, acks: Acknowledger, hasFailed: () => boolean) {
    this.socket = socket;
    this.acks = acks;
    this.hasFailed = hasFailed;
  }

  /** The app has written. */
  wait(): void {
    const { socket, acks } = this;
    if (acks.isConnected || this.hasFailed()) return;
    if (socket.connecting) this.listen('connect', this.onConnect);
    else if (socket.secureConnecting) this.awaitHandshake();
    else acks.isConnected = true;
  }

  /** Runs `write`, which is a real one. */
  around(write: () => void): void {
    if (this.acks.isConnected) return void write();
    const earlier = this.socket.rawListeners('connect');
    write();
    this.firstWrite = this.socket
      .rawListeners('connect')
      .find((one) => 'listener' in one && !earlier.includes(one)) as (() => void) | undefined;
  }

  /** The error that the connect would have failed with, had the write not been held. */
  errorFor(error: Error): Error {
    return this.unpatch ? metByWrite(error) : error;
  }

  stop(): void {
    this.socket.off('connect', this.onConnect).off('secureConnect', this.onSecure);
    this.unpatch?.();
  }

  /** Call it as the socket is destroyed. */
  fail(done: Done | undefined, error: Error | null): void {
    const { socket } = this;
    if (!done) return;
    if (this.unpatch) cancelWrite(socket, done, error, true);
    else socket.once('close', () => done(closedEarly()));
  }

  /** Calls back for a write that is still waiting when the socket has closed. */
  drop(): void {
    const { acks } = this;
    const done = acks.withdraw();
    if (done) soon(() => done(acks.isConnected && !acks.isUnconfirmed ? null : closedEarly()));
  }

  /** An effect that reads the request lets many writes through before the connect. */
  private listen(event: string, listener: () => void): void {
    if (this.socket.listenerCount(event, listener) === 0) this.socket.once(event, listener);
  }

  private awaitHandshake(): void {
    const { socket, acks } = this;
    this.listen('secureConnect', this.onSecure);
    this.unpatch ??= patchMethod(socket, '_destroy', (destroy) => (error, done) => {
      if (!acks.isConnected) this.fail(acks.withdraw(), error);
      destroy.call(socket, error, done);
    });
  }

  private readonly onConnect = (): void => {
    const { socket, acks } = this;
    if (socket.destroyed) return void acks.withdraw()?.(closedAtConnect());
    if (this.hasFailed()) return;
    if (socket.encrypted) return void this.awaitHandshake();
    this.firstWrite?.();
    acks.onConnect();
  };

  /** TLS sends nothing until the event's listeners have had their say, and from Node 26 not until its handshake has returned. */
  private readonly onSecure = (): void => {
    if (!this.socket.destroyed && !this.hasFailed()) nextTurn().then(() => this.acks.onConnect());
  };
}
