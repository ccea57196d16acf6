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
import { internalsOf, withoutIds } from '@mishap/core/internal';
import { startTracing } from './call-site.ts';
import { type Faults, truncated } from './faults.ts';
import { type Plan, type PlannedFault, type Site, siteKey } from './plan.ts';
import { drain, within } from './real-time.ts';
import { type SeenCall, watchBody } from './watch-body.ts';

export type Test = (chaos: Scenario) => unknown;

export interface Settings {
  test: Test;
  faults: Faults;
  match: Matcher;
  timeout: number;
}

export interface FiredFault {
  planned: PlannedFault;
  line(): string | undefined;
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

/** Runs the test on a fresh scenario that injects `plan` and notes every call. */
export async function runOnce(
  { test, faults, match, timeout }: Settings,
  plan: Plan,
): Promise<Run> {
  const run: Run = { plan, calls: [], fired: [], outcome: 'passed', error: undefined };
  const counts = new Map<string, number>();
  const tracer = plan.length > 0 ? startTracing() : undefined;
  const watchesBodies = [...faults.values()].includes(truncated);

  const struck: Call[] = [];
  let mistake: unknown;

  const effect: Effect = (call, next) => {
    const seen = { site: siteOf(call, counts), hasBody: false };
    run.calls.push(seen);
    const planned = plan.find((fault) => siteKey(fault) === siteKey(seen.site));
    if (!planned || !tracer) return watchesBodies ? watchBody(seen)(call, next) : undefined;

    const fired = { planned, line: tracer.capture(), felt: true };
    if (run.fired.push(fired) === plan.length) tracer.stop();
    struck.push(call);
    call.note(planned.fault);
    return strike(faults.get(planned.fault) as Effect, fired, call, next).catch((error) => {
      // The code under test would take it for a network failure, and cope.
      if (/forgot to call it/.test(error?.message)) mistake = error;
      throw error;
    });
  };

  const rule = { name: 'explore', match, effects: [effect] };
  const chaos = scenario([rule], { seed: 0, allowProduction: true });
  if (!chaos.enabled)
    throw new Error('explore(): MISHAP=off disables every scenario; unset it for this test');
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

function siteOf({ method, host, path: sent }: Call, counts: Map<string, number>): Site {
  const path = withoutIds(sent);
  const endpoint = `${method} ${host}${path}`;
  const occurrence = (counts.get(endpoint) ?? 0) + 1;
  counts.set(endpoint, occurrence);
  return { method, host, path, occurrence };
}
