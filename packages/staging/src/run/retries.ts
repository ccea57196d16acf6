import { hasFailed } from '@mishap/adapter';
import type { JournalEntry } from '@mishap/core';

/** Milliseconds. Two pauses are alike unless one is longer by this, and three times as long. */
const NOISE = 10;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Whether the app sends this request again at one pace, however the call before it ended. */
function isRoutine(calls: JournalEntry[]): boolean {
  const pauses: [afterSuccess: number[], afterFailure: number[]] = [[], []];
  for (const [i, call] of calls.entries()) {
    const { settledAt, time, duration = 0, keyFingerprint } = call;
    if (settledAt === undefined) continue;
    let next = i + 1;
    while ((calls[next]?.id ?? Infinity) <= settledAt) next++;
    const again = calls[next];
    if (!again) continue;
    // The same idempotency key is a retry's own word for it.
    if (hasFailed(call) && keyFingerprint && keyFingerprint === again.keyFingerprint) return false;
    pauses[hasFailed(call) ? 1 : 0].push(again.time - time - duration);
  }
  const [usual, hurt] = pauses.map(median);
  if (usual === undefined || hurt === undefined) return false;
  return Math.max(usual, hurt) < NOISE + 3 * Math.max(0, Math.min(usual, hurt));
}

/**
 * The calls among which retries can be told. `audit` takes any call that follows a failed one for its retry,
 * which suits a test of one operation, but not an app that polls or serves many users.
 */
export function withoutRoutine(entries: JournalEntry[]): JournalEntry[] {
  const requests = new Map<string, JournalEntry[]>();
  for (const entry of entries) {
    const key = `${entry.method} ${entry.fingerprint} ${entry.operation}`;
    const calls = requests.get(key) ?? [];
    requests.set(key, calls);
    calls.push(entry);
  }
  return [...requests.values()].filter((calls) => !isRoutine(calls)).flat();
}
