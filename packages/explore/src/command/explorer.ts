import type { Faults } from '../engine/faults.ts';
import { type Progress, search } from '../engine/search.ts';
import { endpointKey, type Plan, type PlannedFault, retryKey, siteKey } from '../engine/site.ts';
import { type Reading, Striker } from '../engine/striker.ts';
import { isFinding, type Judgement, judge } from '../verdicts/judge.ts';
import { echoIn } from '../verdicts/not-recovered.ts';
import { callsTo, recordOf, strikesOf } from '../verdicts/record.ts';
import { type Baseline, describeEnding, remoteHosts, takeBaseline } from './baseline.ts';
import { LaterCalls, lastingTrials } from './follow-ups.ts';
import { type Case, type Group, groupCalls, spread, type Trial, trialsOn } from './groups.ts';
import { eventsOf, type Launcher, type Made, type Run } from './launcher.ts';
import type { Problem, RunOrders } from './log.ts';
import { Interruption, Refusal, RemoteRefusal } from './refusal.ts';

export interface ExplorerOptions {
  faults: Faults;
  maxRuns: number;
  depth: number | undefined;
  timeout: number | undefined;
  realTime: boolean;
  allowUnsteady: boolean;
  /** Whether the user has narrowed the calls. */
  matched: boolean;
  isSafe(call: Made): boolean;
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** Retries that count as endless. It is well above what people set. */
const ENDLESS = 1000;
/** Enough for a call whose retries are known to be endless under another fault. */
const ENDLESS_AGAIN = 100;
const BASELINE_LIMIT = 600_000;
/** A finding is run again in real time, if no more than this was skipped on the way to it. */
const AFFORDABLE = 5000;
const LEAST_PATIENCE = 2000;

/** What tells one defect from another. */
export function defectKey({ verdict, place, inLibrary = '' }: Problem, call: Made): string {
  const where = verdict === 'no-timeout' || verdict === 'unfinished' ? undefined : place;
  return `${verdict} ${where ?? call.lines[0] ?? siteKey(call)} ${where && inLibrary}`;
}

/** Explores a command. What it has learned can be read at any time. */
export class Explorer {
  readonly cases: Case[] = [];
  groups: Group[] = [];
  baseline: Baseline | undefined;
  /** The plans that it knew of and did not get to. */
  untried: Trial[] = [];
  /** Hosts that were called only under a fault, and were kept from it. */
  readonly barred: Set<string> = new Set();
  /** The test runners whose time limit could not be held back. */
  readonly unheld: Set<string> = new Set();
  /** Whether the command has stopped passing without faults. */
  leaked = false;
  private readonly launcher: Launcher;
  private readonly options: ExplorerOptions;
  /** For each test, the narrowest run without faults that passes and makes its calls. */
  private readonly controls = new Map<string, Run>();
  /** The control of each group that is failed after another fault. */
  private readonly inherited = new Map<Group, Run>();
  private readonly laterCalls: LaterCalls;
  private readonly endless = new Set<string>();
  private readonly confirmed = new Set<string>();

  constructor(launcher: Launcher, options: ExplorerOptions) {
    this.launcher = launcher;
    this.options = options;
    this.laterCalls = new LaterCalls(options.depth);
  }

  async explore(): Promise<void> {
    const { faults, maxRuns, depth = 2 } = this.options;
    const { calls } = await this.takeBaseline(undefined);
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
      const baseline = await this.takeBaseline(focus).catch((error) => {
        // The test may need those before it.
        if (!focus || !(error instanceof Refusal) || error instanceof RemoteRefusal) throw error;
        return undefined;
      });
      const found = baseline && findPlan(fromToken, baseline.calls);
      if (!found) continue;
      const { plan, reading, call } = found;
      const run = await this.strike(plan, baseline.run, { reading }, true);
      const strikes = strikesOf(run);
      const last = strikes.at(-1) ?? { fault: plan[0] as PlannedFault, call };
      const fired = strikes.map(({ fault }) => fault);
      const group = { call: last.call, size: 1, after: fired.slice(0, -1) };
      this.groups = [group];
      const judgement = await this.judged(run, baseline.run);
      return void this.cases.push({ ...judgement, ...last, plan: fired, group, later: [] });
    }
    throw new Refusal(
      'the replay token is outdated: the command no longer makes its call. Explore again without --replay',
    );
  }

  private async takeBaseline(focus: string[] | undefined): Promise<Baseline> {
    const limit = this.options.timeout ?? BASELINE_LIMIT;
    this.baseline = await takeBaseline(
      (orders) => this.launch({ ...orders, focus }, limit),
      this.options,
    );
    return this.baseline;
  }

  private async launch(orders: RunOrders, limit: number, shown = false): Promise<Run> {
    const run = await this.launcher.run(orders, limit, shown);
    if (this.options.signal.aborted) throw new Interruption();
    for (const { runner } of eventsOf(run, 'unheld')) this.unheld.add(runner);
    return run;
  }

  /** Runs the command as `control` did, with more orders. */
  private async rerun(control: Run, orders: RunOrders, shown = false): Promise<Run> {
    const { timeout, realTime } = this.options;
    const limit = timeout ?? (realTime ? BASELINE_LIMIT : 60_000) + 5 * control.duration;
    const { masks } = this.baseline as Baseline;
    const run = await this.launch(
      {
        focus: control.orders.focus,
        edits: control.orders.edits ?? [],
        isProgram: control.orders.isProgram ?? false,
        masks,
        traces: true,
        ...orders,
      },
      limit,
      shown,
    );
    for (const host of remoteHosts(run)) this.barred.add(host);
    return run;
  }

