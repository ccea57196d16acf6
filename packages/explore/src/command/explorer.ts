import type { Faults } from '../engine/faults.ts';
import { type Progress, search } from '../engine/search.ts';
import { type Plan, type PlannedFault, retryKey, siteKey } from '../engine/site.ts';
import { type Reading, Striker } from '../engine/striker.ts';
import { sentIn } from '../verdicts/impact.ts';
import { judge } from '../verdicts/judge.ts';
import { isFinding, type Judgement } from '../verdicts/judgement.ts';
import { echoIn } from '../verdicts/not-recovered.ts';
import { recordOf, strikesOf } from '../verdicts/record.ts';
import { type Baseline, describeEnding } from './baseline.ts';
import { LaterCalls, lastingTrials } from './follow-ups.ts';
import { type Case, type Group, groupCalls, spread, type Trial, trialsOn } from './groups.ts';
import type { Launcher } from './launcher.ts';
import type { Problem } from './log.ts';
import { Refusal, RemoteRefusal } from './refusal.ts';
import { eventsOf, type Made, type Run } from './run.ts';
import { focusesFor, isSound, type RunOptions, Runs } from './runs.ts';

export interface ExplorerOptions extends RunOptions {
  faults: Faults;
  maxRuns: number;
  depth: number | undefined;
  isSafe(call: Made): boolean;
  onProgress(progress: Progress): void;
}

/** A finding is run again in real time, if no more than this was skipped on the way to it. */
const AFFORDABLE = 5000;
const LEAST_PATIENCE = 2000;

/** What tells one defect from another. */
export function defectKey({ verdict, place, inLibrary = '' }: Problem, call: Made): string {
  const where = verdict === 'no-timeout' || verdict === 'unfinished' ? undefined : place;
  // Endpoints that share a helper fail to recover each in its own way.
  const endpoint = verdict === 'not-recovered' ? call.request : '';
  // A database's connect and its queries have a timeout each.
  const kind = verdict === 'no-timeout' ? call.protocol : '';
  return `${verdict} ${endpoint} ${kind} ${where ?? call.lines[0] ?? siteKey(call)} ${where && inLibrary}`;
}

/** Explores a command. What it has learned can be read at any time. */
export class Explorer {
  readonly cases: Case[] = [];
  groups: Group[] = [];
  readonly runs: Runs;
  /** The plans that it knew of and did not get to. */
  untried: Trial[] = [];
  /** The requests into a service that could not be sent again. */
  readonly unrepeatable: Set<string> = new Set();
  /** Whether the command has stopped passing without faults. */
  leaked = false;
  private readonly options: ExplorerOptions;
  /** The control of each group that is failed after another fault. */
  private readonly inherited = new Map<Group, Run>();
  private readonly laterCalls: LaterCalls;
  private readonly confirmed = new Set<string>();

  constructor(launcher: Launcher, options: ExplorerOptions) {
    this.runs = new Runs(launcher, options);
    this.options = options;
    this.laterCalls = new LaterCalls(options.depth);
  }

  async explore(): Promise<void> {
    const { faults, maxRuns, depth = 2 } = this.options;
    const { calls } = await this.runs.takeBaseline(undefined);
    this.groups = groupCalls(calls);
    const singles = trialsOn(this.groups, faults);
    if (singles.length === 0)
      throw new Refusal(
        `${[...faults.values()].every(({ needsBody }) => needsBody) ? 'no reply has a body' : 'no call is of the kind'}, so ${[...faults.keys()].join(' and ')} cannot strike. Add other --faults`,
      );
    await search<Case | undefined, Trial>(
      [undefined],
      {
        plansAfter: (cases, level) => {
          const done = cases.filter((one) => one !== undefined);
          const later = done.flatMap((one) => one.later);
          this.groups.push(...later);
          this.untried =
            level === 0 ? singles : [...lastingTrials(done, faults), ...trialsOn(later, faults)];
          if (this.untried.length > maxRuns - this.cases.length)
            this.untried = spread(this.untried);
          return this.untried;
        },
        attempt: async (trial, progress) => {
          this.options.onProgress(progress);
          const tried = await this.attempt(trial);
          this.untried = this.untried.slice(1);
          return tried;
        },
      },
      { levels: depth + 1, budget: maxRuns, stopped: () => this.leaked },
    );
  }

