import { endpointKey, type Plan, retryKey } from '../engine/site.ts';
import { isSoundDrill } from '../verdicts/drill.ts';
import { sentIn } from '../verdicts/impact.ts';
import { callsTo } from '../verdicts/record.ts';
import { type Baseline, hasPassed, remoteHosts, takeBaseline } from './baseline.ts';
import type { Launcher } from './launcher.ts';
import type { DrillOrders, RunOrders } from './orders.ts';
import { Interruption } from './refusal.ts';
import { eventsOf, type Made, type Run } from './run.ts';

export interface RunOptions {
  timeout: number | undefined;
  realTime: boolean;
  allowUnsteady: boolean;
  /** Whether the user has narrowed the calls. */
  matched: boolean;
  signal: AbortSignal;
}

/** A run without faults in which a call is made, and the call as that run has it. */
export interface ControlRun {
  control: Run;
  there: Made;
  /** What a run with a fault needs besides. */
  orders?: RunOrders;
}

/** Retries that count as endless. It is well above what people set. */
const ENDLESS = 1000;
/** Enough for a call whose retries are known to be endless under another fault. */
const ENDLESS_AGAIN = 100;
const BASELINE_LIMIT = 600_000;

/** The test alone, then its file, then everything. */
export function focusesFor(test: string[] | undefined): (string[] | undefined)[] {
  if (!test) return [undefined];
  return [...(test.length > 1 ? [test] : []), test.slice(0, 1), undefined];
}

/** Whether a run without faults went as it should. */
export const isSound = (run: Run): boolean =>
  run.orders.drill ? isSoundDrill(run) : hasPassed(run);

/** The runs of one exploration, with faults and without. */
export class Runs {
  baseline: Baseline | undefined;
  /** Hosts that were called only under a fault, and were kept from it. */
  readonly barred: Set<string> = new Set();
  /** The test runners whose time limit could not be held back. */
  readonly unheld: Set<string> = new Set();
  /** The endpoints whose retries are known to be endless. */
  readonly endless: Set<string> = new Set();
  private readonly launcher: Launcher;
  private readonly options: RunOptions;
  private readonly controls = new Map<string, Promise<Run>>();

  constructor(launcher: Launcher, options: RunOptions) {
    this.launcher = launcher;
    this.options = options;
  }

  async takeBaseline(focus: string[] | undefined): Promise<Baseline> {
    const limit = this.options.timeout ?? BASELINE_LIMIT;
    this.controls.clear();
    this.baseline = await takeBaseline(
      (orders) => this.launch({ ...orders, focus }, limit),
      this.options,
    );
    return this.baseline;
  }

  /** Runs the command as `control` did, with more orders. With `shown`, it prints. */
  async rerun(control: Run, orders: RunOrders, shown = false): Promise<Run> {
    const { timeout, realTime } = this.options;
    const limit = timeout ?? (realTime ? BASELINE_LIMIT : 60_000) + 5 * control.duration;
    const { masks } = this.baseline as Baseline;
    const run = await this.launch({ ...control.orders, masks, ...orders }, limit, shown);
    for (const host of remoteHosts(run)) this.barred.add(host);
    return run;
  }

  strike(plan: Plan, control: Run, more: RunOrders = {}, shown = false): Promise<Run> {
    const restingAt = eventsOf(control, 'exit').flatMap((exit) => exit.restingAt);
    // Each of the other calls to the endpoint may be retried too, a sound number of times.
    const others = control.orders.drill
      ? []
      : plan.map((fault) => callsTo(control, fault).length - 1);
    const attempts =
      (plan.some((fault) => this.endless.has(retryKey(fault))) ? ENDLESS_AGAIN : ENDLESS) +
      20 * Math.max(0, ...others);
    return this.rerun(control, { plan, restingAt, attempts, ...more }, shown);
  }

  /** One run with the faults of many tests. Retries that seem endless there are counted further alone. */
  batch(plan: Plan, file: string | undefined): Promise<Run> {
    const { run: whole } = this.baseline as Baseline;
    const restingAt = eventsOf(whole, 'exit').flatMap((exit) => exit.restingAt);
    const orders = {
      plan,
      restingAt,
      isBatch: true,
      attempts: ENDLESS_AGAIN,
      focus: file ? [file] : undefined,
    };
    return this.rerun({ ...whole, duration: whole.duration + 500 * plan.length }, orders);
  }

  /** The narrowest run without faults that passes and makes a call. Nothing if a service's request cannot be sent again. */
  async controlFor(call: Made): Promise<ControlRun | undefined> {
    const narrow = await this.narrowest(call);
    const drill = call.cause ? await this.drillFor(narrow) : undefined;
    return drill ?? (call.cause && narrow.control.orders.isService ? undefined : narrow);
  }

  private async narrowest(call: Made): Promise<ControlRun> {
    const { run: whole } = this.baseline as Baseline;
    // A test that runs alone may have to make a connection for HTTP that it otherwise finds open.
    const alike = ({ calls }: Run) =>
      calls.filter((one) => endpointKey(one) === endpointKey(call) && (one.reply || !one.protocol));
    const rank = alike(whole).findIndex(({ id }) => id === call.id);
    for (const focus of focusesFor(call.test)) {
      if (!focus || `${focus}` === `${whole.orders.focus}`) break;
      const control = await this.once(whole, { focus });
      const there = alike(control)[rank];
      if (hasPassed(control) && there) return { control, there };
    }
    return { control: whole, there: call };
  }

  /** For a call that a request into the app has caused: the drill of that request, if it can have one. */
  private async drillFor({ control: run, there }: ControlRun): Promise<ControlRun | undefined> {
    const { request = '', test, cause } = there;
    const start = Math.max(
      0,
      run.events.findIndex(({ type }) => type === 'traffic'),
    );
    const alike = eventsOf({ events: run.events.slice(start) }, 'request').filter(
      (one) => one.name === request && `${one.test}` === `${test}`,
    );
    const answer = eventsOf(run, 'answer').find(({ id }) => id === cause);
    if (answer?.ending !== 'whole') return undefined;
    const rank =
      callsTo(run, there)
        .filter((call) => call.cause === cause)
        .findIndex(({ id }) => id === there.id) + 1;
    const target: DrillOrders = {
      request,
      test,
      nth: alike.findIndex(({ id }) => id === cause) + 1,
    };
    for (const drill of [target, { ...target, isOnce: true }]) {
      const control = await this.once(run, { plan: [], drill });
      const sent = sentIn(control);
      if (sent[0]?.status !== answer.status) return undefined;
      const usual = [...new Set(sent.flatMap(({ digest }) => digest ?? []))];
      if (isSoundDrill(control))
        return { control, there, orders: { drill: { ...drill, rank, usual } } };
    }
    return undefined;
  }

  /** A run without faults, which is made only the first time. */
  private once(like: Run, orders: RunOrders): Promise<Run> {
    const key = JSON.stringify([like.orders.focus, orders]);
    const run = this.controls.get(key) ?? this.rerun(like, orders);
    this.controls.set(key, run);
    return run;
  }

  private async launch(orders: RunOrders, limit: number, shown = false): Promise<Run> {
    const run = await this.launcher.run(orders, limit, shown);
    if (this.options.signal.aborted) throw new Interruption();
    for (const { runner } of eventsOf(run, 'unheld')) this.unheld.add(runner);
    return run;
  }
}
