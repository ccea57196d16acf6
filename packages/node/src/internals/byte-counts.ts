import type { Socket } from 'node:net';
import { hide } from '@mishap/adapter';

/** By how much what the app has read and written differs from what the network has carried. */
export interface Surplus {
  bytesRead: number;
  _bytesDispatched: number;
}

const SURPLUS = Symbol('mishap.surplus');

type Counted = Socket & { [SURPLUS]: Surplus & { prototype: object } };

/** Shared, since V8 turns a socket with getters of its own into a hash table, which slows all that Node does with it. */
const GETTERS = (['bytesRead', '_bytesDispatched'] as const).map((key) => ({
  key,
  get(this: Counted): number {
    const surplus = this[SURPLUS];
    return Reflect.get(surplus.prototype, key, this) + surplus[key];
  },
}));

/** From now on, `bytesRead` and `bytesWritten` count what is added to the result as well. */
export function surplusOf(socket: Socket): Surplus {
  if (SURPLUS in socket) return (socket as Counted)[SURPLUS];
  const prototype = Object.getPrototypeOf(socket);
  const surplus = { bytesRead: 0, _bytesDispatched: 0, prototype };
  hide(socket, SURPLUS, surplus);
  for (const { key, get } of GETTERS)
    if (key in prototype) Object.defineProperty(socket, key, { configurable: true, get });
  return surplus;
}
