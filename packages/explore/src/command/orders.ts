// What `mishap explore` tells the processes of one run, in a file.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '../engine/site.ts';
import type { Reading } from '../engine/striker.ts';

/** What the user asked for, which is the same in every run. */
export interface CommandSettings {
  match: string[];
  allowRemote: string[];
  /** The path of a module that names operations. */
  operation: string | undefined;
  allowProduction: boolean;
  realTime: boolean;
}

export type Edit = 'mocks' | 'runners';

/** A request into the app that is to be sent again and again, with the run's fault on one of its calls. */
export interface DrillOrders {
  request: string;
  test: string[] | undefined;
  /** Among the requests of that name. The first is 1. */
  nth: number;
  /** Which of the request's calls to the fault's endpoint is struck. */
  rank?: number;
  /** Set if the request cannot be sent a second time, even without faults. */
  isOnce?: boolean;
  /** The digests of the replies without faults. */
  usual?: string[];
}

export interface RunOrders {
  plan?: Plan;
  drill?: DrillOrders;
  /** Whether the plan's faults are those of many cases, each in a test of its own. */
  isBatch?: boolean;
  /** Whether the probes are in a service, to which another command sends the traffic. */
  isService?: boolean;
  /** For a plan from the function's token. */
  reading?: Reading;
  /** The file, or the file and test, that a test runner is to run alone. */
  focus?: string[] | undefined;
  /** Paths with `:id` for the segments that differ from run to run. */
  masks?: string[];
  /** What the probes edit code for, as it loads. A run leaves out what the first found no use for. */
  edits?: Edit[];
  /** Whether to run the command with no Mishap in it. */
  isBare?: boolean;
  /** Whether to find out where calls and promises are made. */
  traces?: boolean;
  /** Whether the command is no test suite, so that its output is its result. */
  isProgram?: boolean;
  /** Whether the clock leaps at every step after the fault, which opens whatever only time keeps shut. */
  leaps?: boolean;
  /** Where promises are left pending without faults. */
  restingAt?: string[];
  /** How many more attempts under a lasting fault are too many. */
  attempts?: number;
  /** For how many milliseconds after the fault no time is skipped. */
  patience?: number;
}

export interface Orders extends CommandSettings, RunOrders {
  /** The process of `mishap explore`. */
  pid: number;
  cwd: string;
  /** For the hashes of URLs, keys and ids. */
  salt: string;
}

export const writeOrders = (folder: string, orders: Orders): void =>
  writeFileSync(join(folder, 'orders.json'), JSON.stringify(orders));

export const readOrders = (folder: string): Orders =>
  JSON.parse(readFileSync(join(folder, 'orders.json'), 'utf8'));
