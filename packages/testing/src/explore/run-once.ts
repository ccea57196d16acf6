import {
  type Call,
  type Effect,
  type Matcher,
  type Next,
  pipeBody,
  type Scenario,
  scenario,
} from '@mishap/core';
import {
  dropSleepsOf,
  forgottenCall,
  POINT_METHOD,
  trackPatches,
  withoutIds,
} from '@mishap/core/internal';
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
  chaos.enabled = false;
  undoPatches();
  struck.forEach(dropSleepsOf);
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
  const result = await fault(Object.create(call, { note: { value: note } }), (changes) => {
    fired.felt = noted;
    return next(changes);
  });
  if (typeof result === 'function') throw forgottenCall(fault.name);
  return result;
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
  const watch = pipeBody((_, headers) => {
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
  return async (call, next) => {
    const reply = await next();
    // Clients that follow a redirect do not read its body.
    return reply.status >= 300 && reply.status < 400 ? reply : watch(call, async () => reply);
  };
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
  // A turn of the event loop, in which Node reports the rejections that nothing has handled.
  await new Promise((resolve) => setTimeout(resolve));
  if (idle()) return;
  await within(
    DRAIN,
    new Promise((resolve) => chaos.subscribe(() => idle() && resolve(undefined))),
  );
}
