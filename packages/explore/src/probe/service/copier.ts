import { once } from 'node:events';
import http, { type IncomingHttpHeaders } from 'node:http';
import http2 from 'node:http2';
import net, { type Socket } from 'node:net';
import type { Readable } from 'node:stream';
import tls from 'node:tls';
import { ignore } from '@mishap/core/internal';
import type { Inbound } from '@mishap/node/internal';

/** A reply as the client has it. */
export interface Received {
  status: number | undefined;
  headers: IncomingHttpHeaders;
  body: Buffer;
  isWhole: boolean;
}

/** Of a longer reply, the rest is read and dropped. */
const MAX_BODY = 2 ** 22;

/** Sends copies of a request to the server that got it. They go through a port of their own, since others may share the server's. */
export class Copier {
  port: number | undefined;
  // Taken before any mock can replace them.
  private readonly real = {
    Request: http.ClientRequest,
    connect: http2.connect,
    secure: tls.connect,
  };
  private readonly sockets = new Set<Socket>();

  async open({ server }: Inbound): Promise<void> {
    const door = net.createServer({ allowHalfOpen: true, noDelay: true }, (socket) =>
      server.emit('connection', socket),
    );
    await once(door.listen({ port: 0, host: '127.0.0.1', exclusive: true }), 'listening');
    this.port = Object(door.address()).port;
  }

  send(inbound: Inbound, body: Buffer): Promise<Received> {
    const plain = new net.Socket().setNoDelay().connect(this.port as number, '127.0.0.1');
    const ALPNProtocols = [inbound.isHttp2 ? 'h2' : 'http/1.1'];
    // The certificate is for the service's own name, and both ends are this process.
    const socket = Object(inbound.socket).encrypted
      ? this.real.secure({ socket: plain, ALPNProtocols, rejectUnauthorized: false })
      : plain;
    this.sockets.add(socket.on('error', ignore));
    const { 'accept-encoding': _, expect: __, ...headers } = inbound.headers;
    const received: Received = {
      status: undefined,
      headers: {},
      body: Buffer.alloc(0),
      isWhole: false,
    };
    const chunks: Buffer[] = [];
    let size = 0;
    const read = (stream: Readable) =>
      stream.on('error', ignore).on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= MAX_BODY) chunks.push(chunk);
      });

    return new Promise((resolve) => {
      const end = (isWhole: boolean) => {
        resolve({ ...received, body: Buffer.concat(chunks), isWhole });
        this.sockets.delete(socket.destroy());
      };
      const createConnection = () => socket;
      if (inbound.isHttp2) {
        const session = this.real.connect(`http://127.0.0.1:${this.port}`, { createConnection });
        const stream = session
          .on('error', ignore)
          .request(headers, { endStream: body.length === 0 });
        const note = (more: IncomingHttpHeaders) => {
          Object.assign(received.headers, more);
          received.status = Number(received.headers[':status']);
        };
        read(stream.on('response', note).on('trailers', note));
        stream.on('close', () => end(!stream.rstCode && received.status !== undefined));
        return void (body.length > 0 && stream.end(body));
      }
      const options = {
        method: inbound.method,
        path: inbound.target,
        headers,
        port: this.port,
        createConnection,
      };
      new this.real.Request(options, (reply) => {
        Object.assign(received, { status: reply.statusCode, headers: reply.headers });
        read(reply).on('close', () => end(reply.complete));
      })
        .on('error', () => end(false))
        .end(body);
    });
  }

  /** Hangs up on the copies that have no reply. */
  close(): void {
    for (const socket of this.sockets) socket.destroy();
  }
}
