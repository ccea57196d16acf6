import type { Faults } from '../engine/faults.ts';
import { nextPlans } from '../engine/plans.ts';
import type { Plan, PlannedFault } from '../engine/site.ts';
import type { Made } from './launcher.ts';

/** Calls that the same code handles in the same way. Failing one finds what failing all would. */
export interface Group {
  /** The one that is failed. */
  call: Made;
  size: number;
}

export function groupCalls(calls: readonly Made[]): Group[] {
  const fileOf = ({ test }: Made) => test?.[0] ?? '';
  const groups: Group[] = [];
  const byKind = new Map<string, Group[]>();
  // Files run side by side, in no set order.
  for (const call of calls.toSorted((a, b) => fileOf(a).localeCompare(fileOf(b), 'en'))) {
    const { protocol, method, host, operation, reply, lines, path } = call;
    const key = JSON.stringify([
      // A client may write for one caller while it is on the stack of another.
      protocol && `${protocol} ${path}`,
      method,
      host,
      operation,
      lines[0] ?? path,
      reply?.status,
      reply?.contentType,
    ]);
    const kind = byKind.get(key) ?? [];
    // A stack loses its outer lines at the first `await`, so a loop's first call has more of them.
    const group = kind.find((one) =>
      one.call.lines.every((line, i) => line === (lines[i] ?? line)),
    );
    if (group) group.size++;
    else {
      groups.push({ call, size: 1 });
      byKind.set(key, [...kind, ...groups.slice(-1)]);
    }
  }
  return groups;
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
