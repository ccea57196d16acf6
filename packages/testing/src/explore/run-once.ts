import {
  type Call,
  type Effect,
  type Matcher,
  pipeBody,
  type Scenario,
  scenario,
} from '@mishap/core';
import { POINT_METHOD, trackPatches, withoutIds } from '@mishap/core/internal';
import { startTracing } from './call-site.ts';
import { type Faults, truncated } from './faults.ts';
import { type Plan, type PlannedFault, type Site, siteKey } from './plan.ts';

export type Test = (chaos: Scenario) => unknown;

export interface Settings {
  test: Test;
  faults: Faults;
  match: Matcher;
  timeout: number;
}

export interface SeenCall {
  site: Site;
  /** Whether its reply had a body to cut. */
  hasBody: boolean;
}

export interface FiredFault {
  planned: PlannedFault;
  line(): string | undefined;
  /** False for a cut in a body that the code never read. */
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

// Taken at import, so that a test's fake timers do not stop the clock that watches it.
const { setTimeout, clearTimeout } = globalThis;

/** How long requests that a test left behind get to finish before the next run begins. */
const DRAIN = 250;

/** Runs the test on a fresh scenario that injects `plan` and notes every call. */
export async function runOnce(
  { test, faults, match, timeout }: Settings,
  plan: Plan,
): Promise<Run> {
  const run: Run = { plan, calls: [], fired: [], outcome: 'passed', error: undefined };
  const counts = new Map<string, number>();
  const tracer = plan.length > 0 ? startTracing() : undefined;
  const watchesBodies = [...faults.values()].includes(truncated);

  const effect: Effect = (call, next) => {
    const seen = { site: siteOf(call, counts), hasBody: false };
    run.calls.push(seen);
    const planned = plan.find((fault) => siteKey(fault) === siteKey(seen.site));
    if (!planned || !tracer) return watchesBodies ? watchBody(seen)(call, next) : undefined;

    const fault = faults.get(planned.fault) as Effect;
    const fired = { planned, line: tracer.capture(), felt: fault !== truncated };
    if (run.fired.push(fired) === plan.length) tracer.stop();
    call.note(planned.fault);
    const note = () => Object.assign(fired, { felt: true });
    return fault(fired.felt ? call : Object.create(call, { note: { value: note } }), next);
  };

  const chaos = scenario([{ name: 'explore', match, effects: [effect] }], {
    seed: 0,
    allowProduction: true,
  });
  if (!chaos.enabled)
    throw new Error('explore(): MISHAP=off disables every scenario; unset it for this test');
  const undoPatches = trackPatches(chaos);
  try {
    if (!(await within(timeout, (async () => test(chaos))()))) run.outcome = 'timed-out';
  } catch (error) {
    Object.assign(run, { outcome: 'failed', error });
  }
  tracer?.stop();
  await drain(chaos);
  chaos.enabled = false;
  undoPatches();
  return run;
}

function siteOf({ method, host, path: sent }: Call, counts: Map<string, number>): Site {
  const path = withoutIds(sent);
  const endpoint = `${method} ${host}${path}`;
  const occurrence = (counts.get(endpoint) ?? 0) + 1;
  counts.set(endpoint, occurrence);
  return { method, host, path, occurrence };
}

function watchBody(seen: SeenCall): Effect {
  // A function's result arrives whole or not at all.
  if (seen.site.method === POINT_METHOD) return () => undefined;
  return pipeBody((_, headers) => {
    const length = headers.get('content-length');
    seen.hasBody = length !== '0';
    if (length !== null) return undefined;
    return async function* (chunks) {
      let size = 0;
      for await (const chunk of chunks) {
        size += chunk.length;
        yield chunk;
      }
      seen.hasBody = size > 0;
    };
  });
}

/** Whether `work` was fulfilled in time. Rejects if it does. */
async function within(ms: number, work: Promise<unknown>): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expiry = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, ms, false);
  });
  return Promise.race([work.then(() => true), expiry]).finally(() => clearTimeout(timer));
}

async function drain(chaos: Scenario): Promise<void> {
  const idle = () =>
    !chaos.journal().some(({ outcome, forwarded }) => outcome === 'pending' && forwarded);
  if (idle()) return;
  await within(
    DRAIN,
    new Promise((resolve) => chaos.subscribe(() => idle() && resolve(undefined))),
  );
}
