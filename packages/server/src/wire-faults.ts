import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { GARBAGE } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { transportOf } from '@mishap/node/internal';

/** How long a client gets to see the end of a connection and close its own side. */
const LINGER = 5000;

/** Sends a TCP RST. */
export function reset(socket: Socket): void {
  // Only the socket beneath TLS can.
  const tcp = transportOf(socket);
  try {
    if (!tcp.destroyed) tcp.resetAndDestroy();
  } catch {
    // A Unix socket has no RST.
  }
  socket.destroy();
}

/** Sends `last` and a FIN. */
export function finish(socket: Socket, last = ''): void {
  if (socket.destroyed) return;
  socket.end(last);
  const timer = setTimeout(() => socket.destroy(), LINGER).unref();
  socket.once('close', () => clearTimeout(timer));
}

/** Makes a crash happen on the request's connection. */
export function breakConnection(
  req: IncomingMessage,
  kind: CrashKind,
  warn: (message: string) => void,
): void {
  if (kind === 'closed' || kind === 'garbage') {
    // Closing with bytes unread would send an RST in place of the FIN.
    req.removeAllListeners('readable').resume();
    finish(req.socket, kind === 'garbage' ? GARBAGE : '');
    return;
  }
  if (kind !== 'reset')
    warn(
      `a server cannot cause crash('${kind}') on a connection that it has accepted, so it resets the connection`,
    );
  reset(req.socket);
}
