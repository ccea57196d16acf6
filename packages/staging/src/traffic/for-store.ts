import { foldTokens, shareableEntry } from '@mishap/adapter';
import type { JournalEntry } from '@mishap/core';
import type { TrafficSnapshot } from './table.ts';

/** A call as a fleet's Redis may hold it, since that writes to disk. Short ids stay, and so does the name that finds its rule. */
export function callForStore<T extends JournalEntry>(call: T): T {
  const path = call.protocol ? call.path : foldTokens(call.path);
  return { ...shareableEntry(call), rule: call.rule, path };
}

export const snapshotForStore = ({ dependencies, omitted }: TrafficSnapshot): TrafficSnapshot => ({
  dependencies: dependencies.map((one) => ({ ...one, recent: one.recent.map(callForStore) })),
  omitted,
});
