import dns from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { type Peer, patchMethod, socketError } from '@mishap/adapter';
import { nextTurn, soon } from '../wire/next-turn.ts';
import type { WriteGeneric } from './client-sockets.ts';
import { openOwn } from './own-connections.ts';
import type { ConnectRequest, Dial } from './paused-connect.ts';
import { PretendedConnect } from './pretended-connect.ts';
import type { Handle, NodeSocket } from './socket.ts';

// Taken at import, since a test may fake them.
const { setTimeout, clearTimeout } = globalThis;

/** Milliseconds that a client which waits for the server's greeting gets to set itself up. */
const SETTLING = 50;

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
  if (isIP(peer.host)) failAttempt();
  dial(orLoopback(lookup));
}

/**
 * Lets a socket connect to a server that is not there, and calls `fail` once the client has written or has
 * had time to. No network is quicker, and clients add their listeners only after they have awaited the connect.
 */
export function acceptInVain(socket: NodeSocket, peer: Peer, fail: () => void): void {
  let isDue = true;
  const strike = () => {
    clearTimeout(timer);
    if (isDue) nextTurn().then(() => soon(() => socket.destroyed || fail()));
    isDue = false;
  };
  const timer = setTimeout(strike, SETTLING);
  const swallow: WriteGeneric = (_many, _data, _encoding, done) => {
    // In a later turn, or a writer with no end would keep the failure out.
    nextTurn().then(() => soon(done));
    strike();
  };
  const pretended = new PretendedConnect(socket);
  const undo = patchMethod(Object(socket), '_writeGeneric', () => swallow);
  socket.prependOnceListener('close', () => {
    clearTimeout(timer);
    undo();
  });
  pretended.begin(peer, 'connect', []);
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
