import type { Problem } from '../command/events.ts';
import { eventsOf, type Made, type Run } from '../command/run.ts';
import { type Endpoint, type Plan, type PlannedFault, retryKey, siteOf } from '../engine/site.ts';

/** A fault that fired, named by the first call that got it. */
export interface Strike {
  fault: PlannedFault;
  call: Made;
}

/** What a run with faults is compared with. */
export interface Yardstick {
  /** The same run without them. */
  control: Run;
  /** All the runs of the whole command without them. */
  usual: readonly Run[];
  isSafe(call: Made): boolean;
}

/** All that is known of a run whose faults fired. The strike is the last one. */
export interface RunRecord extends Yardstick, Strike {
  run: Run;
  /** The later calls to the struck endpoint, if the fault made the program try again. */
  retries: Made[];
  /** Whether the program or the test said that it had failed. */
  failed: boolean;
}

/** One verdict. It gives nothing if the run does not show it. */
export type RunCheck = (record: RunRecord) => Problem | undefined;

export const callsTo = (run: Run, fault: Endpoint): Made[] =>
  run.calls.filter((call) => retryKey(call) === retryKey(fault));

/** In the order in which they fired. */
export function strikesOf(run: Run): Strike[] {
  const fired = new Set<number>();
  return eventsOf(run, 'struck').flatMap(({ id, index }) => {
    const call = !fired.has(index) && run.calls.find((one) => one.id === id);
    if (!call) return [];
    fired.add(index);
    const { fault, lasting } = (run.orders.plan as Plan)[index] as PlannedFault;
    return { call, fault: { ...siteOf(call), fault, ...(lasting && { lasting }) } };
  });
}

/** Nothing, unless all the faults of the run's plan fired. */
export function recordOf(run: Run, yardstick: Yardstick): RunRecord | undefined {
  const strikes = strikesOf(run);
  const last = strikes.at(-1);
  if (!last || strikes.length !== run.orders.plan?.length) return undefined;
  const calls = callsTo(run, last.call);
  const isMore = calls.length > callsTo(yardstick.control, last.call).length;
  return {
    ...yardstick,
    ...last,
    run,
    retries: isMore ? calls.slice(calls.indexOf(last.call) + 1) : [],
    failed:
      run.ending === 'over' || eventsOf(run, 'late').length > 0
        ? eventsOf(run, 'failure').length > 0
        : run.ending !== 0,
  };
}

/** Whether a fault makes its caller wait. Then only a timeout lets the program go on. */
export const isWait = ({ fault }: PlannedFault): boolean => fault === 'hang' || fault === 'stall';

export const isStatus = ({ fault }: PlannedFault): boolean => /^\d{3}$/.test(fault);
