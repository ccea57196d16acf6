import { once } from 'node:events';
import { WebSocket, WebSocketServer } from 'ws';

/** Sends the prices from the one that `?from` names, each with its number, and then closes. */
export async function serveFeed(prices) {
  const server = new WebSocketServer({ port: 0, host: '127.0.0.1' });
  server.on('connection', (socket, { url }) => {
    const from = Number(new URL(url, 'ws://feed').searchParams.get('from'));
    socket.on('error', () => {});
    for (const [n, price] of prices.entries())
      if (n >= from) socket.send(JSON.stringify({ n, price }));
    socket.close(1000);
  });
  await once(server, 'listening');
  return { url: `ws://127.0.0.1:${server.address().port}/prices`, close: () => server.close() };
}

/** Reads a feed to its end. After a gap or a failure, it connects again and asks for what is missing. */
export async function readFeed(url) {
  const prices = [];
  for (let attempt = 0; attempt < 10; attempt++) {
    const socket = new WebSocket(`${url}?from=${prices.length}`);
    let hasGap = false;
    socket.on('message', (data) => {
      const { n, price } = JSON.parse(data);
      hasGap ||= n > prices.length;
      if (n === prices.length) prices.push(price);
    });
    const code = await new Promise((resolve) => socket.on('close', resolve).on('error', () => {}));
    if (code === 1000 && !hasGap) return prices;
    await new Promise((resolve) => setTimeout(resolve, 10 * 2 ** attempt));
  }
  throw new Error('the feed keeps failing');
}
