import dns from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { type Peer, socketError } from '@mishap/adapter';
import { nextTurn, soon } from '../wire/next-turn.ts';
import type { Dial } from './client-sockets.ts';
import { openOwn } from './own-connections.ts';
import type { Handle, NodeSocket } from './socket.ts';

interface ConnectRequest {
  oncomplete(status: number, handle: Handle, request: this, reads: false, writes: false): void;
}

/** Makes a socket wait as one that is connecting does. It may have been used and closed before. */
export function awaitDial(socket: NodeSocket): void {
  if (socket.destroyed) {
    Object.assign(socket, { _handle: null, _peername: null, _sockname: null });
    Object(socket)._undestroy();
  }
  socket.connecting = true;
}

/**
 * Connects, and has the handle report a failure for each address in place of trying it. So Node builds
 * the error, which for a name with several addresses is an `AggregateError`.
 */
export function failDial(
  socket: NodeSocket,
  kind: 'refused' | 'connect-timeout',
  peer: Peer,
  dial: Dial,
  lookup: LookupFunction = (...args) => openOwn(() => dns.lookup(...args)),
): void {
  const error = socketError(kind, peer) as Error & { errno: number };
  function failAttempt(): void {
    const handle = socket._handle as Handle;
    const fail = (request: ConnectRequest) => {
      nextTurn().then(() =>
        soon(() => request.oncomplete(error.errno, handle, request, false, false)),
      );
      return 0;
    };
    Object.assign(handle, { connect: fail, connect6: fail });
  }
  // Node before 20.12 tells of no attempts.
  const failLate = () => socket.destroy(error);
  socket.on('connectionAttempt', failAttempt).prependOnceListener('connect', failLate);
  socket.prependOnceListener('close', () =>
    socket.off('connectionAttempt', failAttempt).off('connect', failLate),
  );
  dial(isIP(peer.host) ? undefined : { lookup: orLoopback(lookup) });
}

/** The fault needs no network, so a name that does not exist fails in the same way. */
function orLoopback(lookup: LookupFunction): LookupFunction {
  const address = '127.0.0.1';
  return (name, options, done) =>
    lookup(name, options, (error, ...found) =>
      error
        ? done(null, options.all ? [{ address, family: 4 }] : address, 4)
        : done(null, ...found),
    );
}
