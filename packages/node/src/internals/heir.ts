import { Socket } from 'node:net';
import { ignore } from '@mishap/core/internal';
import { idleHandle } from './idle-handle.ts';
import type { Outbox } from './outbox.ts';
import { markOwn } from './own-connections.ts';
import { type NodeSocket, transportOf } from './socket.ts';

// Taken at import, since a test may fake it.
const { setTimeout } = globalThis;

/** Milliseconds for which a peer may take nothing before it is given up. */
const PATIENCE = 60_000;
/** And that it gets to close its side, once it has been sent all. */
const LINGER = 1000;

interface Listener {
  fromNetwork(bytes: Buffer): void;
  closed(error: null): void;
}

/** Whether a socket that is being destroyed leaves a connection behind on which the kernel would go on sending. */
export function leavesConnection(socket: NodeSocket, error: Error | null): boolean {
  const transport = transportOf(socket);
  const isBroken = /^(read|write|shutdown)$/.test(Object(error).syscall);
  return (
    Boolean(socket._handle?.writeBuffer) &&
    !socket.connecting &&
    !isBroken &&
    !Object(socket).resetAndClosing &&
    (transport === socket || !transport.destroyed)
  );
}

/**
 * Has the connection of a socket that the app has destroyed, until the rest has been sent. A write that has
 * reported success would be in the kernel's buffer, and leave after the close as well.
 */
export class Heir {
  private readonly socket: NodeSocket;
  private readonly outbox: Outbox;
  private readonly listener: Listener;

  constructor(destroyed: NodeSocket, outbox: Outbox, listener: Listener) {
    this.outbox = outbox;
    this.listener = listener;
    this.socket = takeOver(destroyed, (bytes) => listener.fromNetwork(bytes))
      .on('end', () => this.dismiss())
      .on('close', () => listener.closed(null));
    outbox.moveTo(this.socket);
  }

  /** Closes, if the FIN has left. To do that before the peer would answer its replies with an RST. */
  dismiss(): void {
    const { socket } = this;
    if (this.outbox.fin !== 'done') return;
    this.listener.closed(null);
    if (socket.readable) setTimeout(() => socket.destroy(), LINGER).unref();
    else socket.destroy();
  }
}

/** Lets a write finish, though its socket is being destroyed. Give the result the last bytes once it has. */
export function outliveSocket(socket: NodeSocket): (last: Buffer) => void {
  const heir = takeOver(socket, ignore);
  return (last) => void heir.end(last, () => setTimeout(() => heir.destroy(), LINGER).unref());
}

/** Moves the handle to a new socket, which does not keep the process alive. */
function takeOver(socket: NodeSocket, onBytes: (bytes: Buffer) => void): NodeSocket {
  const { _handle: handle, ssl } = Object(socket);
  const { bytesRead, bytesWritten } = handle;
  socket._handle = { ...idleHandle(), bytesRead, bytesWritten };
  // The handle may be reading into a buffer of the app's, and only another can replace that.
  const onread = {
    buffer: Buffer.allocUnsafe(2 ** 16),
    callback: (size: number, buffer: Buffer) => onBytes(Buffer.from(buffer.subarray(0, size))),
  };
  const heir = new Socket({ handle, onread, allowHalfOpen: true } as object) as NodeSocket;
  if (ssl) {
    // Whichever socket has this frees the TLS session as it closes.
    Object.assign(heir, { ssl, encrypted: true });
    Object.assign(socket, { ssl: null });
  }
  markOwn(heir);
  return heir
    .on('error', ignore)
    .setTimeout(PATIENCE, () => heir.destroy())
    .resume()
    .unref();
}
