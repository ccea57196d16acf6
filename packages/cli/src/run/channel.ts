import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { JournalEntry } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import type { Unreached } from './unreached.ts';

/** Holds the address of the socket between `mishap run` and the Node processes under it. */
export const CHANNEL = 'MISHAP_CHANNEL';

/** What `mishap run` tells each process, at its start and on every change. */
export interface Orders {
  document: string;
  enabled: boolean;
  seed: number;
  resets: number;
  effects: string | undefined;
  allowProduction: boolean | undefined;
}

/** What a process tells: a call, or all that it could not reach so far. */
export type News = JournalEntry | { unreached: Unreached[] };

/** Orders go down and news comes up, one line of JSON each. */
export function post(socket: Socket, message: Orders | News): void {
  if (socket.writable) socket.write(`${JSON.stringify(message)}\n`);
}

export function receive<T>(socket: Socket, listener: (message: T) => void): void {
  socket.on('error', ignore);
  createInterface({ input: socket })
    .on('error', ignore)
    .on('line', (line) => {
      let message: T;
      try {
        message = JSON.parse(line);
      } catch {
        // A process was killed in the middle of a line.
        return;
      }
      listener(message);
    });
}
