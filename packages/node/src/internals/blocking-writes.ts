import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { type NodeSocket, rawHandleOf } from './socket.ts';

/** So many bytes a kernel is sure to take at once. */
export const KERNEL_TAKES: number = 2 ** 16;

/** How long a peer gets, which may be in this very process and so never read: a second, and one for each MiB. */
const patienceFor = (bytes: number) => 1000 * (1 + bytes / 2 ** 20);

/** A write that waits fails once the connection is shut down, which only another thread can do. */
const WATCHDOG = `
  const { fd, ms } = require('node:worker_threads').workerData;
  setTimeout(() => new (require('node:net').Socket)({ fd, readable: false }).end(), ms);
`;

const fdOf = (socket: NodeSocket) => Number(rawHandleOf(socket)?.fd);

/**
 * For a process that is ending: the next write, of about `size` bytes, returns only once the kernel has
 * them all. Says whether that can be had.
 */
function blockWrites(socket: NodeSocket, size: number): boolean {
  const fd = fdOf(socket);
  const handle = Object(rawHandleOf(socket));
  if (!(fd >= 0) || socket.connecting || process.permission?.has('worker') === false) return false;
  const workerData = { fd, ms: patienceFor(size) };
  new Worker(WATCHDOG, { eval: true, workerData, execArgv: [], env: {} }).unref();
  return handle.setBlocking?.(true) === 0;
}

/**
 * Whether a write that has others waiting behind it should follow a write of nothing. TLS takes no second write
 * until the next turn, and the process may end before that. But a write of nothing bars no other, and one that
 * is made in its callback is over within that turn.
 */
export const needsLeadIn = (socket: NodeSocket): boolean =>
  Boolean(socket.encrypted) && Object(socket)._secureEstablished !== false;

export const LEAD_IN: Buffer = Buffer.alloc(0);

/**
 * For a process that is ending: sends what is left of the write under way, if there is one, and then `next`.
 * What TLS has made of a write is out of reach, and holds up the rest.
 */
export function writeLast(
  socket: NodeSocket,
  current: Buffer[],
  next: Buffer[],
  write: (bytes: Buffer) => void,
): void {
  const whole = Buffer.concat(current);
  const queued = Number(socket._handle?.writeQueueSize);
  if (current.length === 0 || (socket.encrypted && whole.length + queued === 0)) {
    const bytes = Buffer.concat(next);
    if (bytes.length > KERNEL_TAKES) blockWrites(socket, bytes.length);
    if (bytes.length > 0) write(bytes);
  } else if (!socket.encrypted) {
    writeBeneath(socket, Buffer.concat([whole.subarray(whole.length - queued), ...next]));
  }
}

function writeBeneath(socket: NodeSocket, bytes: Buffer): void {
  if (bytes.length === 0 || !blockWrites(socket, bytes.length)) return;
  try {
    writeSync(fdOf(socket), bytes);
  } catch {
    // The peer has gone, and nobody is left to tell.
  }
}
