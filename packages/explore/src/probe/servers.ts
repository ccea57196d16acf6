import { Server } from 'node:net';
import { patchMethod } from '@mishap/adapter';
import { fileOfFunction } from '@mishap/node/internal';
import type { Log } from '../command/log.ts';
import type { Tests } from './runners/tests.ts';

/** Logs each server that begins to listen. Gives what says whether one is listening still. */
export function watchServers(log: Log, tests: Tests): () => boolean {
  const servers = new Set<Server>();
  patchMethod(
    Server.prototype as { emit(this: Server, ...args: unknown[]): boolean },
    'emit',
    (emit) =>
      function (...args) {
        if (args[0] === 'listening') {
          servers.add(this);
          const { port } = Object(this.address());
          const [handler] = ['request', 'stream', 'connection'].flatMap((event) =>
            this.listeners(event),
          );
          const isStandIn = Boolean(handler && tests.owns(fileOfFunction(handler) ?? ''));
          if (port) log.add({ type: 'listening', port, isStandIn });
        } else if (args[0] === 'close') servers.delete(this);
        return emit.apply(this, args);
      },
  );
  return () => servers.size > 0;
}
