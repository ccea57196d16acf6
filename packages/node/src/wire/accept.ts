import { type IncomingMessage, type Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { ignore } from '@mishap/core/internal';
import { Relay } from './relay.ts';

/** Hands every kind of request that `server` gets to `handle`, with nothing answered for it. */
export function acceptAll(
  server: Server,
  handle: (relay: Relay) => void,
  mayUpgrade: (incoming: IncomingMessage) => boolean = () => true,
): void {
  const accept = (owesContinue: boolean) => (incoming: IncomingMessage, outgoing: ServerResponse) =>
    handle(new Relay(incoming, outgoing, owesContinue));

  function acceptTunnel(incoming: IncomingMessage, socket: Socket, head: Buffer): void {
    // Node has let go of the socket, and no longer handles its errors or ends it.
    socket.on('error', ignore);
    // A client that leaves before there is a tunnel.
    socket.once('end', () => socket.listenerCount('data') === 0 && socket.destroy());
    if (head.length > 0) socket.unshift(head);
    const outgoing = new ServerResponse(incoming);
    outgoing.shouldKeepAlive = false;
    outgoing.assignSocket(socket);
    outgoing.on('finish', () => socket.destroySoon());
    handle(new Relay(incoming, outgoing, false));
  }

  server.on('request', accept(false));
  server.on('checkExpectation', accept(false));
  server.on('checkContinue', accept(true));
  // Newer versions of Node ask first. For the others, the request is parsed again without its offer.
  Object.assign(server, { shouldUpgradeCallback: mayUpgrade });
  server.on('upgrade', (incoming, socket: Socket, head) => {
    if (mayUpgrade(incoming)) return acceptTunnel(incoming, socket, head);
    const { method, url, httpVersion, rawHeaders } = incoming;
    const fields = rawHeaders.flatMap((name, i) =>
      i % 2 || /^upgrade$/i.test(name) ? [] : `${name}: ${rawHeaders[i + 1]}\r\n`,
    );
    socket.unshift(
      Buffer.concat([
        Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${fields.join('')}\r\n`, 'latin1'),
        head,
      ]),
    );
    server.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket);
  });
  server.on('connect', acceptTunnel);
}
