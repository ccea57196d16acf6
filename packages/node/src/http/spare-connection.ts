import { ignore } from '@mishap/core/internal';
import type { NodeSocket } from '../internals/socket.ts';
import type { SocketTap } from '../internals/socket-tap.ts';
import { type AgentDial, standIn } from '../internals/stand-in.ts';
import { hangUp } from '../wire/hang-up.ts';

const fingerprintOf = (socket: NodeSocket) => socket.getPeerCertificate?.()?.fingerprint256;

/**
 * A connection beside the client's own: for a copy of the request, or in place of one that the server
 * closed during a delay. The app cannot check its certificate, so it must show the one that the app
 * has accepted. `ownIsNew` says that the app may have yet to do so.
 */
export async function spareConnection(
  tap: SocketTap,
  dial: AgentDial,
  ownIsNew: boolean,
): Promise<NodeSocket> {
  const secure = Boolean(tap.socket.encrypted);
  if (secure && ownIsNew && !(await tap.accepted))
    throw tap.server.errored ?? hangUp('socket hang up');
  const accepted = fingerprintOf(tap.socket);
  // A `createConnection` may have only one connection to give.
  const held = standIn(secure, (attach, fail) =>
    dial((got) => (got.socket === tap.socket ? fail(hangUp('socket hang up')) : attach(got)), fail),
  );
  const { socket } = held;
  socket.on('error', ignore).once('secureConnect', () => {
    const shown = fingerprintOf(socket);
    if (accepted && shown && shown !== accepted) socket.destroy(hangUp('socket hang up'));
  });
  held.dial();
  return socket;
}
