import { type IncomingMessage, type Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { ignore } from '@mishap/core/internal';
import { keepHalfClosedConnections } from '@mishap/node/internal';
import { watchForLeaving } from './half-close.ts';
import type { Accepted } from './server-outgoing.ts';

/** Hands every kind of request that `server` gets to `handle`, with nothing answered for it. */
export function acceptAll(
  server: Server,
  handle: (accepted: Accepted) => void,
  mayUpgrade: (req: IncomingMessage) => boolean,
): void {
  const accept = (owesContinue: boolean) => (req: IncomingMessage, res: ServerResponse) => {
    watchForLeaving(res);
    handle({ req, res, owesContinue });
  };

  function acceptTunnel(req: IncomingMessage, socket: Socket, head: Buffer): void {
    // Node has let go of the socket, and no longer handles its errors or ends it.
    socket.on('error', ignore);
    // A client that leaves before there is a tunnel.
    socket.once(
      'end',
      () =>
        socket.listenerCount('data') + socket.listenerCount('readable') === 0 && socket.destroy(),
    );
    if (head.length > 0) socket.unshift(head);
    const res = new ServerResponse(req);
    res.shouldKeepAlive = false;
    res.assignSocket(socket);
    res.on('finish', () => socket.destroySoon());
    handle({ req, res, owesContinue: false });
  }

  keepHalfClosedConnections(server);
  // Node would drop the headers past the 2,000th.
  server.maxHeadersCount = 0;
  server.on('request', accept(false));
  server.on('checkExpectation', accept(false));
  server.on('checkContinue', accept(true));
  // Newer versions of Node ask first. For the others, the request is parsed again without its offer.
  Object.assign(server, { shouldUpgradeCallback: mayUpgrade });
  server.on('upgrade', (req, socket: Socket, head) => {
    if (mayUpgrade(req)) return acceptTunnel(req, socket, head);
    const { method, url, httpVersion, rawHeaders } = req;
    const fields = rawHeaders.flatMap((name, i) =>
      i % 2 || /^upgrade$/i.test(name) ? [] : `${name}: ${rawHeaders[i + 1]}\r\n`,
    );
    socket.unshift(
      Buffer.concat([
        Buffer.from(`${method} ${url} HTTP/${httpVersion}\r\n${fields.join('')}\r\n`, 'latin1'),
        head,
      ]),
    );
    server.emit('connection', socket);
  });
  server.on('connect', acceptTunnel);
}
