import { once } from 'node:events';
import http2 from 'node:http2';
import { patchHttp2 } from 'mishap/http2';
import { SCENARIOS } from './loopback.js';
import { expectStatus, timed } from './timing.js';

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

const get = (session, path) =>
  new Promise((resolve, reject) => {
    const stream = session.request({ ':path': path }).on('error', reject);
    stream.on('response', (head) => stream.resume().on('end', () => resolve(head[':status'])));
  });

/** Eight streams at a time on one connection. */
const load = (session) =>
  timed(
    (n) => `/api/orders/${n}`,
    async (path) => expectStatus(await get(session, path), 200),
    { batch: 160, concurrency: 8 },
  );

/** A server that does next to nothing. Asked with a port, it puts load on the proxy there. */
export async function origin({ trailers }) {
  const server = http2.createServer().on('stream', (stream) => {
    const head = { ':status': 200, 'content-type': 'application/json' };
    stream.on('error', () => {}).respond(head, { waitForTrailers: trailers });
    if (trailers) stream.on('wantTrailers', () => stream.sendTrailers({ 'grpc-status': '0' }));
    stream.end('{"ok":true}');
  });
  const own = await listening(server.on('sessionError', () => {}));
  const loads = new Map();
  return ({ port, ms }) => {
    if (!port) return `http://127.0.0.1:${own}`;
    if (!loads.has(port))
      loads.set(port, load(http2.connect(`http://127.0.0.1:${port}`).on('error', () => {})));
    return loads.get(port)({ ms });
  };
}

export function client({ mode, origin }) {
  const chaos = SCENARIOS[mode]();
  if (chaos) patchHttp2(chaos);
  return load(http2.connect(origin));
}

/** As the HTTP/1.1 clients are: `get` reads a reply and gives its status. */
export function http2Client(chaos) {
  patchHttp2(chaos);
  let session;
  return {
    get(url) {
      const { origin, pathname } = new URL(url);
      session ??= http2.connect(origin);
      return get(session, pathname);
    },
  };
}

export async function mishapProxy({ origin }) {
  const { startServer } = await import('mishap/server');
  const upstream = origin.replace('http', 'h2c');
  const { port } = await startServer(SCENARIOS.unmatched(), { upstream });
  return () => port;
}

/** The least that gRPC needs of a relay: bodies both ways, and the reply's trailers. */
export async function relay({ origin }) {
  const upstream = http2.connect(origin);
  const server = http2.createServer().on('stream', (stream, headers) => {
    const real = upstream.request(headers, { endStream: stream.endAfterHeaders });
    let trailers = {};
    if (!stream.endAfterHeaders) stream.pipe(real);
    real.on('trailers', (fields) => {
      trailers = fields;
    });
    real.on('response', (head) => {
      stream.respond(head, { waitForTrailers: true });
      real.pipe(stream.on('wantTrailers', () => stream.sendTrailers(trailers)));
    });
  });
  const port = await listening(server);
  return () => port;
}
