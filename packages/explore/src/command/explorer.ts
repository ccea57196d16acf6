import { availableParallelism } from 'node:os';
import type { Faults } from '../engine/faults.ts';
import { type Progress, search } from '../engine/search.ts';
import type { Plan, PlannedFault } from '../engine/site.ts';
import { type Reading, Striker } from '../engine/striker.ts';
import { isFinding } from '../verdicts/judgement.ts';
import { strikesOf } from '../verdicts/record.ts';
import { type Baseline, isSelfContained } from './baseline.ts';
import type { Shard } from './explore-results.ts';
import { LaterCalls, lastingTrials } from './follow-ups.ts';
import {
  type Case,
  type Group,
  groupCalls,
  inShard,
  spread,
  type Trial,
  trialsOn,
} from './groups.ts';
import type { Launcher } from './launcher.ts';
import { Refusal, RemoteRefusal } from './refusal.ts';
import type { Made } from './run.ts';
import { focusesFor, type RunOptions, Runs } from './runs.ts';
import { type Lot, Schedule } from './schedule.ts';
import { type TrialRun, Trier, type TrierOptions } from './trier.ts';

export interface ExplorerOptions extends RunOptions, TrierOptions {
  faults: Faults;
  maxRuns: number;
  depth: number | undefined;
  jobs: number | undefined;
  shard: Shard | undefined;
  onProgress(progress: Progress): void;
  onCase(tried: Case): void;
}

/** A runner starts workers of its own. */
const MAX_JOBS = 4;

/** Explores a command. What it has learned can be read at any time. */
export class Explorer {
  groups: Group[] = [];
  readonly runs: Runs;
  /** The trials that it knew of and did not get to. */
  untried: Set<Trial> = new Set();
  /** The requests into a service that could not be sent again. */
  readonly unrepeatable: Set<string> = new Set();
  private readonly options: ExplorerOptions;
  private readonly trier: Trier;
  private readonly laterCalls: LaterCalls;
  /** In the order of the trials, however their runs fall. */
  private readonly tried = new Map<Trial, Case | undefined>();

  constructor(launcher: Launcher, options: ExplorerOptions) {
    this.runs = new Runs(launcher, options);
    this.trier = new Trier(this.runs, options);
    this.options = options;
    this.laterCalls = new LaterCalls(options.depth);
  }

  get cases(): Case[] {
    return [...this.tried.values()].filter((one) => one !== undefined);
  }

  /** Whether the command has stopped passing without faults. */
  get leaked(): boolean {
    return this.trier.leaked;
  }

  async explore(): Promise<void> {
    const { faults, maxRuns, shard, depth = 2 } = this.options;
    const groups = groupCalls((await this.runs.takeBaseline(undefined)).calls);
    if (trialsOn(groups, faults).length === 0)
      throw new Refusal(
        `${[...faults.values()].every(({ needsBody }) => needsBody) ? 'no reply has a body' : 'no call is of the kind'}, so ${[...faults.keys()].join(' and ')} cannot strike. Add other --faults`,
      );
    await search<Case | undefined, Trial>(
      [undefined],
      {
        plansAfter: (cases, level) => {
          if (this.leaked) return [];
          const done = cases.filter((one) => one !== undefined);
          const next = level === 0 ? inShard(groups, shard) : this.laterCalls.newIn(done);
          this.groups = [...this.groups, ...next];
          const trials = [...lastingTrials(done, faults), ...trialsOn(next, faults)];
          this.untried = new Set(
            trials.length > maxRuns - this.tried.size ? spread(trials) : trials,
          );
          return [...this.untried];
        },
        attempt: (trials, level) => this.attempt(trials, level),
      },
      { levels: depth + 1, budget: maxRuns },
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
      const judgement = await this.trier.judged(run, control);
      const trial = { plan: fired, group };
      return void this.tried.set(trial, { ...judgement, ...last, ...trial, later: [] });
    }
    throw new Refusal(
      'the replay token is outdated: the command no longer makes its call. Explore again without --replay',
    );
  }

  private async attempt(trials: Trial[], level: number): Promise<(Case | undefined)[]> {
    const baseline = this.runs.baseline as Baseline;
    const schedule = new Schedule(trials, baseline.run);
    for (const trial of trials) this.tried.set(trial, undefined);
    const total = trials.length;
    let done = 0;
    const finish = (trial: Trial, attempt: TrialRun | undefined) => {
      this.note(trial, attempt);
      this.options.onProgress({ level, done: ++done, total });
    };
    if (total > 0) this.options.onProgress({ level, done, total });

    const perform = async (lot: Lot) => {
      const seen = lot.trials.length > 1 ? await this.trier.many(lot) : ['alone' as const];
      for (const [i, trial] of lot.trials.entries()) {
        const one = seen[i];
        if (this.leaked) return;
        if (one === 'missed') schedule.giveBack(trial);
        else if (one === 'alone' || !one) finish(trial, await this.trier.one(trial));
        else
          finish(
            trial,
            this.trier.doubtIn(one, trial.group.call) ? await this.trier.one(trial, one) : one,
          );
      }
    };
    const work = async () => {
      for (let lot = schedule.next(); lot && !this.leaked; lot = schedule.next())
        await perform(lot);
    };
    const {
      jobs = isSelfContained(baseline) && !baseline.run.orders.isService
        ? Math.min(availableParallelism(), MAX_JOBS)
        : 1,
    } = this.options;
    // Each job ends its own processes first.
    for (const job of await Promise.allSettled(Array.from({ length: jobs }, work)))
      if (job.status === 'rejected') throw job.reason;
    return trials.map((trial) => this.tried.get(trial));
  }

  private note(trial: Trial, attempt: TrialRun | undefined): void {
    const { group } = trial;
    const { call } = group;
    this.untried.delete(trial);
    if (!attempt) return void this.unrepeatable.add(`${call.request}`);
    const { plan, run, control, judgement } = attempt;
    const isOver =
      judgement.outcome === 'not-fired' ||
      judgement.problems.some(isFinding) ||
      run.orders.drill ||
      run.orders.isService;
    const later = isOver
      ? []
      : this.laterCalls
          .groupsIn(run, control)
          .map((one) => ({ ...one, origin: group.origin ?? call }));
    const fault = { ...(plan.at(-1) as PlannedFault), occurrence: call.occurrence };
    const tried = { ...judgement, plan, fault, call, group, later };
    this.tried.set(trial, tried);
    this.options.onCase(tried);
  }
}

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
