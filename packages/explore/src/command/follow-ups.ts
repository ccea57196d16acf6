import type { Faults } from '../engine/faults.ts';
import { lastingFaults } from '../engine/plans.ts';
import { retryKey, siteKey } from '../engine/site.ts';
import { isFinding } from '../verdicts/judgement.ts';
import { strikesOf } from '../verdicts/record.ts';
import { type Case, type Group, groupCalls, kindOf, type Trial } from './groups.ts';
import type { Run } from './run.ts';

/** A lasting fault shows more than a single one only to a program that tries again. */
export function lastingTrials(cases: readonly Case[], faults: Faults): Trial[] {
  const retried = cases.filter(({ retried, problems, fault, plan }) => {
    const isRetry = plan.slice(0, -1).some((earlier) => retryKey(earlier) === retryKey(fault));
    return retried && !fault.lasting && !isRetry && !problems.some(isFinding);
  });
  return lastingFaults(retried, faults).map(({ plan, fault, group }) => ({
    plan: [...plan.slice(0, -1), { ...(plan.at(-1) ?? fault), lasting: true }],
    group,
  }));
}

/** Picks the calls that are to fail after an earlier fault. */
export class LaterCalls {
  private readonly depth: number | undefined;
  private readonly known = new Set<string>();

  /** With no `depth`, a run has a second fault only on a call that the first one brought about. */
  constructor(depth: number | undefined) {
    this.depth = depth;
  }

  groupsIn(run: Run, control: Run): Group[] {
    const { plan = [] } = run.orders;
    const last = strikesOf(run).at(-1)?.call;
    if (!last || plan.length >= (this.depth ?? 2) || plan.some(({ lasting }) => lasting)) return [];
    const later = run.calls
      .slice(run.calls.indexOf(last) + 1)
      .filter(({ reply, isIntoApp, test }) => reply && !isIntoApp && `${test}` === `${last.test}`);
    if (this.depth) return groupCalls(later, plan);
    const usual = new Set(control.calls.map(siteKey));
    return groupCalls(
      later.filter((call) => !usual.has(siteKey(call))),
      plan,
    );
  }

  /** The first fault that brings a call stands for the others that do. */
  newIn(cases: readonly Case[]): Group[] {
    const isNew = ({ call }: Group) =>
      !this.known.has(kindOf(call)) && this.known.add(kindOf(call));
    return cases.flatMap(({ later }) => (this.depth ? later : later.filter(isNew)));
  }
}
