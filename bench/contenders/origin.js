import { once } from 'node:events';
import net from 'node:net';

export const GIB = 2 ** 30;

const SMALL =
  'HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: 11\r\n\r\n{"ok":true}';
const MEDIUM = Buffer.from(
  `HTTP/1.1 200 OK\r\nContent-Length: 300000\r\n\r\n${'x'.repeat(300_000)}`,
);
const BLOCK = Buffer.alloc(2 ** 16, 'x');

async function sendLarge(socket) {
  socket.write(`HTTP/1.1 200 OK\r\nContent-Length: ${GIB}\r\n\r\n`);
  for (let sent = 0; sent < GIB; sent += BLOCK.length)
    if (!socket.write(BLOCK)) await once(socket, 'drain');
}

/** Keeps eight connections to a proxy busy, and gives the µs per request. */
async function load({ port, ms }, connections) {
  if (!connections.has(port))
    connections.set(
      port,
      Array.from({ length: 8 }, () => net.connect(port, '127.0.0.1').on('error', () => {})),
    );
  const start = performance.now();
  let count = 0;
  const lane = (socket) =>
    new Promise((resolve, reject) => {
      const ask = () =>
        socket.write(
          `GET /api/orders/${start}-${count++} HTTP/1.1\r\nHost: bench\r\nAccept: */*\r\n\r\n`,
        );
      socket.on('data', (data) => {
        if (data.includes('HTTP/1.1 5')) reject(new Error(`${data}`));
        if (!data.includes('true}')) return;
        if (performance.now() - start < ms) ask();
        else resolve(socket.removeAllListeners('data'));
      });
      ask();
    });
  await Promise.all(connections.get(port).map(lane));
  return ((performance.now() - start) * 1000) / count;
}

/** A server that does next to nothing, so that the contender is what limits the load. */
export async function origin() {
  const server = net.createServer({ noDelay: true }, (socket) => {
    socket
      .on('error', () => {})
      .on('data', (data) =>
        data.includes('GET /large')
          ? sendLarge(socket).catch(() => {})
          : socket.write(data.includes('GET /medium') ? MEDIUM : SMALL),
      );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const connections = new Map();
  return (request) =>
    request.port ? load(request, connections) : `http://127.0.0.1:${server.address().port}`;
}
