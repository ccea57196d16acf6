import { EventEmitter } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { buffer } from 'node:stream/consumers';
import timers from 'node:timers/promises';
import tls from 'node:tls';
import zlib from 'node:zlib';
import { BROKEN_GZIP, CUT, TEXT } from '../conformance/portable/failures.ts';
import { makeCertificate } from './certificate.ts';
import { listen } from './listen.ts';

export const BINARY = Buffer.from(Array.from({ length: 200_000 }, (_, i) => (i * 7) % 256));
export const USER = { name: 'Ada', roles: ['admin'] };

const reset = (socket) => (socket._parent ?? socket).resetAndDestroy();
const text = { 'content-type': 'text/plain' };

/**
 * Waits, and then lets the client poll once however busy the process was: libuv reports an RST as a
 * plain end if it finds data and the RST in one poll.
 */
const pause = (ms) => timers.setTimeout(ms).then(() => timers.setImmediate());

function whole(res, body, headers = text, status = 200) {
  res.writeHead(status, { ...headers, 'content-length': Buffer.byteLength(body) }).end(body);
}

/** Sends the start of a body, and gives the client time to take it in. */
async function begin(res, headers) {
  res.writeHead(200, { ...text, ...headers }).write(TEXT.slice(0, CUT));
  await pause(400);
}
const declared = { 'content-length': TEXT.length };

function encoded(coding, compress) {
  return (res) =>
    whole(res, compress(JSON.stringify(USER)), {
      'content-type': 'application/json',
      'content-encoding': coding,
    });
}

/** By the first segment of the path. Each runs once the request has been read. */
const ROUTES = {
  ok: (res) => whole(res, TEXT),
  chunked: (res) => res.writeHead(200, text).end(TEXT),
  json: (res) => whole(res, JSON.stringify(USER), { 'content-type': 'application/json' }),
  binary: (res) => whole(res, BINARY, { 'content-type': 'application/octet-stream' }),
  empty: (res) => res.writeHead(204).end(),
  gzip: encoded('gzip', zlib.gzipSync),
  br: encoded('br', zlib.brotliCompressSync),
  deflate: encoded('deflate', zlib.deflateSync),
  repeated(res) {
    res.writeHead(418, 'Custom Reason', [
      'Set-Cookie',
      'a=1',
      'X-Twice',
      'one',
      'Set-Cookie',
      'b=2',
      'X-Twice',
      'two',
      'X-Latin',
      'caf\xe9',
    ]);
    res.end(Buffer.from('tea'));
  },
  events(res) {
    res.writeHead(200, { 'content-type': 'text/event-stream' });
    let n = 0;
    const timer = setInterval(() => res.write(`data: {"n":${n++}}\n\n`), 5);
    res.on('close', () => clearInterval(timer));
  },
  flood(res, seen) {
    const write = () => {
      seen.written = (seen.written ?? 0) + BINARY.length;
      res.write(BINARY, (error) => error || res.destroyed || setImmediate(write));
    };
    write();
  },
  redirect: (res, { query }) =>
    whole(res, '', { location: query.get('to') ?? '/ok' }, Number(query.get('status') ?? 302)),
  slow: (res) => timers.setTimeout(200).then(() => whole(res, TEXT)),
  /** Replies as the query says: `status`, `headers` as JSON, and `body` in hexadecimal. */
  say(res, { query }) {
    const headers = JSON.parse(query.get('headers') ?? '{}');
    whole(res, Buffer.from(query.get('body') ?? '', 'hex'), headers, Number(query.get('status')));
  },
  loop: (res) => whole(res, '', { location: '/loop' }, 302),

  reset: (res) => reset(res.socket),
  closed: (res) => res.socket.end(),
  'status-line': (res) => res.socket.end('HTTP/1.1 200 OK\r\n'),
  garbage: (res) => res.socket.end('some other protocol\r\n\r\n'),
  short: (res) => begin(res, declared).then(() => res.socket?.end()),
  'short-chunked': (res) => begin(res).then(() => res.socket?.end()),
  'reset-in-body': (res) => begin(res, declared).then(() => res.socket && reset(res.socket)),
  silent: () => {},
  stall: (res) => begin(res, declared),
  unavailable: (res) => whole(res, '', { 'retry-after': '1' }, 503),
  'broken-gzip': (res) => whole(res, BROKEN_GZIP, { ...text, 'content-encoding': 'gzip' }),
};

/**
 * Real servers that behave, and fail, as their paths say. `pages` adds static files. The trusted
 * certificate becomes this process's only root.
 */
export async function startOrigin(pages = {}) {
  const events = new EventEmitter();
  const requests = [];

  async function handle(req, res) {
    const { pathname, searchParams } = new URL(req.url, 'http://origin');
    if (pages[pathname])
      return whole(res, pages[pathname].body, { 'content-type': pages[pathname].type });
    const route = pathname.split('/')[1];
    const { method, url, headers, rawHeaders, socket } = req;
    const seen = { method, url, headers, rawHeaders, socket, query: searchParams, closed: false };
    requests.push(seen);
    res.on('close', () => Object.assign(seen, { closed: true }));
    res.sendDate = false;
    events.emit('request', seen);
    if (route === 'reset-upload')
      return req.once('data', () => pause(50).then(() => reset(socket)));
    req.on('data', (chunk) => events.emit('data', chunk));
    try {
      seen.body = await buffer(req);
    } catch {
      seen.cutOff = true;
      return;
    }
    (ROUTES[route] ?? ((reply) => whole(reply, 'not found', text, 404)))(res, seen);
  }

  const trusted = await makeCertificate('trusted');
  tls.setDefaultCACertificates([trusted.cert]);
  const settings = { keepAliveTimeout: 60_000 };
  const plain = await listen(http.createServer(settings, handle));
  const elsewhere = await listen(http.createServer(settings, handle));
  const secure = await listen(https.createServer({ ...settings, ...trusted }, handle), 'https');
  const untrusted = await listen(
    https.createServer(await makeCertificate('untrusted'), handle),
    'https',
  );
  // A port that a connected socket holds refuses connections, and no other test can take it.
  const holder = http
    .get(`${plain.url}/silent/holder`, { agent: false, localAddress: '127.0.0.1' })
    .on('error', () => {});
  const [{ socket }] = await EventEmitter.once(events, 'request');

  return {
    urls: {
      http: plain.url,
      elsewhere: elsewhere.url,
      https: secure.url,
      untrusted: untrusted.url,
      closedPort: socket.remotePort,
    },
    events,
    certificate: trusted.cert,
    /** The requests whose URL contains `tag`. */
    seen: (tag) => requests.filter((request) => request.url.includes(tag)),
    async close() {
      holder.destroy();
      await Promise.all([plain, elsewhere, secure, untrusted].map((server) => server.close()));
    },
  };
}
