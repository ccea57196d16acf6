import { trackPatches } from '@mishap/adapter';
import {
  type Call,
  chain,
  type Effect,
  type Matcher,
  type Next,
  type Scenario,
  scenario,
} from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import type { Faults } from '../engine/faults.ts';
import {
  endpointKey,
  endpointOf,
  faultFor,
  type Plan,
  type PlannedFault,
  type Site,
} from '../engine/plan.ts';
import { boundTo } from '../engine/shareable-site.ts';
import { startTracing, type Trace } from '../engine/tracer.ts';
import { drain, within } from './real-time.ts';
import { skipBackoff } from './skip-backoff.ts';
import { type SeenCall, watchBody } from './watch-body.ts';

export type Test = (chaos: Scenario) => unknown;

export interface Settings {
  test: Test;
  faults: Faults;
  /** Those of them that need a reply with a body. */
  bodyFaults: string[];
  fits(fault: string, site: Site): boolean;
  match: Matcher;
  timeout: number;
  skipBackoff: boolean;
  operation: ((call: Call) => Promise<string | undefined>) | undefined;
}

export interface FiredFault {
  planned: PlannedFault;
  trace: Trace | undefined;
  /** False for one that came to nothing, such as a cut in a body that the code never read. */
  felt: boolean;
}

export interface Run {
  plan: Plan;
  /** In the order in which they began. */
  calls: SeenCall[];
  fired: FiredFault[];
  outcome: 'passed' | 'failed' | 'timed-out';
  error: unknown;
}

/** A run that makes more promises than this goes without the line of its call. */
const MAX_TRACES = 20_000;

/** Runs the test on a fresh scenario that injects `plan` and notes every call. */
export async function runOnce(settings: Settings, plan: Plan): Promise<Run> {
  const { test, faults, match, timeout, operation } = settings;
  const run: Run = { plan, calls: [], fired: [], outcome: 'passed', error: undefined };
  const counts = new Map<string, number>();
  const watchesBodies = settings.bodyFaults.length > 0;
  let traces = 0;
  const struck: Call[] = [];
  let mistake: unknown;

  function meet(call: Call, next: Next, name?: string): unknown {
    const seen = { site: siteOf(call, name, counts), hasBody: false };
    run.calls.push(seen);
    run.plan = run.plan.map((fault) => boundTo(fault, seen.site));
    const planned = faultFor(run.plan, seen.site);
    skipping?.onCall(Boolean(planned));
    if (!planned || !tracer) return watchesBodies ? watchBody(seen)(call, next) : undefined;

    const fired = { planned, trace: tracer.capture(), felt: true };
    if (run.fired.push(fired) === plan.length) tracer.stop();
    struck.push(call);
    call.note(planned.fault);
    return strike(faults.get(planned.fault) as Effect, fired, call, next).catch((error) => {
      // The code under test would take it for a network failure, and cope.
      if (/forgot to call it/.test(error?.message)) mistake = error;
      throw error;
    });
  }

  const effect: Effect = (call, next) =>
    operation && call.protocol === 'http'
      ? operation(call).then(
          (name) => meet(call, next, name),
          (error) => {
            mistake = error;
          },
        )
      : meet(call, next);
  const rule = { name: 'explore', match, effects: [effect] };
  const chaos = scenario([rule], { seed: 0, allowProduction: true });
  if (!chaos.enabled)
    throw new Error('explore(): MISHAP=off disables every scenario; unset it for this test');
  const tracer = plan.length > 0 ? startTracing(() => traces++ < MAX_TRACES) : undefined;
  const skipping = plan.length > 0 && settings.skipBackoff ? skipBackoff() : undefined;
  const undoPatches = trackPatches(chaos);
  const fail = (error: unknown) =>
    run.outcome === 'passed' && Object.assign(run, { outcome: 'failed', error });
  // A rejection that nothing handles is a bug too, and would otherwise end the process with no report.
  globalThis.process?.on?.('unhandledRejection', fail);
  try {
    if (!(await within(timeout, (async () => test(chaos))()))) run.outcome = 'timed-out';
  } catch (error) {
    fail(error);
  }
  tracer?.stop();
  skipping?.stop();
  await drain(chaos);
  globalThis.process?.off?.('unhandledRejection', fail);
  // First, since switching off would wake them.
  struck.forEach(internalsOf(chaos).dropSleeps);
  chaos.enabled = false;
  undoPatches();
  if (mistake) throw mistake;
  if (chaos.rules[0] !== rule)
    throw new Error(
      "explore(): the test replaced the scenario's rules. For faults of your own, use the faults option or a second scenario",
    );
  return run;
}

/** Runs a fault. One that lets the request go on is felt only once it notes that it has acted. */
async function strike(fault: Effect, fired: FiredFault, call: Call, next: Next): Promise<unknown> {
  let noted = false;
  function note(text: string): void {
    noted = true;
    fired.felt = true;
    call.note(text);
  }
  // By way of `chain`, which refuses a factory that was listed in place of its effect.
  return chain(fault)(Object.create(call, { note: { value: note } }), (changes) => {
    fired.felt = noted;
    return next(changes);
  });
}

function siteOf(call: Call, operation: string | undefined, counts: Map<string, number>): Site {
  const endpoint = { ...endpointOf(call), ...(operation && { operation }) };
  const occurrence = (counts.get(endpointKey(endpoint)) ?? 0) + 1;
  counts.set(endpointKey(endpoint), occurrence);
  return { ...endpoint, occurrence };
}
