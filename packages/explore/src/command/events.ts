// What the processes of one run tell `mishap explore`.
import type { JournalEntry } from '@mishap/core';
import type { Unreached } from '@mishap/node/command';
import type { Endpoint } from '../engine/site.ts';
import type { FindingVerdict, WarningVerdict } from '../verdicts/names.ts';
import type { Edit } from './orders.ts';

/** Salted hashes of what tells a write that is sent again from a new one. */
export interface Write {
  url: string;
  body: string | undefined;
  key: string | undefined;
  uuids: string[];
}

/** What tells one request body from another, with none of its content. */
export interface BodyPrint {
  /** Such as `a JSON object`. */
  kind: string;
  size: number;
  /** Hashes of its punctuation, and of all but its times, ids and counts of attempts. */
  outline: string;
  content: string;
  /** For JSON: a hash of its shape, and one of each field at the top. */
  shape?: string;
  fields?: Record<string, string>;
}

/** A part of a script, and whether it ran. It overrides those before it. */
export type Stretch = [start: number, end: number, ran: boolean];

/** A function that was never called. */
export interface Uncalled {
  start: number;
  place: string;
  /** Whether its first parameter is for an error, so that it is owed a call whatever happens. */
  takesError: boolean;
}

/** One of the program's own `await`s or `then`s, which got an error that it had met before. */
export interface Echo {
  place: string;
  /** Where the error came the first time. */
  firstAt: string[];
  /** How many times the program has come back for it. */
  round: number;
  error: string;
}

export interface CallEvent {
  type: 'call';
  id: string;
  endpoint: Endpoint;
  /** The user's line that made it, and then those that called that one. */
  lines: string[];
  write: Write | undefined;
  /** It is no part of its name, since it may differ from run to run. */
  port: number | undefined;
  /** Set if a test made it with none of the user's other code between: by itself, or by a library for testing servers. */
  byTest: 'itself' | 'library' | undefined;
  /** After a fault: whether any timer has fired since the call before. Left out under fake timers. */
  waited?: boolean | undefined;
  /** Whether a test made it whose outcome the probe can read. */
  isBatchable?: boolean;
  /** In a program: how many of its own `await`s and `then`s had gone on by then. */
  resumed?: number | undefined;
  /** The id of the request into the app that caused it. */
  cause?: string | undefined;
}

/** `once` and `lasting` have the fault, and `after` has none. */
export type Phase = 'once' | 'lasting' | 'after';

/** A request comes into the app. Only one that a drill sends has a phase. */
export interface RequestEvent {
  type: 'request';
  id: string;
  name: string;
  test: string[] | undefined;
  phase: Phase | undefined;
}

/** How a request ended. Only a drill knows the body. */
export interface AnswerEvent {
  type: 'answer';
  id: string;
  ending: 'whole' | 'cut' | 'unanswered' | 'no-timeout' | 'endless';
  /** As HTTP has it, for gRPC too. */
  status: number;
  grpcStatus?: number | undefined;
  body?: { shape: string[]; size: number; hash: string; isJson: boolean };
  /** The same for replies with the same status and shape. */
  digest?: string;
  /** Where it waits, or retries. */
  blame?: Pick<Problem, 'place' | 'inLibrary'>;
}

export interface ReplyEvent {
  type: 'reply';
  id: string;
  status: number;
  contentType: string;
  hasBody: boolean;
  isMocked?: boolean;
}

export interface Problem {
  verdict: FindingVerdict | WarningVerdict;
  /** What happened, in plain words. */
  message: string;
  /** The line at fault. */
  place?: string | undefined;
  /** The library's line, if that is at fault. `place` is then the user's nearest one. */
  inLibrary?: string | undefined;
  error?: string | undefined;
  /** What the program printed, which is for the terminal alone. */
  excerpt?: string | undefined;
  /** How many milliseconds were skipped on the way to it. */
  skipped?: number;
}

export const ENDED_UNFINISHED =
  'A promise never settles, so the program ends with its work unfinished and no error.';

export type Event =
  | CallEvent
  | ReplyEvent
  | RequestEvent
  | AnswerEvent
  /** A service has finished starting. */
  | { type: 'ready'; pid: number }
  /** The traffic begins. `mishap explore` logs this one itself. */
  | { type: 'traffic' }
  /** In a drill, something is stored outside the process for so many milliseconds. */
  | { type: 'stored'; lifetime: number }
  /** A drill has run its course. */
  | { type: 'drilled' }
  | { type: 'process'; pid: number; inert: boolean; isRunner: boolean }
  /** `drained`: it ran out of work, with promises pending at `restingAt`. */
  | { type: 'exit'; pid: number; drained: boolean; restingAt: string[]; waitingAt?: string }
  /** `index` is the fault's in the plan. */
  | { type: 'struck'; id: string; index: number }
  /** For the struck call and those like it. A call's last entry holds. */
  | { type: 'entry'; id: string; entry: JournalEntry }
  | { type: 'body'; id: string; print: BodyPrint }
  | ({ type: 'problem'; test?: string[] | undefined } & Problem)
  /** A test has failed only by the time that was skipped. */
  | { type: 'late' }
  /** In a batch, a test that got a fault has ended. */
  | { type: 'concluded'; test: string[] }
  /** Which of the program's own code ran. `passedOver` has the starts of the branches that it left out after a look at a status. */
  | {
      type: 'paths';
      file: string;
      stretches: Stretch[];
      uncalled: Uncalled[];
      passedOver: number[];
    }
  /** A rejection has reached the program's own code. */
  | { type: 'felt'; unrelated: Problem | undefined }
  /** How often each of the program's own `await`s and `then`s went on. */
  | { type: 'awaits'; counts: Record<string, number>; echoes: Echo[] }
  /** It kept the process alive when the work was over: for `duration` milliseconds, or else for good. */
  | {
      type: 'leftover';
      kind: 'timer' | 'interval' | 'socket';
      place: string | undefined;
      duration?: number;
    }
  /** The error that a test or the program failed with, if it has an engine's message. */
  | { type: 'failure'; test: string[] | undefined; unrelated: Problem | undefined }
  /** Nothing more is to be learned, so the run is to be ended. */
  | { type: 'over' }
  | { type: 'edited'; edit: Edit }
  /** A server is listening. One whose handler is in a test file stands in for a dependency. */
  | { type: 'listening'; pid: number; port: number; isStandIn: boolean }
  /** The time limit of this test runner is not held back. */
  | { type: 'unheld'; runner: string }
  | { type: 'remote'; host: string }
  | { type: 'unreached'; list: Unreached[] };
