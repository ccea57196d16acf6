import { Socket } from 'node:net';
import { type Peer, patchMethod } from '@mishap/adapter';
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
