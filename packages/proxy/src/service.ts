import type { Socket } from 'node:net';
import type { ConnectionFaults } from './connection-faults.ts';
import type { ServerOptions } from './server-options.ts';

export interface Counts {
  connections: number;
  requests: number;
  successes: number;
}

export interface Setting {
  options: ServerOptions;
  identity: { key: string | Buffer; cert: string | Buffer } | undefined;
  faults: ConnectionFaults;
  counts: Counts;
}

/** What speaks a protocol behind the server's port. */
export interface Service {
  readonly scheme: string;
  accept(socket: Socket): void;
  /** The port is open, for the first time or again. */
  up?(port: number): Promise<void> | void;
  down?(): void;
  /** Takes no new calls, and ends each connection as soon as it has none. */
  drain(): void;
  /** Every connection has ended. */
  close(): void;
}
