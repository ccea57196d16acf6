import { callsOn, dependencyOf, severityOf } from '../verdicts/impact.ts';
import type { MapCell, ServiceMap } from './explore-results.ts';
import type { Case } from './groups.ts';
import { faultLabel } from './labels.ts';
import type { Made } from './run.ts';

const START_UP = 'start-up';

/** What each endpoint does when each dependency fails. Nothing if no request was drilled and no service started. */
export function mapOf(cases: readonly Case[], calls: readonly Made[]): ServiceMap | undefined {
  const judged = cases.filter(({ impact }) => impact);
  if (judged.length === 0) return undefined;
  const rowOf = ({ request = START_UP }: Made) => request;
  // In the order in which the service met them.
  const inOrder = (nameOf: (call: Made) => string) => {
    const struck = new Set(judged.map(({ call }) => nameOf(call)));
    return [...new Set([...calls, ...judged.map(({ call }) => call)].map(nameOf))].filter((name) =>
      struck.has(name),
    );
  };
  const addresses = inOrder(dependencyOf);

  function cellOf(endpoint: string, address: string): MapCell | null {
    const own = judged.filter(
      ({ call }) => rowOf(call) === endpoint && dependencyOf(call) === address,
    );
    const [first] = own;
    if (!first) return null;
    const impacts = new Map<string, MapCell['impacts'][number]>();
    for (const { impact: { kind, detail } = { kind: 'unaffected' as const }, fault } of own) {
      const entry = impacts.get(`${kind} ${detail}`) ?? {
        kind,
        ...(detail && { detail }),
        faults: [],
      };
      impacts.set(`${kind} ${detail}`, entry);
      if (!entry.faults.includes(faultLabel(fault))) entry.faults.push(faultLabel(fault));
    }
    const usualCalls = callsOn(
      address,
      calls.filter(({ cause }) => cause === first.call.cause),
    );
    return {
      impacts: [...impacts.values()].sort((a, b) => severityOf(b) - severityOf(a)),
      usualCalls,
      mostCalls: Math.max(usualCalls, ...own.map(({ impact }) => impact?.calls ?? 0)),
    };
  }

  return {
    dependencies: addresses.map((address) => {
      const protocols = calls.flatMap((call) =>
        dependencyOf(call) === address ? (call.protocol ?? 'http') : [],
      );
      return { address, protocol: protocols.find((name) => name !== 'tcp') ?? 'tcp' };
    }),
    endpoints: inOrder(rowOf).map((name) => ({
      name,
      cells: addresses.map((address) => cellOf(name, address)),
    })),
  };
}
