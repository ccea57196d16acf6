// What makes a retry harmful. `audit` and `mishap explore` both judge by it.
import { foldTokens, hasFailed, outcomeOf, statusOf } from '@mishap/adapter';
import type { JournalEntry } from '@mishap/core';

export interface Finding {
  kind: 'ignored-retry-after' | 'no-backoff' | 'unsafe-retry';
  message: string;
  /** The attempts concerned, in order. */
  calls: JournalEntry[];
}

/** A shorter wait before a retry counts as none. */
export const MIN_PAUSE = 10;

/** Timers fire up to a millisecond early, and the journal's times are whole milliseconds. */
const SLACK = 2;

/** Failures that come before any byte of the request is sent. */
const NEVER_SENT =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT|^ERR_(SSL|TLS)_|^(EPROTO|UNABLE_TO_\w+|INVALID_(CA|PURPOSE)|HOSTNAME_MISMATCH)$/;

/** The oldest form of an HTTP date names no zone, and is in GMT like the others. */
const ASCTIME = /^\w{3} \w{3} [ \d]\d \d\d:\d\d:\d\d \d{4}$/;

export function harmfulRetries(
  journal: readonly JournalEntry[],
  minPause: number,
  isSafe: (call: JournalEntry) => unknown,
): Finding[] {
  return attemptChains(journal.filter(({ protocol }) => !protocol)).flatMap((chain) => {
    const retries = chain.slice(1).map((retry, i): Retry => [chain[i] as JournalEntry, retry]);
    return [
      ...retries.flatMap(ignoredRetryAfter),
      ...noBackoff(retries, minPause),
      ...retries.filter(([failed]) => !isSafe(failed)).flatMap(unsafeRetry),
    ];
  });
}

export type Retry = [failed: JournalEntry, retry: JournalEntry];

/** Each first attempt with its retries. Among concurrent callers, the oldest failure is retried first. */
function attemptChains(journal: readonly JournalEntry[]): JournalEntry[][] {
  const chains: JournalEntry[][] = [];
  const waiting = new Map<string, JournalEntry[][]>();
  for (const entry of journal) {
    const key = `${entry.method} ${entry.path} ${entry.fingerprint} ${entry.operation}`;
    const queue = waiting.get(key) ?? [];
    waiting.set(key, queue);
    const position = queue.findIndex((chain) => (chain.at(-1)?.settledAt ?? Infinity) < entry.id);
    const [chain = []] = position < 0 ? [] : queue.splice(position, 1);
    if (chain.push(entry) === 1) chains.push(chain);
    if (hasFailed(entry)) queue.push(chain);
  }
  return chains;
}

export const endOf = ({ time, duration = 0 }: JournalEntry): number => time + duration;
export const pauseOf = ([failed, retry]: Retry): number => retry.time - endOf(failed);
const nameOf = ({ method, host, path, operation }: JournalEntry) =>
  `${method} ${host}${foldTokens(path)}${operation ? ` (${operation})` : ''}`;
const idsOf = (calls: JournalEntry[]) => `calls ${calls.map(({ id }) => `#${id}`).join(', ')}`;

/** How long the server asked the client to wait, on the statuses for which it may. */
function askedPause(failed: JournalEntry): number | undefined {
  const { retryAfter = '', grpcStatus } = failed;
  if (grpcStatus === undefined && ![413, 429, 503].includes(statusOf(failed))) return undefined;
  const ms = /^\d+(\.\d+)?$/.test(retryAfter)
    ? Number(retryAfter) * 1000
    : Date.parse(retryAfter.replace(ASCTIME, '$& GMT')) - endOf(failed);
  return Number.isNaN(ms) ? undefined : ms;
}

export const askedFor = (failed: JournalEntry): string =>
  failed.grpcStatus === undefined
    ? `a ${failed.status} with Retry-After: ${failed.retryAfter}`
    : `${outcomeOf(failed)} with a pushback of ${askedPause(failed)} ms`;

function ignoredRetryAfter(calls: Retry): Finding[] {
  const [failed] = calls;
  if (pauseOf(calls) + SLACK >= (askedPause(failed) ?? 0)) return [];
  const message = `${nameOf(failed)} was retried ${pauseOf(calls)} ms after ${askedFor(failed)} (${idsOf(calls)})`;
  return [{ kind: 'ignored-retry-after', message, calls }];
}

function noBackoff(retries: Retry[], minPause: number): Finding[] {
  // One immediate retry is common practice, and `Retry-After: 0` asks for it.
  const hasty = retries.filter(
    (retry) => pauseOf(retry) + SLACK <= minPause && askedPause(retry[0]) !== 0,
  );
  const calls = [...new Set(hasty.flat())];
  if (hasty.length < 2 || !calls[0]) return [];
  return [
    {
      kind: 'no-backoff',
      message: `${nameOf(calls[0])} was retried ${hasty.length} times with no pause (${idsOf(calls)})`,
      calls,
    },
  ];
}

function unsafeRetry(calls: Retry): Finding[] {
  const [failed, retry] = calls;
  const guarded = failed.idempotencyKey && failed.keyFingerprint === retry.keyFingerprint;
  if (!['POST', 'PATCH'].includes(failed.method) || guarded || !mayHaveActed(failed)) return [];
  const message = `${nameOf(failed)} was sent again with ${retry.idempotencyKey ? 'a new' : 'no'} idempotency key, after the server may have acted on it (${idsOf(calls)})`;
  return [{ kind: 'unsafe-retry', message, calls }];
}

function mayHaveActed(failed: JournalEntry): boolean {
  const { forwarded, injected, error = '' } = failed;
  const serverStatus =
    injected || failed.grpcStatus === undefined ? failed.serverStatus : statusOf(failed);
  if (!forwarded) return false;
  if (!serverStatus) return !NEVER_SENT.test(error);
  // With a 4xx or a 503, the server itself says that it did not.
  return serverStatus !== 503 && (serverStatus < 400 || serverStatus >= 500);
}
