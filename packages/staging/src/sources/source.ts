import type { JournalEntry, RuleStats } from '@mishap/core';
import type { ServedReport } from '../served/ledger.ts';
import type { TrafficSnapshot as Traffic } from '../traffic/table.ts';

/** A fleet's kill switch, as its store has it. */
export interface StoredSwitch {
  /** The ids of the stops that stand, and of the latest that were resumed. */
  stops: string[];
  resumed: string[];
}

/** An experiment that is under way on a fleet. */
export interface StoredTrial {
  id: string;
  document: string;
  isOn: boolean;
}

/** What a source holds at one moment. */
export interface Snapshot {
  /** `undefined` if there is no document yet. */
  content: Uint8Array | undefined;
  /** A fleet's kill switch, how often it has been reset, and when its faults end: 0 if that was lifted. */
  fleet?: StoredSwitch & { resets: number; until: number | undefined };
  trial?: StoredTrial | undefined;
}

/** The processes under a `mishap run`, and how many of them have said that they are stopped. */
export interface Processes {
  stopped: number;
  total: number;
  /** The reason of each that the environment keeps from injecting. */
  inert?: string[];
}

/** What one process tells its fleet. */
export interface Instance {
  id: string;
  host: string;
  pid: number;
  enabled: boolean;
  /** The stops that it holds. */
  stops: string[];
  brakes: string[];
  processes: Processes | undefined;
  inert: string | undefined;
  /** While a panel asks for it. */
  traffic?: Traffic | undefined;
  /** While there are expectations, or a panel asks. */
  served?: ServedReport | undefined;
  /** The id of the experiment whose rules it runs. */
  trial?: string | undefined;
  /** The broken expectation for which it has stopped the fleet. */
  breach?: string | undefined;
  seed: number;
  /** Of the document that it runs. */
  revision: string;
  stats: RuleStats[];
  recent: JournalEntry[];
}

export interface Source {
  readonly kind: 'inline' | 'file' | 'http' | 'redis' | 'ssm';
  /** For messages. It has no credentials. */
  readonly name: string;
  /** Rejects if the source is out of reach. */
  read(): Promise<Snapshot>;
  /** Calls `hint` when something may have changed, or with a stop that was shouted. Polling goes on. */
  watch?(hint: (stop?: string) => void, onTrafficWanted: () => void): void;
  /** Stores a document. With `over`, only if that is what it holds; else gives `false`. */
  write?(text: string, over?: Snapshot): Promise<boolean>;
  /** For a file, which may be a pipe or on a read-only mount. */
  isWritable?(): Promise<boolean>;
  readonly fleet?: {
    stop(id: string): Promise<void>;
    /** Tells those who are listening of a stop that could not be stored. */
    shout(id: string): Promise<void>;
    /** Asks those who are listening to report all their calls for a while. */
    askForTraffic(): Promise<void>;
    /** Stores those of these stops that it knows nothing of. */
    repair(ids: string[]): Promise<void>;
    resume(ids: string[]): Promise<void>;
    limit(until: number | null): Promise<void>;
    /** Stores a time limit, unless it knows of one, or that one was lifted. */
    repairLimit(until: number): Promise<void>;
    reset(): Promise<void>;
    /** Stores an experiment for so many milliseconds, or with 0 ends it. False if another is under way. */
    tryOut(trial: StoredTrial, lease: number): Promise<boolean>;
    announce(instance: Instance, lease: number): Promise<void>;
    leave(id: string): Promise<void>;
    instances(): Promise<Instance[]>;
  };
  close?(): void;
}

export function isRemote({ kind }: Source): boolean {
  return kind !== 'inline' && kind !== 'file';
}

export function sameContent(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a === b || Boolean(a && b && Buffer.compare(a, b) === 0);
}

/** A URL without its credentials and query, either of which may be a secret. */
export function publicName(url: URL): string {
  return `${url.protocol}//${url.host}${url.pathname}`;
}

/** Rejects if `work` takes longer than `ms`. Only with `hold` does the wait keep the process alive. */
export function deadline<T>(work: Promise<T>, ms: number, hold = false): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer within ${ms} ms`)), ms);
    if (!hold) timer.unref();
  });
  return Promise.race([work, expiry]).finally(() => clearTimeout(timer));
}
