import { type Plan, type PlannedFault, retryKey, testKey } from '../engine/site.ts';
import { sentIn } from '../verdicts/impact.ts';
import { judge } from '../verdicts/judge.ts';
import { isFinding, type Judgement } from '../verdicts/judgement.ts';
import { echoIn } from '../verdicts/not-recovered.ts';
import { recordOf } from '../verdicts/record.ts';
import { type Baseline, describeEnding } from './baseline.ts';
import { asAlone, byTest } from './batches.ts';
import { defectKey } from './defect-key.ts';
import type { Problem } from './events.ts';
import type { Trial } from './groups.ts';
import type { RunOrders } from './orders.ts';
import { eventsOf, type Made, type Run } from './run.ts';
import { isSound, type Runs } from './runs.ts';
import type { Lot } from './schedule.ts';
import { Turns } from './turns.ts';

/** A finding is run again in real time, if no more than this was skipped on the way to it. */
const AFFORDABLE = 5000;
const LEAST_PATIENCE = 2000;

/** A trial that has been run and judged. */
export interface TrialRun {
  /** As that run had it. */
  plan: Plan;
  run: Run;
  control: Run;
  judgement: Judgement;
}

export interface TrierOptions {
  isSafe(call: Made): boolean;
  /** The warnings that count as findings. */
  failOn: readonly string[];
}

/** Runs trials and judges them. What would fail a build is tried again, with nothing beside it. */
export class Trier {
  /** Whether the command has stopped passing without faults. */
  leaked = false;
  private readonly runs: Runs;
  private readonly options: TrierOptions;
  private readonly turns = new Turns();
  private readonly confirmed = new Set<string>();
  private controls: Map<string, Run> | undefined;

  constructor(runs: Runs, options: TrierOptions) {
    this.runs = runs;
    this.options = options;
  }

  async judged(run: Run, control: Run): Promise<Judgement> {
    const yardstick = {
      control,
      usual: (this.runs.baseline as Baseline).usual,
      isSafe: this.options.isSafe,
    };
    const judgement = judge(run, yardstick);
    const record = recordOf(run, yardstick);
    if (!record || !echoIn(record)) return judgement;
    const leaping = judge(
      await this.runs.rerun(control, { ...run.orders, leaps: true }),
      yardstick,
    );
    return leaping.outcome === 'not-recovered' ? leaping : judgement;
  }

  /** In a run of its own. Nothing if a service's request cannot be sent again. `seen` is what a batch has made of it. */
  async one(trial: Trial, seen?: TrialRun): Promise<TrialRun | undefined> {
    const { call, after, origin = call } = trial.group;
    const found = await this.turns.together(() => this.runs.controlFor(origin));
    if (!found) return undefined;
    const { control, there, orders = {} } = found;
    const last = trial.plan.at(-1) as PlannedFault;
    const plan = [...after, { ...last, occurrence: (origin === call ? there : call).occurrence }];
    const strike = async (more: RunOrders): Promise<TrialRun> => {
      const run = await this.runs.strike(plan, control, { ...orders, ...more });
      const judgement = await this.judged(run, control);
      if (judgement.outcome === 'endless') this.runs.endless.add(retryKey(last));
      return { plan, run, control, judgement };
    };
    const first = seen ?? (await this.turns.together(() => strike({})));
    if (!this.doubtIn(first, call) && first.judgement.outcome !== 'not-fired') return first;

    return this.turns.alone(async () => {
      const doubted = this.doubtIn(first, call);
      // Another run may have confirmed it meanwhile.
      if (!doubted && first.judgement.outcome !== 'not-fired') return first;
      const leak = await this.findLeak(control);
      if (leak) return { ...first, judgement: afterLeak(first.judgement, leak) };
      const { skipped = 0 } = doubted ?? {};
      const isPatient = doubted && !orders.drill;
      const second = await strike({
        patience: isPatient ? LEAST_PATIENCE + (skipped <= AFFORDABLE ? skipped * 1.2 : 0) : 0,
      });
      if (doubted)
        for (const problem of second.judgement.problems)
          this.confirmed.add(defectKey(problem, call));
      return second;
    });
  }

