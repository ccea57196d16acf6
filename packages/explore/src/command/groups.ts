import type { Faults } from '../engine/faults.ts';
import { nextPlans } from '../engine/plans.ts';
import { type Plan, type PlannedFault, siteKey } from '../engine/site.ts';
import type { Judgement } from '../verdicts/judgement.ts';
import type { Strike } from '../verdicts/record.ts';
import type { Shard } from './explore-results.ts';
import type { Made } from './run.ts';

/** Calls that the same code handles in the same way. Failing one finds what failing all would. */
export interface Group {
  /** The one that is failed. */
  call: Made;
  size: number;
  /** The faults under which the call is made, if it is failed as a later one. */
  after: Plan;
  /** The call that got the first of those. */
  origin?: Made;
}

/** The same for calls that are alike. */
export function kindOf({
  protocol,
  method,
  host,
  operation,
  reply,
  lines,
  path,
  request,
}: Made): string {
  return JSON.stringify([
    // A client may write for one caller while it is on the stack of another.
    protocol && `${protocol} ${path}`,
    request,
    method,
    host,
    operation,
    lines.length > 0 ? lines : path,
    reply?.status,
    reply?.contentType,
  ]);
}

export function groupCalls(calls: readonly Made[], after: Plan = []): Group[] {
  const fileOf = ({ test }: Made) => test?.[0] ?? '';
  const byKind = new Map<string, Group>();
  // Files run side by side, in no set order.
  for (const call of calls.toSorted((a, b) => fileOf(a).localeCompare(fileOf(b), 'en'))) {
    const key = kindOf(call);
    const group = byKind.get(key) ?? { call, size: 0, after };
    byKind.set(key, group);
    group.size++;
  }
  return [...byKind.values()];
}

/** Every machine must come to the same split, in whatever order the calls came there. */
export function inShard(groups: readonly Group[], shard: Shard | undefined): Group[] {
  if (!shard) return [...groups];
  const keys = new Map(groups.map((group) => [group, siteKey(group.call)]));
  const sorted = groups.toSorted((a, b) => (`${keys.get(a)}` < `${keys.get(b)}` ? -1 : 1));
  const own = new Set(sorted.filter((_, i) => i % shard.of === shard.index - 1));
  return groups.filter((group) => own.has(group));
}

/** A plan to try, whose last fault is on the call of `group`. */
export interface Trial {
  plan: Plan;
  group: Group;
}

/** Each fault that can tell something on each group, in the order of the faults. */
export function trialsOn(groups: readonly Group[], faults: Faults): Trial[] {
  // To a client that only reads, a lost reply is a reset.
  const isRedundant = ({ fault, method }: PlannedFault) =>
    fault === 'lost-response' && faults.has('reset') && /^(GET|HEAD)$/.test(method);
  const trials = groups.flatMap((group) => {
    const { call, after } = group;
    const targets = [{ ...call, hasBody: Boolean(call.reply?.hasBody) }];
    const lasts = nextPlans([{ plan: [], targets }], faults).flat();
    return lasts
      .filter((last) => !isRedundant(last))
      .map((last) => ({ plan: [...after, last], group }));
  });
  return [...faults.keys()].flatMap((name) =>
    trials.filter(({ plan }) => plan.at(-1)?.fault === name),
  );
}

/** The same trials, in an order in which any first few differ as much as they can, by call and by fault. */
export function spread(trials: readonly Trial[]): Trial[] {
  const byCall = new Map<Group, Trial[]>();
  for (const trial of trials) byCall.set(trial.group, [...(byCall.get(trial.group) ?? []), trial]);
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

/** A trial, with the call that got its last fault, and what came of it. */
export interface Case extends Judgement, Strike, Trial {
  /** The calls that are to fail after it. */
  later: Group[];
}
