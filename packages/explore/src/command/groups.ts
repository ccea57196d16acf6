import type { Faults } from '../engine/faults.ts';
import { nextPlans } from '../engine/plans.ts';
import { type Plan, type PlannedFault, siteKey } from '../engine/site.ts';
import type { Made } from './launcher.ts';

/** Calls that the same code handles in the same way. Failing one finds what failing all would. */
export interface Group {
  /** The one that is failed. */
  call: Made;
  size: number;
}

export function groupCalls(calls: readonly Made[]): Group[] {
  const fileOf = ({ test }: Made) => test?.[0] ?? '';
  const byKind = new Map<string, Group>();
  // Files run side by side, in no set order.
  for (const call of calls.toSorted((a, b) => fileOf(a).localeCompare(fileOf(b), 'en'))) {
    const { protocol, method, host, operation, reply, lines, path } = call;
    const key = JSON.stringify([
      // A client may write for one caller while it is on the stack of another.
      protocol && `${protocol} ${path}`,
      method,
      host,
      operation,
      lines.length > 0 ? lines : path,
      reply?.status,
      reply?.contentType,
    ]);
    const group = byKind.get(key) ?? { call, size: 0 };
    byKind.set(key, group);
    group.size++;
  }
  return [...byKind.values()];
}

/** Each fault that can tell something on each group, in the order of the faults. */
export function singlePlans(groups: readonly Group[], faults: Faults): Plan[] {
  const targets = groups.map(({ call }) => ({ ...call, hasBody: Boolean(call.reply?.hasBody) }));
  const singles = nextPlans([{ plan: [], targets }], faults).flat();
  // To a client that only reads, a lost reply is a reset.
  const isRedundant = ({ fault, method }: PlannedFault) =>
    fault === 'lost-response' && faults.has('reset') && /^(GET|HEAD)$/.test(method);
  return [...faults.keys()].flatMap((name) =>
    singles.filter((one) => one.fault === name && !isRedundant(one)).map((one) => [one]),
  );
}

/** The same plans, in an order in which any first few differ as much as they can, by call and by fault. */
export function spread(plans: readonly Plan[]): Plan[] {
  const byCall = new Map<string, Plan[]>();
  for (const plan of plans) {
    const key = siteKey(plan[0] as PlannedFault);
    byCall.set(key, [...(byCall.get(key) ?? []), plan]);
  }
  // Each call begins with another fault.
  const rows = [...byCall.values()].map((row, i) => [
    ...row.slice(i % row.length),
    ...row.slice(0, i % row.length),
  ]);
  const rounds = rows.reduce((most, { length }) => Math.max(most, length), 0);
  return Array.from({ length: rounds }, (_, round) =>
    rows.flatMap((row) => row.slice(round, round + 1)),
  ).flat();
}
