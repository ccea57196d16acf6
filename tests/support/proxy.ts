import http from 'node:http';
import { connect } from 'node:net';
import { listen } from './listen.ts';

/**
 * A forward proxy, to loopback only. `targets` lists what it was asked for, and `openings` the first
 * bytes in each tunnel.
 */
export async function startProxy() {
  const targets = [];
  const openings = [];
  const server = http.createServer((req, res) => {
    targets.push(req.url);
    res.end('from the proxy');
  });
  server.on('connect', (req, client) => {
    targets.push(req.url);
    const upstream = connect(Number(req.url.split(':')[1]), '127.0.0.1', () => {
      client.write('HTTP/1.1 200 Connection Established\r\n\r\n');
      client.once('data', (bytes) => openings.push(bytes));
      client.pipe(upstream).pipe(client);
    });
    client.on('close', () => upstream.destroy());
    upstream.on('error', () => client.destroy());
  });
  return { ...(await listen(server)), targets, openings };
}
