import { once } from 'node:events';

const usedPorts = new Set();

/** Clients remember things by port, such as what ALPN gave, so no port serves twice in a process. */
async function listenAfresh(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  if (!usedPorts.has(port)) return void usedPorts.add(port);
  server.close();
  await once(server, 'close');
  await listenAfresh(server);
}

/** Starts a server on a loopback port. Closing it drops every connection. */
export async function listen(server, scheme = 'http') {
  const sockets = new Set();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('error', () => {}).on('close', () => sockets.delete(socket));
  });
  await listenAfresh(server);
  async function close() {
    server.close();
    for (const socket of sockets) socket.destroy();
  }
  return {
    url: `${scheme}://127.0.0.1:${server.address().port}`,
    server,
    sockets,
    close,
    [Symbol.asyncDispose]: close,
  };
}
