// Which faults to try next.
import type { Faults } from './faults.ts';
import { type Plan, type PlannedFault, planKey, type Site, siteKey, siteOf } from './site.ts';

/** A call that may be struck. */
export interface Candidate extends Site {
  /** Whether its reply had a body to cut. */
  hasBody: boolean;
}

/** A run in which all the faults of a plan fired. */
export interface Tried {
  plan: Plan;
  /** In the order in which they began. */
  targets: readonly Candidate[];
}

/** Every plan with one fault more than these runs had, each once, in the order of the calls. */
export function nextPlans(runs: readonly Tried[], faults: Faults): Plan[] {
  const reached = new Map(
    runs.map(({ plan, targets }) => [planKey(plan), new Set(targets.map(siteKey))]),
  );

  /** Whether each fault's call is known to be made under all the plan's other faults. */
  const allOccur = (plan: Plan) =>
    plan.every((fault) =>
      reached.get(planKey(plan.filter((other) => other !== fault)))?.has(siteKey(fault)),
    );

  const plans = new Map<string, Plan>();
  for (const run of runs) {
    const faulted = new Set(run.plan.map(siteKey));
    const last = run.targets.findLastIndex((call) => faulted.has(siteKey(call)));
    run.targets.forEach((call, position) => {
      if (faulted.has(siteKey(call))) return;
      for (const [fault, { needsBody, fits }] of faults) {
        if ((needsBody && !call.hasBody) || !fits(call)) continue;
        const plan = [...run.plan, { ...siteOf(call), fault }];
        // Failing an earlier call may keep the later ones from being made. Such a pair is planned
        // from its other side, unless the calls are concurrent and their order varies.
        if (position < last && !allOccur(plan)) continue;
        if (!plans.has(planKey(plan))) plans.set(planKey(plan), plan);
      }
    });
  }
  return [...plans.values()];
}

/** Those of the cases whose fault can last. */
export function lastingFaults<T extends { fault: PlannedFault }>(
  cases: readonly T[],
  faults: Faults,
): T[] {
  const isOutage = ({ fault }: T) => Number(fault.fault === '503');
  return (
    cases
      .filter(({ fault }) => !fault.protocol || faults.get(fault.fault)?.canLast)
      // An outage is the likeliest of them, so it is the one that a report names.
      .sort((a, b) => isOutage(b) - isOutage(a))
  );
}
