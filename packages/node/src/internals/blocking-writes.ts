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
export function blockWrites(socket: NodeSocket, size: number): boolean {
  const fd = fdOf(socket);
  const handle = Object(rawHandleOf(socket));
  if (!(fd >= 0) || socket.connecting || process.permission?.has('worker') === false) return false;
  const workerData = { fd, ms: patienceFor(size) };
  new Worker(WATCHDOG, { eval: true, workerData, execArgv: [], env: {} }).unref();
  return handle.setBlocking?.(true) === 0;
}

/**
 * For a process that is ending in the middle of a write of `current`: sends what is left of that, and
 * `next`. What TLS has made of the former is out of reach.
 */
export function finishWrite(socket: NodeSocket, current: Buffer[], next: Buffer[]): void {
  if (socket.encrypted) return;
  const whole = Buffer.concat(current);
  const left = whole.subarray(whole.length - Number(socket._handle?.writeQueueSize));
  const bytes = Buffer.concat([left, ...next]);
  if (bytes.length === 0 || !blockWrites(socket, bytes.length)) return;
  try {
    writeSync(fdOf(socket), bytes);
  } catch {
    // The peer has gone, and nobody is left to tell.
  }
}
