import { type FaultName, needsBody } from '../engine/faults.ts';
import { type CommandFault, faultFor, siteKey } from '../engine/plan.ts';
import { type Progress, search } from '../engine/search.ts';
import { boundTo } from '../engine/shareable-site.ts';
import { type Baseline, describeEnding, remoteHosts, takeBaseline } from './baseline.ts';
import { type Group, groupCalls, singleFaults } from './groups.ts';
import { eventsOf, type Launcher, type Made, type Run } from './launcher.ts';
import type { Problem, RunOrders } from './log.ts';
import { Interruption, Refusal, RemoteRefusal } from './refusal.ts';
import { callsTo, isFinding, type Judgement, judge } from './verdict.ts';

export interface ExplorerOptions {
  faults: readonly FaultName[];
  maxRuns: number;
  timeout: number | undefined;
  realTime: boolean;
  allowUnsteady: boolean;
  /** Whether the user has narrowed the calls. */
  matched: boolean;
  isSafe(call: Made): boolean;
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** One fault on one call, and what came of it. */
export interface Case extends Judgement {
  fault: CommandFault;
  call: Made;
}

const BASELINE_LIMIT = 600_000;
/** A finding is run again in real time, if no more than this was skipped on the way to it. */
const AFFORDABLE = 5000;
const LEAST_PATIENCE = 2000;

/** What tells one defect from another. */
export function defectKey({ verdict, place }: Problem, call: Made): string {
  const where = isFinding({ verdict }) || verdict === 'unrelated-error' ? place : undefined;
  return `${verdict} ${where ?? call.lines[0] ?? siteKey(call)}`;
}

/** Explores a command. What it has learned can be read at any time. */
export class Explorer {
  readonly cases: Case[] = [];
  groups: Group[] = [];
  baseline: Baseline | undefined;
  /** The faults that it knew of and did not get to. */
  untried: CommandFault[] = [];
  /** Hosts that were called only under a fault, and were kept from it. */
  readonly barred: Set<string> = new Set();
  /** Whether the command has stopped passing without faults. */
  leaked = false;
  private readonly launcher: Launcher;
  private readonly options: ExplorerOptions;
  /** For each test, the narrowest run without faults that passes and makes its calls. */
  private readonly controls = new Map<string, Run>();
  private readonly confirmed = new Set<string>();

  constructor(launcher: Launcher, options: ExplorerOptions) {
    this.launcher = launcher;
    this.options = options;
  }

  async explore(): Promise<void> {
    const { faults, maxRuns } = this.options;
    const { calls } = await this.takeBaseline(undefined);
    this.groups = groupCalls(calls);
    const singles = singleFaults(this.groups, faults);
    if (singles.length === 0)
      throw new Refusal(
        `${faults.every(needsBody) ? 'no reply has a body' : 'no call is of the kind'}, so ${faults.join(' and ')} cannot strike. Add other --faults`,
      );
    await search<Case | undefined>(
      [undefined],
      {
        plansAfter: (cases, level) => {
          this.untried = level === 0 ? singles : lastingFaults(cases);
          return this.untried.map((fault) => [fault]);
        },
        attempt: async ([fault], progress) => {
          this.options.onProgress(progress);
          const tried = await this.attempt(fault as CommandFault);
          this.untried = this.untried.slice(1);
          return tried;
        },
      },
      { levels: 2, budget: maxRuns, stopped: () => this.leaked },
    );
  }

  /** Runs one fault, and lets the command print. */
  async replay(fromToken: CommandFault): Promise<void> {
    const findCall = ({ calls }: Baseline) =>
      calls.find((call) => faultFor([{ ...boundTo(fromToken, call), lasting: false }], call));
    let call: Made | undefined;
    for (const focus of focusesFor(fromToken.test)) {
      const baseline = await this.takeBaseline(focus).catch((error) => {
        // The test may need those before it.
        if (!focus || !(error instanceof Refusal) || error instanceof RemoteRefusal) throw error;
        return undefined;
      });
      call = baseline && findCall(baseline);
      if (call) break;
    }
    if (!call)
      throw new Refusal(
        'the replay token is outdated: the command no longer makes its call. Explore again without --replay',
      );
    const fault = boundTo(fromToken, call);
    this.groups = [{ call, size: 1 }];
    const { run: control } = this.baseline as Baseline;
    const run = await this.strike(fault, control, 0, true);
    this.cases.push({ ...judge(run, control, this.options.isSafe), fault, call });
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
    return run;
  }

