import type { BodyInput, HeadersInput } from './body/inputs.ts';
import type { JournalEntry } from './journal/journal.ts';
import type { Outgoing, Verdict } from './outgoing.ts';
import type { Protocol } from './protocol.ts';

/** Milliseconds, or text such as `'250ms'`, `'2s'`, `'1m'` or `'1h'`. */
export type Duration = number | string;

/** A request as matchers and effects see it. Each field is computed when it is first read. */
export interface Call {
  /** A rule sees a call that is not HTTP only if its matcher names the protocol. */
  readonly protocol?: Protocol;
  /** In upper case. */
  readonly method: string;
  /** With the query; without credentials or fragment. */
  readonly url: string;
  /** Without the port. */
  readonly host: string;
  /** As sent, without the query. Below HTTP it is what the call is about: its first key, or its SQL. */
  readonly path: string;
  readonly query: URLSearchParams;
  /** A copy. To change what is sent, pass headers to `next`. */
  readonly headers: Headers;
  readonly labels: Readonly<Record<string, string>>;
  readonly signal: AbortSignal | undefined;
  /** Milliseconds since the scenario was made or last reset. */
  readonly elapsed: number;
  /** Whether the scenario has been switched off since the call began. An effect should then let it go. */
  readonly stopped?: boolean;
  /** Reads the request body, up to `maxBodyBytes`. The server still gets it. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** `bytes()` as UTF-8. */
  text(): Promise<string>;
  /** Takes the request body, to hand it to `next({ body })`. */
  stream(): ReadableStream<Uint8Array> | null;
  /** Says in the journal what was injected, and counts the call as injected. */
  note(text: string): void;
  /** A seeded number in [0, 1). With a `key`, the same number for every call of this rule. */
  random(key?: string): number;
  /** Waits on the global timers. Rejects when the caller aborts or stops reading, and ends early at a stop. */
  sleep(duration: Duration): Promise<void>;
  /** A value that the scenario keeps for this rule until `reset()`. */
  state<T>(key: object, create: () => T): T;
}

/** Decides at once whether a rule applies. To wait for something, use the `when` effect. */
export type Matcher = ((call: Call) => boolean | null | undefined) & {
  /** What it asks for, in words. It names a rule that has no name. */
  description?: string;
};

/** Runs the later effects and the real request. `headers` and `body` replace the request's own. */
export type Next = (changes?: {
  headers?: HeadersInput;
  body?: BodyInput | null;
}) => Promise<Response>;

/** Returns a `Response` to reply, throws to fail, or returns nothing to go on. May be async. */
export type Effect = (call: Call, next: Next) => unknown;

export interface Rule {
  /** For stats and the journal. Defaults to the matcher's description. */
  name?: string;
  match: Matcher;
  effects: readonly Effect[];
  /** Read on every call, so a rule can be switched in place. */
  enabled?: boolean;
}

export interface ScenarioOptions {
  /** A whole number. Defaults to `MISHAP_SEED`, or else a random one. */
  seed?: number;
  /** Inject even with `NODE_ENV=production`. */
  allowProduction?: boolean;
  /** How many calls the journal keeps. Default 1,000. */
  journalSize?: number;
  /** The most that `call.bytes()` reads. Default 10 MiB. */
  maxBodyBytes?: number;
}

export interface RuleStats {
  name: string;
  matched: number;
  injected: number;
}

export interface Scenario {
  readonly seed: number;
  readonly rules: readonly Rule[];
  /** Setting it to `false` also ends the waits under way. Stays `false` while the environment forbids injection. */
  enabled: boolean;
  /** Replaces all rules at once. Calls under way finish, and a kept rule object keeps its state. */
  setRules(rules: readonly Rule[]): void;
  /** Starts counts, state, random streams, the journal and `call.elapsed` again. */
  reset(): void;
  /** In rule order. */
  stats(): RuleStats[];
  /** The latest matched calls, oldest first. */
  journal(): readonly JournalEntry[];
  /**
   * Tells `listener` of each matched call once it has an outcome, and again under the same `id` if
   * its first fault strikes later, inside the body. Returns the function that unsubscribes.
   */
  subscribe(listener: (entry: JournalEntry) => void): () => void;
  /** For adapters: judges one attempt. `undefined` means that no rule matched. Never throws. */
  intercept(outgoing: Outgoing): Verdict | undefined;
}

declare global {
  // Lets `Undo` compile for users whose `lib` has no explicit resource management.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** Takes a patch back. Call it, or declare it with `using`. */
export type Undo = (() => void) & { [Symbol.dispose](): void };