  /** In one run. For each trial it gives its attempt, or that it needs a run of its own, or that its test never ran. */
  async many({ trials, file }: Lot): Promise<(TrialRun | 'alone' | 'missed')[]> {
    const plans = trials.map(
      ({ plan, group }): Plan => [
        ...group.after,
        { ...(plan.at(-1) as PlannedFault), occurrence: group.call.occurrence },
      ],
    );
    const run = await this.turns.together(() => this.runs.batch(plans.flat(), file));
    this.controls ??= byTest((this.runs.baseline as Baseline).run);
    const parts = byTest(run);
    // An error that escapes may come a test later than its fault.
    const ran = [...parts];
    const suspects = new Set(
      ran.flatMap(([, part], i) =>
        eventsOf(part, 'problem').some(({ verdict }) => verdict === 'crashed')
          ? (ran[i - 1]?.[1] ?? [])
          : [],
      ),
    );
    const results: (TrialRun | 'alone' | 'missed')[] = [];
    let offset = 0;
    for (const plan of plans) {
      const key = testKey(plan[0] as PlannedFault);
      const [part, control] = [parts.get(key), this.controls.get(key)];
      const alone = part && !suspects.has(part) && asAlone(part, plan, offset);
      offset += plan.length;
      const judgement = alone && control && (await this.judged(alone, control));
      const isSure =
        judgement && judgement.outcome !== 'not-fired' && judgement.outcome !== 'unfinished';
      results.push(isSure ? { plan, run: alone, control, judgement } : part ? 'alone' : 'missed');
    }
    return results;
  }

  /** A problem that is reported only if a second run shows it too. Two runs may print the same by chance. */
  doubtIn({ judgement }: TrialRun, call: Made): Problem | undefined {
    const needsProof = (problem: Problem) =>
      isFinding(problem) ||
      problem.verdict === 'changed-result' ||
      this.options.failOn.includes(problem.verdict);
    return judgement.problems.find(
      (one) => needsProof(one) && !this.confirmed.has(defectKey(one, call)),
    );
  }

  /** Runs the command without faults again, and gives that run if it no longer passes. */
  private async findLeak(control: Run): Promise<Run | undefined> {
    const run = await this.runs.rerun(control, {});
    // A failure that is cached outside the process makes a drill without faults answer otherwise, or make no call.
    const [before, now] = [control, run].map((one) => sentIn(one)[0]);
    const lacks =
      before?.body?.isJson && before.body.shape.some((part) => !now?.body?.shape.includes(part));
    this.leaked = !isSound(run) || before?.status !== now?.status || Boolean(lacks);
    if (!this.leaked && run.orders.isProgram) this.runs.baseline?.usual.push(run);
    return this.leaked ? run : undefined;
  }
}

/** No fault is blamed for what happens without one too. */
function afterLeak({ problems, impact }: Judgement, run: Run): Judgement {
  const anyway = ({ verdict }: Problem) =>
    eventsOf(run, 'problem').some((problem) => problem.verdict === verdict) ||
    (verdict === 'abandoned' && (run.ending === 13 || run.ending === 'timed-out'));
  const now = run.orders.drill
    ? 'the request now gets another reply'
    : `the command now ${describeEnding(run)}`;
  const advice = run.orders.isService ? ' Undo that with --reset.' : '';
  const message = `Without faults, ${now}. A run has left state behind, so exploring stopped.${advice}`;
  const kept: Problem[] = [
    ...problems.filter((problem) => !anyway(problem)),
    { verdict: 'leaked-state', message },
  ];
  return {
    outcome: kept[0]?.verdict ?? 'leaked-state',
    problems: kept,
    retried: false,
    ...(impact && { impact }),
  };
}
