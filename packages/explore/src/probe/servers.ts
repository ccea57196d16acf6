import { Server } from 'node:net';
import { patchMethod } from '@mishap/adapter';
import { fileOfFunction } from '@mishap/node/internal';
import type { Log } from '../command/log.ts';
import type { Tests } from './runners/tests.ts';

/** Logs each server that begins to listen. Gives what says whether one is listening still. */
export function watchServers(log: Log, tests: Tests, onListening: () => void): () => boolean {
  const servers = new Set<Server>();
  patchMethod(
    Server.prototype as { emit(this: Server, ...args: unknown[]): boolean },
    'emit',
    (emit) =>
      function (...args) {
        if (args[0] === 'listening') {
          servers.add(this);
          const { port = -1 } = Object(this.address());
          const [handler] = ['request', 'stream', 'connection'].flatMap((event) =>
            this.listeners(event),
          );
          const isStandIn = Boolean(handler && tests.owns(fileOfFunction(handler) ?? ''));
          log.add({ type: 'listening', pid: process.pid, port, isStandIn });
          onListening();
        } else if (args[0] === 'close') servers.delete(this);
        return emit.apply(this, args);
      },
  );
  return () => servers.size > 0;
}
