import { EventEmitter } from 'node:events';
import http2 from 'node:http2';
import net from 'node:net';
import { duplexPair } from 'node:stream';
import timers from 'node:timers/promises';
import tls from 'node:tls';
import { afterAll, beforeAll } from 'vitest';
import { makeCertificate } from '../../support/certificate.ts';
import { listen } from '../../support/listen.ts';

const { NGHTTP2_NO_ERROR } = http2.constants;

/** A gRPC message. */
export function framed(payload) {
  const bytes = Buffer.from(payload);
  const prefix = Buffer.alloc(5);
  prefix.writeUInt32BE(bytes.length, 1);
  return Buffer.concat([prefix, bytes]);
}

/** As protobuf, a `BytesValue` of 100 letters, so that every client can take it. */
export const BODY = framed(Buffer.concat([Buffer.of(0x0a, 100), Buffer.alloc(100, 'a')]));
export const CUT = 40;
export const PATH = '/test.Service/Call';

const HEAD = { ':status': 200, 'content-type': 'application/grpc+proto' };

/** Lets the client take in what it has been sent. */
const pause = () => timers.setTimeout(100).then(() => timers.setImmediate());

function end(stream, rest, trailers = { 'grpc-status': '0', 'x-trailer': 'kept' }) {
  stream.once('wantTrailers', () => stream.sendTrailers(trailers)).end(rest);
}

function begin(stream, bytes = CUT) {
  stream.respond(HEAD, { waitForTrailers: true });
  stream.write(BODY.subarray(0, bytes));
  return pause();
}

/** By the request's `x-act`. Each runs once the request has been read, with the connection's own socket. */
const ACTS = {
  ok(stream) {
    stream.respond(HEAD, { waitForTrailers: true });
    end(stream, BODY);
  },
  reset: (stream, _, code) => stream.close(Number(code)),
  'reset-inside': (stream, _, code) => begin(stream).then(() => stream.close(Number(code))),
  goaway(stream, socket, code) {
    stream.session.goaway(Number(code));
    pause().then(() => (Number(code) === NGHTTP2_NO_ERROR ? ACTS.ok(stream) : socket.end()));
  },
  rst: (_, socket) => (socket._parent ?? socket).resetAndDestroy(),
  'rst-inside': (stream, socket) => begin(stream).then(() => ACTS.rst(stream, socket)),
  fin: (_, socket) => socket.unpipe().resume().end(),
  'fin-inside': (stream, socket) => begin(stream).then(() => ACTS.fin(stream, socket)),
  garbage: (_, socket) => socket.write('gibberish\r\n\r\n'.repeat(10)),
  hang() {},
  stall: (stream) => begin(stream),
  status: (stream, _, code) => stream.respond({ ':status': Number(code) }, { endStream: true }),
  grpc(stream, _, code, pushback) {
    const more = pushback && { 'grpc-retry-pushback-ms': pushback };
    const fields = { 'grpc-status': code, 'grpc-message': 'no caf%C3%A9, 100%25', ...more };
    stream.respond({ ...HEAD, ...fields }, { endStream: true });
  },
  /** Node resets a stream that nobody has read, once its reply is out. */
  early(stream) {
    stream.respond({ ':status': 413 });
    stream.end('too large');
  },
  /** Gives each message back as it comes. */
  echo(stream) {
    stream.respond(HEAD, { waitForTrailers: true });
    stream.on('end', () => end(stream)).pipe(stream, { end: false });
  },
};

/** The frames of one turn leave together, as from a session on the socket. curl 7 loses a late one after a GOAWAY. */
function writeWithTurn(socket, data) {
  socket.cork();
  socket.write(data);
  setImmediate(() => socket.uncork());
}

/** An HTTP/2 server that really misbehaves, with and without TLS. A stream that acts `sibling` waits for `release`. */
export async function startHttp2Origin(identity) {
  const events = new EventEmitter();
  const requests = [];
  const waiting = [];
  const servers = [];
  const origin = { events, requests, identity, ca: identity.cert, connections: 0, acts: [] };

  function accept(socket) {
    // Through a pair, since nothing can be written past a session that has the socket itself.
    const [outer, inner] = duplexPair();
    socket
      .on('error', () => {})
      .pipe(outer)
      .on('data', (data) => socket.writable && writeWithTurn(socket, data));
    socket.on('close', () => inner.destroy());
    const session = http2.performServerHandshake(inner).on('error', () => {});
    const connection = ++origin.connections;
    session.on('stream', async (stream, headers) => {
      const [act, ...details] = (origin.acts.shift() ?? headers['x-act'] ?? 'ok').split(' ');
      const request = { headers, stream, connection, body: '' };
      requests.push(request);
      stream
        .on('error', () => {})
        .on('trailers', (trailers) => Object.assign(request, { trailers }));
      if (act === 'echo' || act === 'early') return ACTS[act](stream);
      stream.on('data', (chunk) => {
        request.body += chunk.toString('latin1');
      });
      stream.on('end', async () => {
        // A client that has yet to acknowledge the settings might meet the RST as it writes.
        if (act === 'rst' && session.pendingSettingsAck)
          await new Promise((resolve) => session.once('localSettings', resolve));
        if (stream.closed) return;
        if (act !== 'sibling') return ACTS[act](stream, socket, ...details);
        waiting.push(stream);
        events.emit('sibling');
      });
    });
  }

  servers.push(await listen(net.createServer(accept)));
  servers.push(
    await listen(tls.createServer({ ...identity, ALPNProtocols: ['h2'] }, accept), 'https'),
  );
  return Object.assign(origin, {
    h2c: servers[0].url,
    url: servers[1].url,
    release() {
      for (const stream of waiting.splice(0))
        if (!stream.closed && !stream.destroyed) ACTS.ok(stream);
    },
    close: () => Promise.all(servers.map((server) => server.close())),
  });
}

export function useHttp2Origin() {
  const origin = {};
  beforeAll(
    async () => void Object.setPrototypeOf(origin, await startHttp2Origin(await makeCertificate())),
  );
  afterAll(() => origin.close());
  return origin;
}