  /** Runs the command as `control` did, with more orders. */
  private async rerun(control: Run, orders: RunOrders, shown = false): Promise<Run> {
    const { timeout, realTime } = this.options;
    const limit = timeout ?? (realTime ? BASELINE_LIMIT : 60_000) + 5 * control.duration;
    const { masks } = this.baseline as Baseline;
    const run = await this.launch(
      { focus: control.orders.focus, masks, traces: true, ...orders },
      limit,
      shown,
    );
    for (const host of remoteHosts(run)) this.barred.add(host);
    return run;
  }

  private strike(fault: CommandFault, control: Run, patience: number, shown = false): Promise<Run> {
    const restingAt = eventsOf(control, 'exit').flatMap((exit) => exit.restingAt);
    // Each of the other calls to the endpoint may be retried too, a sound number of times.
    const attempts = 100 + 20 * Math.max(0, callsTo(control, fault).length - 1);
    return this.rerun(control, { fault, restingAt, attempts, patience }, shown);
  }

  private async controlFor(fault: CommandFault): Promise<Run> {
    const { run: whole } = this.baseline as Baseline;
    for (const focus of focusesFor(fault.test)) {
      if (!focus) break;
      const run = this.controls.get(`${focus}`) ?? (await this.rerun(whole, { focus }));
      this.controls.set(`${focus}`, run);
      if (run.ending === 0 && run.calls.some((call) => faultFor([fault], call))) return run;
    }
    return whole;
  }

  private async attempt(fault: CommandFault): Promise<Case> {
    const { isSafe } = this.options;
    const { call } = this.groups.find((group) => siteKey(group.call) === siteKey(fault)) as Group;
    const control = await this.controlFor(fault);
    let judgement = judge(await this.strike(fault, control, 0), control, isSafe);

    const finding = judgement.problems.find(isFinding);
    const isNew = finding && !this.confirmed.has(defectKey(finding, call));
    if (isNew || judgement.outcome === 'not-fired') {
      const leak = await this.findLeak(control);
      if (leak) judgement = afterLeak(judgement, leak);
      else if (finding) {
        const { skipped = 0 } = finding;
        const patience = LEAST_PATIENCE + (skipped <= AFFORDABLE ? skipped * 1.2 : 0);
        judgement = judge(await this.strike(fault, control, patience), control, isSafe);
        for (const problem of judgement.problems) this.confirmed.add(defectKey(problem, call));
      }
    }
    const tried = { ...judgement, fault, call };
    this.cases.push(tried);
    return tried;
  }

  /** Runs the command without faults again, and gives that run if it no longer passes. */
  private async findLeak(control: Run): Promise<Run | undefined> {
    const run = await this.rerun(control, {});
    this.leaked = run.ending !== 0;
    return this.leaked ? run : undefined;
  }
}

/** A lasting fault shows more than a single one only to a program that tries again. */
function lastingFaults(cases: readonly (Case | undefined)[]): CommandFault[] {
  const faults = cases.flatMap((one) =>
    one?.retried && canLast(one.fault) && !one.problems.some(isFinding)
      ? { ...one.fault, lasting: true }
      : [],
  );
  // An outage is the likeliest of them, so it is the one that a report names.
  return faults.sort((a, b) => Number(b.fault === '503') - Number(a.fault === '503'));
}

/** A database's client is meant to reconnect for as long as it takes. An error that it hands on is another matter. */
const canLast = ({ protocol, fault }: CommandFault) =>
  !protocol || /^(READONLY|40001)$/.test(fault);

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
