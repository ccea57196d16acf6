import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { JournalEntry } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import type { Unreached } from './unreached.ts';

/** Holds the address of the socket between `mishap run` and the Node processes under it. */
export const CHANNEL = 'MISHAP_CHANNEL';

/** Under `mishap explore` it holds this, and then the folder of the run. */
export const EXPLORING = 'explore:';

/** What `mishap run` tells each process, at its start and on every change. */
export interface Orders extends Switched {
  document: string;
  seed: number;
  resets: number;
  /** Whether `mishap run` itself has found that the environment forbids faults, and has said so. */
  forbidden: boolean;
  effects: string | undefined;
  allowProduction: boolean | undefined;
}

/** What changes with a stop or a resume, without the document, which may be large. */
export interface Switched {
  enabled: boolean;
  /** Rises with each change, for the answer to name. */
  turn: number;
}

/** `mishap run` repeats the switch this often. A process that hears nothing for long stops injecting. */
export const HEARTBEAT = 1000;

/** What a process tells: a call, all that it could not reach so far, or that it has obeyed the switch. */
export type News = JournalEntry | { unreached: Unreached[] } | { obeyed: number };

/** Orders go down and news comes up, one line of JSON each. */
export function post(socket: Socket, message: Orders | Switched | News): void {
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
