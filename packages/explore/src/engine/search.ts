import type { Plan } from './site.ts';

/** What is explored: a test in this process, or a command. */
export interface Subject<Run, Step = Plan> {
  /** The plans that these runs lead to. They are the runs of `level`, where 0 is the baseline. */
  plansAfter(runs: readonly Run[], level: number): Step[];
  /** Runs and judges the plans of a level. Gives the runs from which there is more to learn. */
  attempt(plans: Step[], level: number): Promise<Run[]>;
}

export interface Progress {
  level: number;
  /** How many of the level's plans came before this one. */
  done: number;
  total: number;
}

export interface Limits {
  levels: number;
  /** How many plans may be tried. */
  budget: number;
}

/** Tries plans breadth first, and gives those that it knew of and did not get to. */
export async function search<Run, Step = Plan>(
  baseline: readonly Run[],
  subject: Subject<Run, Step>,
  { levels, budget }: Limits,
): Promise<Step[]> {
  let runs = baseline;
  let left = budget;
  for (let level = 1; level <= levels && runs.length > 0; level++) {
    const plans = subject.plansAfter(runs, level - 1);
    runs = await subject.attempt(plans.slice(0, left), level);
    if (plans.length > left) return plans.slice(left);
    left -= plans.length;
  }
  return [];
}
