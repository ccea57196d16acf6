import type { EventEmitter } from 'node:events';
import { patchMethod } from '@mishap/adapter';

/**
 * Calls `listener` ahead of the listeners of `events`, until the result is called. It is none of them, so
 * an app that takes a socket over, as after an upgrade, neither counts it nor removes it.
 */
export function overhear(
  emitter: EventEmitter,
  events: string[],
  listener: () => void,
): () => void {
  return patchMethod(emitter, 'emit', (emit) => (event, ...args) => {
    if (events.includes(event as string)) listener();
    return emit.call(emitter, event, ...args);
  });
}
