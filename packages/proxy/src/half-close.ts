import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { patchMethod } from '@mishap/adapter';

const PROBE_EVERY = 100;
/** How many probes a reply that has begun may stay silent for, after a FIN. */
const SILENT_PROBES = 3;
const NOTHING = Buffer.alloc(0);

const LATEST = new WeakMap<Socket, ServerResponse>();

/**
 * A FIN comes both from a client that has left and from one that has only finished sending, and
 * waits for its reply. Only a write tells them apart: the first answers it with an RST.
 */
export function watchForLeaving(res: ServerResponse): void {
  const { socket } = res.req;
  if (!LATEST.has(socket)) socket.once('end', () => probe(socket));
  LATEST.set(socket, res);
}

function probe(socket: Socket): void {
  const atEnd = socket.bytesWritten;
  let probes = 0;
  const timer = setInterval(() => {
    const res = LATEST.get(socket) as ServerResponse;
    if (!socket.writable) clearInterval(timer);
    // After an RST even an empty write fails, which closes the socket.
    else if (socket.bytesWritten > atEnd) socket.write(NOTHING);
    else if (res.socket && !res.headersSent) sendFirstByte(socket);
    // Nothing can be written in the middle of a body. A client that ends there has seen enough.
    else if (++probes >= SILENT_PROBES) socket.destroy();
  }, PROBE_EVERY).unref();
  socket.once('close', () => clearInterval(timer));
}

/** Every reply begins with the same byte, so that one can go ahead. */
function sendFirstByte(socket: Socket): void {
  socket.write('H');
  const writer = socket as { write(chunk: string | Uint8Array, ...rest: unknown[]): boolean };
  const undo = patchMethod(writer, 'write', (write) => (chunk, ...rest) => {
    if (chunk.length > 0) undo();
    const isHead = typeof chunk === 'string' && chunk.startsWith('HTTP/');
    return write.call(socket, isHead ? chunk.slice(1) : chunk, ...rest);
  });
}
