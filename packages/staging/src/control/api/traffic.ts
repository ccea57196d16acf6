import type { Scenario } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import type { Editor } from '../../documents/editor.ts';
import { addTallies, type ServedReport } from '../../served/ledger.ts';
import { listDependencies, recentCalls } from '../../traffic/dependencies.ts';
import { Table } from '../../traffic/table.ts';
import { percentile, type Tally } from '../../traffic/tally.ts';
import { trafficOf } from '../../traffic/traffic.ts';
import type { ServedEndpoint, TrafficState } from '../shapes.ts';

/** Watching costs as much as a rule that matches, so it ends this long after the start or the last look. */
const LEASE = 10 * 60_000;
const MAX_CALLS = 500;

/** Begins to watch, and gives what reads the calls of this process or of its fleet. */
export function watchTraffic(
  chaos: Scenario,
  editor: Editor | undefined,
): () => Promise<TrafficState> {
  const traffic = trafficOf(chaos);
  traffic.watch(LEASE);

  return async () => {
    traffic.watch(LEASE);
    const fleet = await editor?.instances();
    if (fleet) editor?.follower.source.fleet?.askForTraffic().catch(ignore);
    const table = fleet ? new Table() : traffic.table;
    for (const member of fleet ?? []) if (member.traffic) table.add(member.traffic);
    // A process that has yet to hear tells only of its matched calls.
    const matched = (fleet ?? []).flatMap(({ id, traffic: told, recent }) =>
      told ? [] : recent.map((entry) => ({ ...entry, key: `${id} ${entry.id}` })),
    );
    const snapshot = table.snapshot();
    const calls = [...recentCalls(snapshot), ...matched].sort((a, b) => b.time - a.time);
    return {
      dependencies: listDependencies(snapshot),
      omitted: snapshot.omitted,
      calls: calls.slice(0, MAX_CALLS),
      endpoints: listEndpoints(
        fleet ? fleet.flatMap(({ served }) => served ?? []) : [traffic.served.report()],
      ),
    };
  };
}

function listEndpoints(reports: ServedReport[]): ServedEndpoint[] {
  const tallies = reports.reduce<Record<string, Tally>>(
    (sum, { endpoints }) => addTallies(sum, endpoints),
    {},
  );
  return Object.entries(tallies)
    .map(([name, tally]) => {
      const ended = { ...tally, calls: tally.calls - tally.unanswered };
      const p99 = ended.calls >= 100 ? percentile(ended, 0.99) : undefined;
      return {
        name,
        requests: tally.calls,
        errors: tally.failed,
        underWay: tally.unanswered,
        median: percentile(ended, 0.5),
        p99,
      };
    })
    .sort((a, b) => b.requests - a.requests);
}
