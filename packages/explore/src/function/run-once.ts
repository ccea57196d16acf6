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
import type { Fault, Faults } from '../engine/faults.ts';
import { endpointOf, type Plan, type PlannedFault } from '../engine/site.ts';
import { type Reading, Striker } from '../engine/striker.ts';
import { drain, within } from '../engine/time/real-time.ts';
import { startTracing, type Trace } from '../engine/tracer.ts';
import { skipBackoff } from './skip-backoff.ts';
import { type WatchedCall, watchBody } from './watch-body.ts';

export type Test = (chaos: Scenario) => unknown;

export interface RunSettings {
  test: Test;
  faults: Faults;
  match: Matcher;
  timeout: number;
  skipBackoff: boolean;
  operation: ((call: Call) => Promise<string | undefined>) | undefined;
}

export interface FiredFault {
  planned: PlannedFault;
  /** Among the run's calls. */
  position: number;
  trace: Trace | undefined;
  /** False for one that came to nothing, such as a cut in a body that the code never read. */
  felt: boolean;
}

export interface TestRun {
  plan: Plan;
  /** In the order in which they began. */
  calls: WatchedCall[];
  fired: FiredFault[];
  missed: Plan;
  outcome: 'passed' | 'failed' | 'timed-out';
  error: unknown;
}

/** A run that makes more promises than this goes without the line of its call. */
const MAX_TRACES = 20_000;

/** A test is one test, and the function tells no queries apart. */
export const OWN_READING: Reading = { ignored: ['query', 'test', 'request'] };

/** Runs the test on a fresh scenario that injects `plan` and notes every call. */
export async function runOnce(
  settings: RunSettings,
  plan: Plan,
  reading: Reading = OWN_READING,
): Promise<TestRun> {
  const { test, faults, match, timeout, operation } = settings;
  const run: TestRun = {
    plan,
    calls: [],
    fired: [],
    missed: [],
    outcome: 'passed',
    error: undefined,
  };
  const striker = new Striker(plan, reading);
  const watchesBodies = [...faults.values()].some(({ needsBody }) => needsBody);
  let traces = 0;
  const struck: Call[] = [];
  let mistake: unknown;

  function meet(call: Call, next: Next, name?: string): unknown {
    const seen = { ...endpointOf(call, name), hasBody: false };
    const position = run.calls.push(seen) - 1;
    const planned = striker.faultFor(seen);
    skipping?.onCall(Boolean(planned));
    if (!planned || !tracer) return watchesBodies ? watchBody(seen)(call, next) : undefined;

    const fired = { planned, position, trace: tracer.capture(), felt: true };
    const isNew = run.fired.every((earlier) => earlier.planned !== planned);
    if (isNew && run.fired.push(fired) === plan.length) tracer.stop();
    struck.push(call);
    call.note(planned.fault);
    return strike((faults.get(planned.fault) as Fault).effect(), fired, call, next).catch(
      (error) => {
        // The code under test would take it for a network failure, and cope.
        if (/forgot to call it/.test(error?.message)) mistake = error;
        throw error;
      },
    );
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
  return { ...run, missed: striker.missed };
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
