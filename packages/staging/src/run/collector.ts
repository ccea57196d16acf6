import type { JournalEntry, RuleStats, Scenario } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';

/** How many calls the report and the panel's downloads hold. */
const KEPT = 10_000;

export interface Collector {
  /** Returns the function that takes one process's entries. */
  intake(): (entry: JournalEntry) => void;
  /** Since the start or the last reset, with rules that have since been removed. */
  totals(): RuleStats[];
  /** The calls that are kept, with ids that follow each process's own order, as `audit` needs. */
  entries(): JournalEntry[];
  resets: number;
  /** When the counts were last reset. */
  resetAt?: number;
}

/** Makes `chaos`, which judges nothing itself, show the counts and calls of the processes that do. */
export function collectInto(chaos: Scenario, onReset: () => void): Collector {
  const ownStats = chaos.stats;
  const journal = internalsOf(chaos).replaceJournal(KEPT);
  const counts = new Map<string, RuleStats>();
  const none = (name: string) => ({ name, matched: 0, injected: 0 });

  /** Of each entry that is kept: its process, and its ids there. */
  const origins = new Map<number, { process: object } & Pick<JournalEntry, 'id' | 'settledAt'>>();

  function entries(): JournalEntry[] {
    const lastIds = new Map<object, number>();
    for (const { process, id, settledAt = id } of origins.values())
      lastIds.set(process, Math.max(lastIds.get(process) ?? 0, settledAt));
    const offsets = new Map<object, number>();
    let sum = 0;
    for (const [process, lastId] of lastIds) {
      offsets.set(process, sum);
      sum += lastId;
    }
    const renumbered = journal.entries().flatMap((entry) => {
      const origin = origins.get(entry.id);
      if (!origin) return [];
      const offset = offsets.get(origin.process) ?? 0;
      const { id, settledAt } = origin;
      return { ...entry, id: offset + id, settledAt: settledAt && offset + settledAt };
    });
    return renumbered.sort((a, b) => a.id - b.id);
  }

  const collector: Collector = {
    resets: 0,
    entries,
    totals: () =>
      [...new Set([...ownStats().map(({ name }) => name), ...counts.keys()])].map(
        (name) => counts.get(name) ?? none(name),
      ),
    intake() {
      // A call is told of again if it was pending, or if its body gets its first fault or fails.
      const open = new Map<number, JournalEntry>();
      return (told) => {
        const earlier = open.get(told.id);
        const counted = earlier?.injected ?? false;
        const entry = earlier
          ? Object.assign(earlier, told, { id: earlier.id })
          : { ...told, id: ++journal.lastId };
        const stats = counts.get(entry.rule) ?? none(entry.rule);
        counts.set(entry.rule, stats);
        stats.injected += Number(entry.injected && !counted);
        if (!earlier) {
          stats.matched++;
          // Ids are dealt anew here, so the process's own order does not carry over.
          journal.add(Object.assign(entry, { settledAt: entry.id }));
        }
        if (entry.id > journal.lastId - KEPT)
          origins.set(entry.id, { process: open, id: told.id, settledAt: told.settledAt });
        origins.delete(journal.lastId - KEPT);
        if (entry.injected && entry.error !== undefined) open.delete(told.id);
        else open.set(told.id, entry);
        if (open.size > KEPT) open.delete(open.keys().next().value as number);
        journal.publish(entry);
      };
    },
  };

  Object.assign(chaos, {
    stats: () => ownStats().map(({ name }) => ({ ...(counts.get(name) ?? none(name)) })),
    reset() {
      counts.clear();
      journal.clear();
      origins.clear();
      internalsOf(chaos).watcher?.clear();
      collector.resets++;
      collector.resetAt = Date.now();
      onReset();
    },
  });
  return collector;
}
