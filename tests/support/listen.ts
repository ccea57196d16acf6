import { once } from 'node:events';

/** Starts a server on a loopback port. Closing it drops every connection. */
export async function listen(server, scheme = 'http') {
  const sockets = new Set();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('error', () => {}).on('close', () => sockets.delete(socket));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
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
