import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { JournalEntry } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import type { Unreached } from '@mishap/node/command';
import type { DocumentData } from '../documents/rules/data.ts';
import type { ServedReport } from '../served/ledger.ts';
import type { TrafficSnapshot } from '../traffic/table.ts';
import type { SignalNews } from './signals.ts';

/** What `mishap run` tells each process, at its start and on every change. */
export interface HubOrders extends Switched {
  /** As it was written, and as it was checked. */
  document: string;
  data: DocumentData;
  seed: number;
  resets: number;
  /** Whether `mishap run` itself has found that the environment forbids faults, and has said so. */
  forbidden: boolean;
  effects: string | undefined;
  allowProduction: boolean | undefined;
  /** Whether to find the user's line behind each endpoint, which slows every promise. */
  findsSites?: boolean;
}

/** What changes with a stop or a resume, without the document, which may be large. */
export interface Switched {
  enabled: boolean;
  /** Rises with each change, for the answer to name. */
  turn: number;
  /** Whether to tell of all calls, matched or not. */
  watches: boolean;
}

/** `mishap run` repeats the switch this often. A process that hears nothing for long stops injecting. */
export const HEARTBEAT = 1000;

/** What a process tells: a matched call, its traffic since it last told of that, or how things stand with it. */
export type News =
  | JournalEntry
  | { traffic: TrafficSnapshot }
  | { served: ServedReport }
  | Standing
  | SignalNews
  | { obeyed: number }
  | Ping;

/** A process sends it back once it has dealt with all that came before. */
export interface Ping {
  ping: true;
}

export interface Standing {
  unreached: Unreached[];
  /** What in its environment forbids faults. */
  inert: string | undefined;
}

/** Orders go down and news comes up, one line of JSON each. */
export function post(socket: Socket, message: HubOrders | Switched | News): void {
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
