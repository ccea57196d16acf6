import { Socket } from 'node:net';
import { patchMethod } from '@mishap/adapter';
import { type NodeSocket, rawHandleOf } from './socket.ts';

/** The timers of effects on a socket. They keep the process alive only while the socket would. */
export class TimerRefs {
  private readonly timers = new Set<NodeJS.Timeout>();
  private method: 'ref' | 'unref' = 'ref';

  add(timer: NodeJS.Timeout): () => void {
    // A fake timer may be a number.
    if (this.method === 'unref') timer.unref?.();
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  /** Until the result is called. */
  follow(socket: Socket): () => void {
    if (isUnrefed(socket as NodeSocket)) this.set('unref');
    // A plain Duplex has neither.
    const undos = (['ref', 'unref'] as const)
      .filter((method) => method in socket)
      .map((method) =>
        patchMethod(socket, method, (own) => () => {
          this.set(method);
          return own.call(socket);
        }),
      );
    return () => {
      for (const undo of undos) undo();
    };
  }

  private set(method: 'ref' | 'unref'): void {
    this.method = method;
    for (const timer of this.timers) timer[method]?.();
  }
}

function isUnrefed(socket: NodeSocket): boolean {
  // With no handle yet, Node puts `unref` off.
  const handle = Object(rawHandleOf(socket));
  return (
    handle.hasRef?.() === false || socket.listeners('connect').includes(Socket.prototype.unref)
  );
}
