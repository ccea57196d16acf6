import type { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';

export type Done = (error?: Error | null) => void;

/** One write, as a socket's `_writev` gets it. */
export interface Part {
  chunk: Buffer | string;
  encoding: BufferEncoding;
}

/** A copy, since the app may use its buffers again once it has been called back. */
export function joined(parts: Part[], atMost?: number): Buffer {
  const buffers = parts.map(({ chunk, encoding }) =>
    typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk,
  );
  const size = atMost && buffers.reduce((sum, { length }) => sum + length, 0);
  return Buffer.concat(buffers, size && size > atMost ? atMost : undefined);
}

/** What a socket has beneath it: libuv's stream, or TLS around that. */
export interface Handle {
  reading?: boolean;
  close(closed?: () => void): void;
  [member: string]: unknown;
}

/** A socket with the parts that Node does not type, and with its read-only facts writable. */
export type NodeSocket = Socket &
  Partial<Omit<TLSSocket, keyof Socket>> & {
    connecting: boolean;
    secureConnecting?: boolean;
    _handle: Handle | null;
    /** Beneath TLS that was started on an open connection. */
    _parent?: NodeSocket | null;
    /** The addresses, once they have been asked for. */
    _peername?: object | null;
    _sockname?: object | null;
    /** Restarts the idle timeout, as traffic does. */
    _unrefTimer?(): void;
    _writev(parts: Part[], done: Done): void;
  };

/** The TCP connection of a socket, which may be TLS. Only that can send an RST. */
export function transportOf(socket: Socket): Socket {
  const { _parent: parent } = socket as NodeSocket;
  return parent ? transportOf(parent) : socket;
}

/** libuv's own stream. The handle of TLS has that beneath it. */
export const rawHandleOf = (socket: NodeSocket): Handle | null =>
  (socket._handle?._parent as Handle | undefined) ?? socket._handle;

/** Takes off, and gives, the listener by which TLS takes the end of the connection for a broken handshake. */
export function unguardHandshake(socket: Socket): (() => void) | undefined {
  const guard = socket.listeners('end').find(({ name }) => name === 'onConnectEnd') as () => void;
  if (guard) socket.off('end', guard);
  return guard;
}

/** Node keeps some facts under symbols that it does not export. */
export function privateKey(owner: object, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);
}

export function privateField(owner: object, name: string): unknown {
  const key = privateKey(owner, name);
  return key && Reflect.get(owner, key);
}