  /** Runs the plan of a token, and lets the command print. */
  async replay(fromToken: Plan): Promise<void> {
    for (const focus of focusesFor(fromToken[0]?.test)) {
      const baseline = await this.runs.takeBaseline(focus).catch((error) => {
        // The test may need those before it.
        if (!focus || !(error instanceof Refusal) || error instanceof RemoteRefusal) throw error;
        return undefined;
      });
      const found = baseline && findPlan(fromToken, baseline.calls);
      if (!found) continue;
      const { plan, reading, call } = found;
      const drill = call.cause ? await this.runs.controlFor(call) : undefined;
      const { control = baseline.run, orders } = drill?.orders ? drill : {};
      const run = await this.runs.strike(plan, control, { reading, ...orders }, true);
      const strikes = strikesOf(run);
      const last = (orders ? undefined : strikes.at(-1)) ?? {
        fault: plan[0] as PlannedFault,
        call,
      };
      const fired = orders ? plan : strikes.map(({ fault }) => fault);
      const group = { call: last.call, size: 1, after: fired.slice(0, -1) };
      this.groups = [group];
      const judgement = await this.judged(run, control);
      return void this.cases.push({ ...judgement, ...last, plan: fired, group, later: [] });
    }
    throw new Refusal(
      'the replay token is outdated: the command no longer makes its call. Explore again without --replay',
    );
  }

  private async judged(run: Run, control: Run): Promise<Judgement> {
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

  private async attempt({ plan: given, group }: Trial): Promise<Case | undefined> {
    const { call } = group;
    const inherited = this.inherited.get(group);
    const found = inherited
      ? { control: inherited, there: call }
      : await this.runs.controlFor(call);
    if (!found) return void this.unrepeatable.add(`${call.request}`);
    const { control, there, orders = {} } = found;
    const fault = { ...(given.at(-1) as PlannedFault), occurrence: call.occurrence };
    const plan = [...group.after, { ...fault, occurrence: there.occurrence }];
    let run = await this.runs.strike(plan, control, orders);
    let judgement = await this.judged(run, control);

    if (judgement.outcome === 'endless') this.runs.endless.add(retryKey(fault));
    const doubted = judgement.problems.find(
      (one) => needsProof(one) && !this.confirmed.has(defectKey(one, call)),
    );
    if (doubted || judgement.outcome === 'not-fired') {
      const leak = await this.findLeak(control);
      if (leak) judgement = afterLeak(judgement, leak);
      else if (doubted) {
        const { skipped = 0 } = doubted;
        const patience = orders.drill
          ? 0
          : LEAST_PATIENCE + (skipped <= AFFORDABLE ? skipped * 1.2 : 0);
        run = await this.runs.strike(plan, control, { ...orders, patience });
        judgement = await this.judged(run, control);
        for (const problem of judgement.problems) this.confirmed.add(defectKey(problem, call));
      }
    }
    const isOver = judgement.outcome === 'not-fired' || judgement.problems.some(isFinding);
    const later =
      isOver || orders.drill || run.orders.isService ? [] : this.laterCalls.groupsIn(run, control);
    for (const one of later) this.inherited.set(one, control);
    const tried = { ...judgement, plan, fault, call, group, later };
    this.cases.push(tried);
    return tried;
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

/** What is reported only if a second run shows it too. Two runs may print the same by chance. */
const needsProof = (problem: Problem) => isFinding(problem) || problem.verdict === 'changed-result';

/** The first call that a token's plan strikes. One from the function leaves out what only the command knows of a call. */
function findPlan(fromToken: Plan, calls: readonly Made[]) {
  const parts = ['test', 'operation', 'query', 'request'] as const;
  const leftOut = parts.filter((part) => fromToken.every((fault) => fault[part] === undefined));
  for (const reading of [{}, { ignored: leftOut }] satisfies Reading[]) {
    const striker = new Striker(fromToken, reading);
    const call = calls.find((one) => striker.faultFor(one));
    if (call) return { plan: striker.plan, reading, call };
  }
  return undefined;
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
