import type { Peer } from '@mishap/adapter';
import type { CrashKind, Labels, Scenario } from '@mishap/core';
import { type Internals, internalsOf } from '@mishap/core/internal';
import type { End } from '../internals/socket-hook.ts';

/** A scenario at a site. */
export interface Applied {
  readonly chaos: Scenario;
  /** Looked up once, since every write asks them. */
  readonly internals: Internals;
  readonly labels: Labels | undefined;
}

export const applied = (chaos: Scenario, labels?: Labels): Applied => ({
  chaos,
  internals: internalsOf(chaos),
  labels,
});

/** Where a link stands: on an app's socket, or between the two sockets of a proxy. */
export interface LinkSite {
  readonly peer: Peer;
  /** The first that takes a call over has it. */
  readonly scenarios: readonly Applied[];
  readonly client: End;
  readonly server: End;
  /** The client's `address:port`. */
  clientAddress(): string | undefined;
  /** Makes the real connection. It tells how that went by the link's `onConnected` or `close`. */
  dial(): void;
  /** Ends the connection for both, as the client would see that failure. */
  fail(failure: CrashKind | Error): void;
  warn(message: string): void;
  /** Whether this write on a raw connection is part of an HTTP call that has met a rule. */
  isHttpCall?(bytes: Buffer): boolean;
  /** Hears of each request as it begins, and as its reply ends. */
  onRequest?(method: string): void;
  onReply?(errorCode: string | undefined): void;
  /** Makes a timer keep the process alive only while the client's socket does. Gives what forgets it. */
  onTimer?(timer: NodeJS.Timeout): () => void;
  /** Hears that the link may have nothing left to do. */
  onQuiet?(): void;
}
