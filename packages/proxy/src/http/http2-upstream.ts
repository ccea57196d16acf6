import { once } from 'node:events';
import http2, { type ClientHttp2Session } from 'node:http2';
import net, { type Socket } from 'node:net';
import tls from 'node:tls';
import type { Scenario } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import { exemptSession, openOwn, ROOMY } from '@mishap/node/internal';

/** How long it is believed that an upstream has no HTTP/2. It may be replaced by one that has. */
const MEMORY = 60_000;

export interface UpstreamAddress {
  host: string;
  port: number;
  socketPath: string | undefined;
  /** For an https upstream. */
  tls: tls.ConnectionOptions | undefined;
}

/** The HTTP/2 connections to an upstream. */
export class Http2Upstream {
  private readonly chaos: Scenario;
  private readonly address: UpstreamAddress;
  /** By the client's connection, so that clients share no limit on streams, and no fate. */
  private readonly sessions = new Map<object, ClientHttp2Session | Promise<void>>();
  private readonly sockets = new Set<Socket>();
  private refusedAt = -Infinity;

  constructor(chaos: Scenario, address: UpstreamAddress) {
    this.chaos = chaos;
    this.address = address;
  }

  /** Nothing, if the upstream picks HTTP/1.1. After a promise, ask again. */
  sessionFor(client: Socket): ClientHttp2Session | Promise<void> | undefined {
    const known = this.sessions.get(client);
    if (known && (known instanceof Promise || !(known.closed || known.destroyed))) return known;
    if (Date.now() - this.refusedAt < MEMORY) return undefined;
    const dialling = this.dial(client);
    this.sessions.set(client, dialling);
    return dialling;
  }

  close(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  private async dial(client: Socket): Promise<void> {
    const { host, port, socketPath, tls: secure } = this.address;
    const socket = openOwn(() =>
      secure
        ? tls.connect({ ...secure, host, port, ALPNProtocols: ['h2', 'http/1.1'] })
        : net.connect(socketPath ? { path: socketPath } : { host, port }),
    );
    let session: ClientHttp2Session | undefined;
    const leave = () => (session ? session.close() : socket.destroy());
    this.sockets.add(socket.on('error', ignore));
    client.once('close', leave);
    socket.once('close', () => {
      this.sockets.delete(socket);
      client.off('close', leave);
      if (session && this.sessions.get(client) === session) this.sessions.delete(client);
    });
    try {
      await new Promise((resolve, reject) => {
        once(socket, secure ? 'secureConnect' : 'connect').then(resolve, reject);
        socket.once('close', () => reject(new Error('the connection closed')));
      });
    } finally {
      this.sessions.delete(client);
    }
    if (secure && (socket as tls.TLSSocket).alpnProtocol !== 'h2') {
      this.refusedAt = Date.now();
      return void socket.destroy();
    }
    session = http2.connect(`${secure ? 'https' : 'http'}://localhost`, {
      ...ROOMY,
      createConnection: () => socket,
    });
    exemptSession(session.on('error', ignore), this.chaos);
    this.sessions.set(client, session);
  }
}
