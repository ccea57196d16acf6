import { patchMethod } from '@mishap/adapter';
import { nextTurn, soon } from '../wire/next-turn.ts';
import type { NodeSocket } from './socket.ts';

// Taken at import, since a test may fake them.
const { setTimeout, clearTimeout } = globalThis;

/** Milliseconds for which a hang-up waits. */
const PATIENCE = 5000;

const AT_EXIT = new Set<() => void>();

function onExit(): void {
  for (const listener of AT_EXIT) listener();
}

/**
 * Calls `listener` just before an app that has been told that a write is out leaves without waiting
 * for the reply: by hanging up at that word, or by exiting. A hang-up waits for a promise that it gives.
 */
export class Parting {
  private readonly socket: NodeSocket;
  private readonly listener: () => Promise<unknown> | undefined;
  private unpatch: (() => void) | undefined;

  constructor(socket: NodeSocket, listener: Parting['listener']) {
    this.socket = socket;
    this.listener = listener;
  }

  /** Call it before each write is acknowledged. */
  acknowledging(): void {
    const { socket, listener } = this;
    if (this.unpatch) return;
    if (AT_EXIT.size === 0) process.on('exit', onExit);
    AT_EXIT.add(listener);
    this.unpatch = patchMethod(socket, '_destroy', (destroy) => (error, done) => {
      const close = () => destroy.call(socket, error, done);
      const sent = listener();
      if (!sent) return close();
      let timer: NodeJS.Timeout;
      new Promise((resolve) => {
        timer = setTimeout(resolve, PATIENCE);
        sent.then(resolve);
      }).then(() => {
        clearTimeout(timer);
        soon(close);
      });
    });
    nextTurn().then(() => this.endTurn());
  }

  end(): void {
    this.endTurn();
    if (AT_EXIT.delete(this.listener) && AT_EXIT.size === 0) process.off('exit', onExit);
  }

  private endTurn(): void {
    this.unpatch?.();
    this.unpatch = undefined;
  }
}
