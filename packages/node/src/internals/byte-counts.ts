import type { Socket } from 'node:net';

/** By how much what the app has read and written differs from what the network has carried. */
export interface Surplus {
  bytesRead: number;
  _bytesDispatched: number;
}

const SURPLUSES = new WeakMap<Socket, Surplus>();

/** From now on, `bytesRead` and `bytesWritten` count what is added to the result as well. */
export function surplusOf(socket: Socket): Surplus {
  const known = SURPLUSES.get(socket);
  if (known) return known;
  const surplus: Surplus = { bytesRead: 0, _bytesDispatched: 0 };
  SURPLUSES.set(socket, surplus);
  const prototype = Object.getPrototypeOf(socket);
  for (const key of ['bytesRead', '_bytesDispatched'] as const) {
    if (!(key in prototype)) continue;
    Object.defineProperty(socket, key, {
      configurable: true,
      get: () => Reflect.get(prototype, key, socket) + surplus[key],
    });
  }
  return surplus;
}
