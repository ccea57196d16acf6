import { Socket, type TcpNetConnectOpts } from 'node:net';
import { type Peer, patchMethod } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import { isSound } from './held-connect.ts';
import { isOwn } from './own-connections.ts';
import { type Done, type NodeSocket, type Part, transportOf } from './socket.ts';

/** Writes to the network. All of a socket's writes go this way, and above TLS. */
export type WriteGeneric = (
  this: NodeSocket,
  many: boolean,
  data: Part[] | Part['chunk'],
  encoding: string,
  done: Done,
) => void;

/** Connects for real, with other options if need be. */
export type Dial = (changes?: Partial<TcpNetConnectOpts>) => void;

/** A Unix socket's peer is `localhost`, with port 0. */
export function peerOfOpen(socket: NodeSocket): Peer | undefined {
  const transport = transportOf(socket) as NodeSocket & { server?: object; _host?: string | null };
  if (transport.server || isOwn(transport) || !socket.remotePort) return undefined;
  return { host: transport._host ?? `${socket.remoteAddress}`, port: socket.remotePort };
}

/** The connections that keep the process alive, whenever they were made. */
export function openSockets(): NodeSocket[] {
  const handles: unknown[] = Object(process)._getActiveHandles?.() ?? [];
  return handles.filter((handle) => handle instanceof Socket) as NodeSocket[];
}

/** `onConnect` is to call `dial`, now or later. */
export function interceptConnects(
  onConnect: (
    socket: NodeSocket,
    peer: Peer,
    dial: Dial,
    lookup?: TcpNetConnectOpts['lookup'],
  ) => void,
): () => void {
  type Connect = (this: NodeSocket, ...args: unknown[]) => Socket;
  return patchMethod(
    Socket.prototype as { connect: Connect },
    'connect',
    (connect) =>
      function (...args) {
        // `net.connect` hands its arguments on in one array.
        const given = args.flat();
        const options = optionsOf(given);
        const isPath = Boolean(options.path);
        if (isOwn(this) || !isSound(options) || !(isPath || Number(options.port) > 0))
          return connect.apply(this, args);
        const peer = isPath
          ? { host: 'localhost', port: 0 }
          : { host: `${options.host || 'localhost'}`, port: Number(options.port) };
        const listener = given.findLast((arg) => typeof arg === 'function');
        const dial: Dial = (changes) => {
          // Node would forget an `end()` that came while the connect was put off.
          const undo = this.connecting && patchMethod(Object(this), '_undestroy', () => ignore);
          try {
            connect.apply(this, changes ? [{ ...options, ...changes }, listener] : args);
          } finally {
            if (undo) undo();
          }
        };
        onConnect(this, peer, dial, options.lookup);
        return this;
      },
  );
}

function optionsOf([first, second]: unknown[]): Partial<TcpNetConnectOpts & { path: string }> {
  if (Object(first) === first) return first as TcpNetConnectOpts;
  if (typeof first === 'string' && !(Number(first) >= 0)) return { path: first };
  return { port: first as number, host: typeof second === 'string' ? second : undefined };
}

interface WriteTaker {
  write(below: WriteGeneric, ...write: Parameters<WriteGeneric>): void;
}

/** Gives each write of a connected socket to its taker, if it has one. */
export function interceptWrites(takerOf: (socket: NodeSocket) => WriteTaker | null): () => void {
  return patchMethod(
    Socket.prototype as unknown as { _writeGeneric: WriteGeneric },
    '_writeGeneric',
    (below) =>
      function (this: NodeSocket, many, data, encoding, done) {
        // Node calls the method again for a write that has waited for the connection.
        const taker = this.connecting ? null : takerOf(this);
        if (taker) taker.write(below, many, data, encoding, done);
        else below.call(this, many, data, encoding, done);
      },
  );
}
