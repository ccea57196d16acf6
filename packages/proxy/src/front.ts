import http from 'node:http';
import http2 from 'node:http2';
import type { Socket } from 'node:net';
import tls from 'node:tls';
import { ignore } from '@mishap/core/internal';
import { ROOMY } from '@mishap/node/internal';
import { MAX_HEADER_SIZE } from './http/upstream.ts';

/** How every HTTP/2 connection begins, and no HTTP/1.1 method does. */
const PREFACE = 'PRI';
const TLS_HANDSHAKE = 0x16;
const PATIENCE = 60_000;

/** The servers behind one port. */
export interface Front {
  http1: http.Server;
  http2: http2.Http2Server;
  /** Gives a connection to the server whose protocol it speaks. */
  accept(socket: Socket): void;
}

/** HTTP/1.1 and h2c, and with an identity also TLS, where ALPN picks between HTTP/1.1 and HTTP/2. */
export function createFront(identity: tls.TlsOptions | undefined): Front {
  // Node's own limits would be faults that nobody asked for: a throttled upload may take long.
  const one = http.createServer({
    requestTimeout: 0,
    headersTimeout: PATIENCE,
    keepAliveTimeout: PATIENCE,
    maxHeaderSize: MAX_HEADER_SIZE,
  });
  const two = http2.createServer(ROOMY).on('sessionError', ignore);
  const secure = identity && createTlsServer(identity);
  secure?.on('secureConnection', (socket) =>
    (socket.alpnProtocol === 'h2' ? two : one).emit('connection', socket),
  );
  secure?.on('tlsClientError', (_, socket) => socket.destroy());

  function accept(socket: Socket): void {
    let start = Buffer.alloc(0);
    const giveUp = () => socket.destroy();
    function look(chunk: Buffer): void {
      start = Buffer.concat([start, chunk]);
      const text = start.toString('latin1', 0, PREFACE.length);
      if (text.length < PREFACE.length && PREFACE.startsWith(text)) return;
      socket.off('data', look).off('end', giveUp).off('timeout', giveUp).setTimeout(0);
      socket.pause().unshift(start);
      const server = text === PREFACE ? two : start[0] === TLS_HANDSHAKE && secure ? secure : one;
      server.emit('connection', socket);
      if (server === one) socket.resume();
    }
    socket.on('data', look).on('end', giveUp).setTimeout(PATIENCE, giveUp);
  }
  return { http1: one, http2: two, accept };
}

function createTlsServer(identity: tls.TlsOptions): tls.Server {
  return readingIdentity(() =>
    tls.createServer({ ...identity, ALPNProtocols: ['h2', 'http/1.1', 'http/1.0'] }),
  );
}

/** Runs what reads the server's key and certificate, and words its failure. */
export function readingIdentity<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw new TypeError(
      `startServer(): tls needs a key and its certificate, both in PEM (${(cause as Error).message})`,
      { cause },
    );
  }
}
