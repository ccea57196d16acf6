import type { Run, Settings } from '../function/run-once.ts';
import { type Plan, planKey, siteKey } from './plan.ts';

/** Every plan with one fault more than these runs had, each once, in the order of the calls. */
export function nextPlans(runs: readonly Run[], { faults, bodyFaults, fits }: Settings): Plan[] {
  const reached = new Map(
    runs.map((run) => [planKey(run.plan), new Set(run.calls.map(({ site }) => siteKey(site)))]),
  );

  /** Whether each fault's call is known to be made under all the plan's other faults. */
  const allOccur = (plan: Plan) =>
    plan.every((fault) =>
      reached.get(planKey(plan.filter((other) => other !== fault)))?.has(siteKey(fault)),
    );

  const plans = new Map<string, Plan>();
  for (const run of runs) {
    if (run.fired.length < run.plan.length) continue;
    const faulted = new Set(run.plan.map(siteKey));
    const last = run.calls.findLastIndex(({ site }) => faulted.has(siteKey(site)));
    run.calls.forEach(({ site, hasBody }, position) => {
      if (faulted.has(siteKey(site))) return;
      for (const fault of faults.keys()) {
        if ((bodyFaults.includes(fault) && !hasBody) || !fits(fault, site)) continue;
        const plan = [...run.plan, { ...site, fault }];
        // Failing an earlier call may keep the later ones from being made. Such a pair is planned
        // from its other side, unless the calls are concurrent and their order varies.
        if (position < last && !allOccur(plan)) continue;
        if (!plans.has(planKey(plan))) plans.set(planKey(plan), plan);
      }
    });
  }
  return [...plans.values()];
}
