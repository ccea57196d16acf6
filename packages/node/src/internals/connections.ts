import { subscribe } from 'node:diagnostics_channel';
import http from 'node:http';
import { Socket } from 'node:net';
import { hide, type Peer, patchMethod } from '@mishap/adapter';
import { isMockedConnect } from './mocks.ts';
import { transportOf } from './socket.ts';
import { sessionOf } from './waiting.ts';

type Asking = { onSocket(socket?: Socket, error?: unknown): void };

const REACHED = Symbol.for('mishap.reached');

/** Says that requests on this socket meet the scenario. */
export function markReached(socket: Socket): void {
  hide(transportOf(socket), REACHED, true);
}

export const isReached = (socket: Socket): boolean => REACHED in socket;

/** An outgoing TCP connection. */
export interface Connection extends Peer {
  socket: Socket;
  /** Whether node:http2 has taken it, or the TLS on top of it. */
  http2: boolean;
}

export interface ConnectionListener {
  onConnect(connection: Connection): void;
  /** The connection is to a proxy, which is being asked for this host. */
  onProxied?(connection: Connection, host: string): void;
}

/** Tells `listener` of each TCP connection that the process starts, and marks those of HTTP/1.1 clients. */
export function watchConnections(listener: ConnectionListener): void {
  type Connect = (this: Socket, ...args: unknown[]) => Socket;
  // Node's own channel for this leaves out the address, and in some versions TLS.
  patchMethod(
    Socket.prototype as { connect: Connect },
    'connect',
    (connect) =>
      function (...args) {
        const [first, second] = args.flat();
        const { host, port } =
          Object(first) === first ? Object(first) : { port: first, host: second };
        let onProxied = (_host: string) => {};
        if (Number(port) > 0 && !Object(first).path && !isMockedConnect(first)) {
          const connection = {
            socket: this,
            host: typeof host === 'string' ? host : 'localhost',
            port: Number(port),
            http2: false,
          };
          // The session binds itself to the socket right after this call, and lets go when it ends.
          process.nextTick(() => {
            connection.http2 = Boolean(sessionOf(this));
          });
          this.once('secureConnect', () => {
            connection.http2 ||= Reflect.get(this, 'alpnProtocol') === 'h2';
          });
          onProxied = (target) => listener.onProxied?.(connection, target);
          listener.onConnect(connection);
        }
        connect.apply(this, args);
        noticeProxy(this, onProxied);
        return this;
      },
  );
  patchMethod(
    http.ClientRequest.prototype as Asking,
    'onSocket',
    (onSocket) =>
      function (this: Asking, socket, error) {
        if (socket) markReached(socket);
        onSocket.call(this, socket, error);
      },
  );
  subscribe('undici:client:connected', (message) => markReached(Object(message).socket));
}

/** A connection to a proxy belongs to the request that asked for it, even if the proxy says no. */
function noticeProxy(socket: Socket, onProxied: (host: string) => void): void {
  const { write } = socket;
  hide(socket, 'write', (first: string | Uint8Array, ...rest: never[]) => {
    socket.write = write;
    const [, tunnel, host] =
      /^(?:(CONNECT )|[A-Z]+ https?:\/\/)(\[.*?\]|[^\s:/]+)/.exec(`${first?.slice?.(0, 300)}`) ??
      [];
    if (tunnel) markReached(socket);
    if (host) onProxied(host);
    return socket.write(first, ...rest);
  });
}
