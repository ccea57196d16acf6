import { checkFunction } from '../checks/arguments.ts';
import { warn } from '../checks/warn.ts';
import type { Protocol } from '../protocol.ts';

/** One matched call. It holds no bodies, credentials, query values or other header values. */
export interface JournalEntry {
  /** Rises with each call of the scenario. */
  id: number;
  /** When the call began, as `Date.now()`. */
  time: number;
  rule: string;
  /** Left out for HTTP. */
  protocol?: Protocol;
  method: string;
  host: string;
  /** Nothing for a DNS query, a point or a Unix socket. */
  port?: number | undefined;
  /** Below HTTP it is without users' data: only a key's first word, or SQL without its literals. */
  path: string;
  /** Which of several on one URL: an AWS or GraphQL operation, or a JSON-RPC method. */
  operation?: string;
  /** What the effects said that they did. */
  notes: string[];
  injected: boolean;
  outcome: 'pending' | 'response' | 'error' | 'aborted';
  /** The status that the caller got. */
  status: number | undefined;
  /** The status that a gRPC call ended with. Such a call is pending until then. */
  grpcStatus?: number;
  /** A crash kind, error code or error name. With a `status`, the body failed. Or a reply's own code, as `40001`. */
  error: string | undefined;
  /** Milliseconds until the reply's head or the error. */
  duration: number | undefined;
  /** Whether the real request went out. */
  forwarded: boolean;
  /** The status that the real server gave, which effects may have hidden. */
  serverStatus: number | undefined;
  /** The newest `id` when the outcome came. A call with a higher one began after it. */
  settledAt: number | undefined;
  /** The reply's `Retry-After`. */
  retryAfter: string | undefined;
  /** Whether a POST or PATCH had an idempotency key. */
  idempotencyKey: boolean;
  /** A salted hash of that key. */
  keyFingerprint: number | undefined;
  /** A salted hash of the whole URL: equal for equal URLs within one scenario. */
  fingerprint: number;
}

type Listener = (entry: JournalEntry) => void;

export interface Journal {
  /** The `id` of the entry that was added last. */
  lastId: number;
  /** How many entries it has had no room for, since it was last cleared. */
  dropped(): number;
  add(entry: JournalEntry): void;
  /** With `isRevision`, its reply has failed after it was published. */
  publish(entry: JournalEntry, isRevision?: boolean): void;
  entries(): JournalEntry[];
  subscribe(listener: Listener, hearsRevisions?: boolean): () => void;
  clear(): void;
}

const copy = (entry: JournalEntry): JournalEntry => ({ ...entry, notes: [...entry.notes] });

export function createJournal(size: number): Journal {
  const listeners = new Map<Listener, boolean>();
  let warned = false;
  let ring: JournalEntry[] = [];
  let oldest = 0;
  let added = 0;

  return {
    lastId: 0,
    dropped: () => added - ring.length,
    add(entry) {
      added++;
      if (ring.length < size) ring.push(entry);
      else if (size > 0) {
        ring[oldest] = entry;
        oldest = (oldest + 1) % size;
      }
    },
    publish(entry, isRevision) {
      for (const [listener, hearsRevisions] of listeners) {
        if (isRevision && !hearsRevisions) continue;
        try {
          listener(copy(entry));
        } catch (error) {
          if (!warned)
            warn(`a subscriber threw a ${(error as Error)?.name}, which the call ignored`);
          warned = true;
        }
      }
    },
    entries: () => [...ring.slice(oldest), ...ring.slice(0, oldest)].map(copy),
    subscribe(listener, hearsRevisions = false) {
      checkFunction('subscribe', 'the listener', listener);
      const own: Listener = (entry) => listener(entry);
      listeners.set(own, hearsRevisions);
      return () => void listeners.delete(own);
    },
    clear() {
      ring = [];
      oldest = 0;
      added = 0;
    },
  };
}
