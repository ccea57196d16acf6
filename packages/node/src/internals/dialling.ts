import { faultKind } from '@mishap/core';
import { nextTurn } from '../wire/next-turn.ts';
import { idleHandle } from './idle-handle.ts';
import { mocksConnections } from './mocks.ts';
import { type NodeSocket, unguardHandshake } from './socket.ts';

/** Follows the real connect of a tapped socket, with its handshake, and tells the network's failures from the app's. */
export class Dialling {
  isUnderWay = false;
  private readonly socket: NodeSocket;
  private readonly lastEvent: string;
  private readonly onConnect: () => void;

  constructor(socket: NodeSocket, onConnect: () => void) {
    this.socket = socket;
    this.lastEvent = socket.encrypted ? 'secureConnect' : 'connect';
    this.onConnect = onConnect;
  }

  begin(): void {
    this.isUnderWay = true;
    this.socket.once(this.lastEvent, this.onLastEvent);
  }

  stop(): void {
    this.socket.off(this.lastEvent, this.onLastEvent);
  }

  /** Has TLS make its own error of an end in the handshake. Says whether it was one. */
  failsAtEnd(): boolean {
    const guard = this.isUnderWay && unguardHandshake(this.socket);
    if (guard) guard.call(this.socket);
    return Boolean(guard);
  }

  /** Whether it is the network that destroys the socket with this error. */
  isNetworkError(error: Error, isByNode: () => boolean): boolean {
    const { syscall } = Object(error);
    if (!this.isUnderWay) return Boolean(syscall) && !this.socket.connecting;
    // A connect can fail with any error, as with that of the app's own `lookup`.
    return Boolean(syscall || faultKind(error)) || mocksConnections() || isByNode();
  }

  /**
   * Ends a connection that failed to come about, at once and as `destroy` would have. A request that
   * waits behind a refused certificate must never be sent.
   */
  giveUp(): void {
    const { socket } = this;
    const handle = socket._handle;
    this.isUnderWay = false;
    Object.assign(socket, { _handle: idleHandle(), connecting: false, _hadError: false });
    handle?.close();
  }

  /** Until the event's listeners have had their say, one of them may still refuse the connection. */
  private readonly onLastEvent = (): void => {
    this.onConnect();
    nextTurn().then(() => {
      this.isUnderWay = false;
    });
  };
}