  private strike(plan: Plan, control: Run, more: RunOrders = {}, shown = false): Promise<Run> {
    const restingAt = eventsOf(control, 'exit').flatMap((exit) => exit.restingAt);
    // Each of the other calls to the endpoint may be retried too, a sound number of times.
    const attempts =
      (plan.some((fault) => this.endless.has(retryKey(fault))) ? ENDLESS_AGAIN : ENDLESS) +
      20 * Math.max(0, ...plan.map((fault) => callsTo(control, fault).length - 1));
    return this.rerun(control, { plan, restingAt, attempts, ...more }, shown);
  }

  /** The narrowest run without faults that passes and makes a call, with the call as that run has it. */
  private async controlFor(call: Made): Promise<{ control: Run; there: Made }> {
    const { run: whole } = this.baseline as Baseline;
    // A test that runs alone may have to make a connection for HTTP that it otherwise finds open.
    const alike = ({ calls }: Run) =>
      calls.filter((one) => endpointKey(one) === endpointKey(call) && (one.reply || !one.protocol));
    const rank = alike(whole).findIndex(({ id }) => id === call.id);
    for (const focus of focusesFor(call.test)) {
      if (!focus) break;
      const control = this.controls.get(`${focus}`) ?? (await this.rerun(whole, { focus }));
      this.controls.set(`${focus}`, control);
      const there = alike(control)[rank];
      if (control.ending === 0 && there) return { control, there };
    }
    return { control: whole, there: call };
  }

  private async judged(run: Run, control: Run): Promise<Judgement> {
    const yardstick = {
      control,
      usual: (this.baseline as Baseline).usual,
      isSafe: this.options.isSafe,
    };
    const judgement = judge(run, yardstick);
    const record = recordOf(run, yardstick);
    if (!record || !echoIn(record)) return judgement;
    const leaping = judge(await this.rerun(control, { ...run.orders, leaps: true }), yardstick);
    return leaping.outcome === 'not-recovered' ? leaping : judgement;
  }

  private async attempt({ plan: given, group }: Trial): Promise<Case> {
    const { call } = group;
    const inherited = this.inherited.get(group);
    const { control, there } = inherited
      ? { control: inherited, there: call }
      : await this.controlFor(call);
    const fault = { ...(given.at(-1) as PlannedFault), occurrence: call.occurrence };
    const plan = [...group.after, { ...fault, occurrence: there.occurrence }];
    let run = await this.strike(plan, control);
    let judgement = await this.judged(run, control);

    const doubted = judgement.problems.find(
      (one) => needsProof(one) && !this.confirmed.has(defectKey(one, call)),
    );
    if (doubted || judgement.outcome === 'not-fired') {
      const leak = await this.findLeak(control);
      if (leak) judgement = afterLeak(judgement, leak);
      else if (doubted) {
        const { skipped = 0 } = doubted;
        const patience = LEAST_PATIENCE + (skipped <= AFFORDABLE ? skipped * 1.2 : 0);
        run = await this.strike(plan, control, { patience });
        judgement = await this.judged(run, control);
        for (const problem of judgement.problems) this.confirmed.add(defectKey(problem, call));
      }
    }
    if (judgement.outcome === 'endless') this.endless.add(retryKey(fault));
    const isOver = judgement.outcome === 'not-fired' || judgement.problems.some(isFinding);
    const later = isOver ? [] : this.laterCalls.groupsIn(run, control);
    for (const one of later) this.inherited.set(one, control);
    const tried = { ...judgement, plan, fault, call, group, later };
    this.cases.push(tried);
    return tried;
  }

  /** Runs the command without faults again, and gives that run if it no longer passes. */
  private async findLeak(control: Run): Promise<Run | undefined> {
    const run = await this.rerun(control, {});
    this.leaked = run.ending !== 0;
    if (!this.leaked && run.orders.isProgram) this.baseline?.usual.push(run);
    return this.leaked ? run : undefined;
  }
}

/** What is reported only if a second run shows it too. Two runs may print the same by chance. */
const needsProof = (problem: Problem) => isFinding(problem) || problem.verdict === 'changed-result';

/** The first call that a token's plan strikes. One from the function leaves out what only the command knows of a call. */
function findPlan(fromToken: Plan, calls: readonly Made[]) {
  const parts = ['test', 'operation', 'query'] as const;
  const leftOut = parts.filter((part) => fromToken.every((fault) => fault[part] === undefined));
  for (const reading of [{}, { ignored: leftOut }] satisfies Reading[]) {
    const striker = new Striker(fromToken, reading);
    const call = calls.find((one) => striker.faultFor(one));
    if (call) return { plan: striker.plan, reading, call };
  }
  return undefined;
}

/** The test alone, then its file, then everything. */
function focusesFor(test: string[] | undefined): (string[] | undefined)[] {
  if (!test) return [undefined];
  return [...(test.length > 1 ? [test] : []), test.slice(0, 1), undefined];
}

/** No fault is blamed for what happens without one too. */
function afterLeak({ problems }: Judgement, run: Run): Judgement {
  const anyway = ({ verdict }: Problem) =>
    eventsOf(run, 'problem').some((problem) => problem.verdict === verdict) ||
    (verdict === 'abandoned' && (run.ending === 13 || run.ending === 'timed-out'));
  const message = `Without faults, the command now ${describeEnding(run)}. A run has left state behind, so exploring stopped.`;
  const kept: Problem[] = [
    ...problems.filter((problem) => !anyway(problem)),
    { verdict: 'leaked-state', message },
  ];
  return { outcome: kept[0]?.verdict ?? 'leaked-state', problems: kept, retried: false };
}
