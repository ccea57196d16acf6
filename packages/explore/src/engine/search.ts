import type { Plan } from './site.ts';

/** What is explored: a test in this process, or a command. */
export interface Subject<Run, Step = Plan> {
  /** The plans that these runs lead to. They are the runs of `level`, where 0 is the baseline. */
  plansAfter(runs: readonly Run[], level: number): Step[];
  /** Runs and judges a plan. Gives the run, unless there is nothing more to learn from it. */
  attempt(plan: Step, progress: Progress): Promise<Run | undefined>;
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
  /** Whether to try no more. */
  stopped?(): boolean;
}

/** Tries plans breadth first, and gives those that it knew of and did not get to. */
export async function search<Run, Step = Plan>(
  baseline: readonly Run[],
  subject: Subject<Run, Step>,
  { levels, budget, stopped }: Limits,
): Promise<Step[]> {
  let runs = baseline;
  let left = budget;
  for (let level = 1; level <= levels && runs.length > 0; level++) {
    const plans = subject.plansAfter(runs, level - 1);
    const next: Run[] = [];
    for (const [done, plan] of plans.entries()) {
      if (left-- <= 0 || stopped?.()) return plans.slice(done);
      const run = await subject.attempt(plan, { level, done, total: plans.length });
      if (run) next.push(run);
    }
    runs = next;
  }
  return [];
}
