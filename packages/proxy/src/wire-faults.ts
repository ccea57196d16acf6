import type { IncomingMessage } from 'node:http';
import type { ServerHttp2Session, ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import { GARBAGE, http2Fault } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { untranslatedKind } from '@mishap/core/internal';
import {
  INTERNAL_ERROR,
  isHangUp,
  nextTurn,
  PROTOCOL_ERROR,
  resetWith,
  socketOf,
  transportOf,
} from '@mishap/node/internal';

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
  if (last) socket.write(last);
  socket.end();
  const timer = setTimeout(() => socket.destroy(), LINGER).unref();
  socket.once('close', () => clearTimeout(timer));
}

/** How long a client gets to answer a ping. */
const PING = 100;

/** Waits for the client to have read what it was sent, and to have sent its own greeting, which a crash would race. */
export function caughtUp({ session }: ServerHttp2Stream): Promise<unknown> {
  return new Promise((resolve) => {
    if (!session || session.destroyed) return resolve(undefined);
    setTimeout(resolve, PING).unref();
    // Node mishandles a reset that is made while it is reading.
    session.ping(() => resolve(nextTurn()));
  });
}

/** Plays a failure that has a frame of its own in HTTP/2. Says whether it has. */
export function breakStream(stream: ServerHttp2Stream, error: unknown): boolean {
  const kind = untranslatedKind(error);
  const fault = http2Fault(error);
  // Bytes cannot be written past node:http2, so the server says that it has met garbage.
  if (fault?.frame === 'goaway' || kind === 'garbage') {
    const session = stream.session as ServerHttp2Session;
    session.goaway(fault?.code ?? PROTOCOL_ERROR);
    setImmediate(finish, socketOf(session) as Socket);
  } else if (fault) resetWith(stream, fault.code);
  // The failure of one reply, as when it is too large, is no reason to end the others.
  else if (!kind && stream.headersSent && !isHangUp(error) && Object(error).code !== 'ECONNRESET')
    resetWith(stream, INTERNAL_ERROR);
  else return false;
  return true;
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
  warnOfStandIn(kind, warn);
  reset(req.socket);
}

export function warnOfStandIn(kind: CrashKind, warn: (message: string) => void): void {
  if (kind !== 'reset')
    warn(
      `a server cannot cause crash('${kind}') on a connection that it has accepted, so it resets the connection`,
    );
}
