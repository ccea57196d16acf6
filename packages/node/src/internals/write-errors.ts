// What Node gives the callback of a write that a socket's end has overtaken.
import { constants } from 'node:os';
import { faultKind } from '@mishap/core';
import { overhear } from './overhear.ts';
import type { Done, NodeSocket } from './socket.ts';

export const writeError = (code: 'EPIPE' | 'ECANCELED' | 'EBADF' | 'EPROTO', more = ''): Error =>
  Object.assign(new Error(`write ${code}${more}`), {
    errno: -constants.errno[code],
    code,
    syscall: 'write',
  });

/** For a write that waited for the connect. */
export const closedEarly = (): Error =>
  Object.assign(new Error('Socket closed before the connection was established'), {
    code: 'ERR_SOCKET_CLOSED_BEFORE_CONNECTION',
  });

/** For one whose turn came at the connect, after a listener had destroyed the socket. */
export const closedAtConnect = (): Error =>
  Object.assign(new Error('Socket is closed'), { code: 'ERR_SOCKET_CLOSED' });

/** If a write waits for the handshake, it is that write which meets an error of OpenSSL's. */
export const metByWrite = <E extends Error | null>(error: E): E | Error =>
  error && 'library' in error ? writeError('EPROTO', ` ${error.message}`) : error;

/** Call it as the socket is destroyed. A write that has not failed by itself is told just before the socket's `close`. */
export function cancelWrite(
  socket: NodeSocket,
  done: Done,
  error: Error | null,
  isInHandshake: boolean,
): void {
  if (Object(error).syscall === 'write') return void done(error);
  // After a handshake that was finished and then refused, TLS goes on to write to a closed socket.
  const wasRefused = () => Object(socket)._secureEstablished || faultKind(error) === 'tls';
  const stop = overhear(socket, ['close'], () => {
    stop();
    done(writeError(isInHandshake && wasRefused() ? 'EBADF' : 'ECANCELED'));
  });
}
