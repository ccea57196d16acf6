import { type FaultName, fits, needsBody } from '../engine/faults.ts';
import type { CommandFault, CommandSite } from '../engine/plan.ts';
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

export function siteOf({
  protocol,
  method,
  host,
  path,
  query,
  operation,
  occurrence,
  test,
}: CommandSite): CommandSite {
  return {
    ...(protocol && { protocol }),
    method,
    host,
    path,
    ...(query && { query }),
    ...(operation && { operation }),
    occurrence,
    ...(test && { test }),
  };
}

/** Each fault that can tell something on each group, in the order of the faults. */
export function singleFaults(
  groups: readonly Group[],
  faults: readonly FaultName[],
): CommandFault[] {
  function applies(fault: FaultName, call: Made): boolean {
    const { method, reply } = call;
    if (!fits(fault, call)) return false;
    if (needsBody(fault)) return Boolean(reply?.hasBody);
    // To a client that only reads, a lost reply is a reset.
    return fault !== 'lost-response' || !faults.includes('reset') || !/^(GET|HEAD)$/.test(method);
  }
  return faults.flatMap((fault) =>
    groups
      .filter(({ call }) => applies(fault, call))
      .map(({ call }) => ({ ...siteOf(call), fault })),
  );
}
