import { MAX_EFFECTS, MAX_REQUESTS } from '../limits.ts';
import type { StepData } from './data.ts';

/** The most that some effects do on one call. */
interface Work {
  effects: number;
  requests: number;
}

function inTurn(steps: StepData[]): Work {
  const work = { effects: 0, requests: 1 };
  for (const { effects, requests } of steps.map(workOf)) {
    work.effects += effects;
    // Each copy meets the later effects, and so is copied again.
    work.requests *= requests;
  }
  return work;
}

function workOf(step: StepData): Work {
  const all = (step.chain ??
    step.afterResponse ??
    Object(step.eachMessage).effects ??
    step.eachMessage) as StepData[] | undefined;
  const choices = ((step.oneOf ?? step.sequence) as StepData[] | undefined)?.map(workOf);
  if (all) return inTurn(all);
  if (!choices)
    return { effects: 1, requests: 'duplicate' in step ? Number(step.duplicate ?? 1) + 1 : 1 };
  const most = (key: keyof Work) => choices.reduce((max, work) => Math.max(max, work[key]), 1);
  return { effects: most('effects'), requests: most('requests') };
}

/** Refuses a rule that would keep the process busy with a single call. */
export function checkWork(steps: StepData[]): void {
  const { effects, requests } = inTurn(steps);
  if (requests > MAX_REQUESTS)
    throw new Error(
      `these duplicates multiply to ${requests - 1} copies of a request, and the limit is 1,000; use fewer`,
    );
  if (effects > MAX_EFFECTS)
    throw new Error(`${effects} effects would run on one call, and the limit is 1,000; use fewer`);
}
