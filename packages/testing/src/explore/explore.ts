import { always, type Duration, type Effect, type Matcher } from '@mishap/core';
import {
  checkFunction,
  checkInteger,
  checkOptions,
  refuse,
  route,
  toMilliseconds,
  warn,
} from '@mishap/core/internal';
import { defaultFaults } from './faults.ts';
import { nextPlans } from './next-plans.ts';
import { describeFault, type Plan, type PlannedFault } from './plan.ts';
import { startProgress } from './progress.ts';
import { count, exploreError, failure } from './report.ts';
import { type Run, runOnce, type Settings, type Test } from './run-once.ts';
import { decodeToken } from './token.ts';

export interface ExploreOptions {
  /** The most faults in one run. Default 2. */
  depth?: number;
  /** The faults to try, by name. Default: `reset`, `503`, `lost-response` and `truncated`. */
  faults?: Readonly<Record<string, Effect>>;
  /** Which calls to fail. Default: all. */
  match?: Matcher | string;
  /** Default 1,000. */
  maxRuns?: number;
  /** For each run. Default 10 s. */
  timeout?: Duration;
  /** A token from a report, to run that case alone. */
  replay?: string;
  /** The test has to fail under every fault. Finds swallowed errors. */
  mustFail?: boolean;
}

export interface Exploration {
  runs: number;
  /** Whether every combination up to `depth` was tried. If not, a warning has said why. */
  complete: boolean;
}

type Search = Settings & { depth: number; maxRuns: number; mustFail: boolean };

/**
 * Runs a test under each fault on each of its calls, then under pairs, and rejects with a smallest
 * set that breaks it. The test must set up its own state, since it runs many times.
 *
 * @example
 * await explore(async (chaos) => {
 *   const shop = createShop({ fetch: chaosFetch(chaos) });
 *   await shop.checkout().catch(() => {});
 *   expect(shop.charges.length).toBeLessThanOrEqual(1);
 * });
 */
export async function explore(test: Test, options: ExploreOptions = {}): Promise<Exploration> {
  const search = readOptions(test, options);
  return options.replay === undefined ? breadthFirst(search) : replay(search, options.replay);
}

function readOptions(test: Test, options: ExploreOptions): Search {
  checkFunction('explore', 'the test', test);
  checkOptions(
    'explore',
    options,
    'depth',
    'faults',
    'match',
    'maxRuns',
    'timeout',
    'replay',
    'mustFail',
  );
  const { depth = 2, maxRuns = 1000, match = always(), mustFail = false } = options;
  checkInteger('explore', 'depth', depth, 1);
  checkInteger('explore', 'maxRuns', maxRuns, 1);
  if (typeof mustFail !== 'boolean') refuse('explore', 'mustFail', 'one of true, false', mustFail);
  const timeout = Math.min(
    toMilliseconds('explore', 'timeout', options.timeout ?? '10s'),
    2 ** 31 - 1,
  );
  const faults =
    options.faults === undefined
      ? defaultFaults()
      : new Map(Object.entries(Object(options.faults) as Record<string, Effect>));
  if (faults.size === 0 || Array.isArray(options.faults)) {
    refuse('explore', 'faults', 'effects by name, like { slow: latency(5000) }', options.faults);
  }
  for (const [name, effect] of faults) checkFunction('explore', `the fault "${name}"`, effect);
  return {
    test,
    faults,
    depth,
    maxRuns,
    mustFail,
    timeout,
    match: typeof match === 'string' ? route('explore', match) : match,
  };
}

async function breadthFirst(search: Search): Promise<Exploration> {
  const progress = startProgress();
  const baseline = await runOnce(search, []);
  let runs = 1;
  judge(baseline, runs, search);
  if (baseline.calls.length === 0) {
    throw exploreError(
      'The test made no call through the scenario, so there is nothing to fail. Give the scenario to an adapter, as in chaosFetch(chaos), and check the match option.',
      { runs },
    );
  }

  const missed: PlannedFault[] = [];
  let level = [baseline];
  let untried = 0;
  try {
    for (let size = 1; size <= search.depth && level.length > 0 && untried === 0; size++) {
      const plans = nextPlans(level, search.faults);
      level = [];
      for (const plan of plans.slice(0, search.maxRuns - runs)) {
        progress.show(size, level.length + 1, plans.length);
        const run = await runOnce(search, plan);
        judge(run, ++runs, search);
        missed.push(...unfired(run));
        // The stacks that it holds are no longer needed.
        level.push({
          ...run,
          error: undefined,
          fired: run.fired.map((fired) => ({ ...fired, line: () => undefined })),
        });
      }
      untried = plans.length - level.length;
    }
  } finally {
    progress.clear();
  }

  if (untried > 0) {
    warn(
      `explore stopped at maxRuns (${search.maxRuns}) with at least ${count(untried, 'case')} untried. Raise maxRuns, lower depth or narrow match`,
    );
  }
  if (missed[0]) {
    warn(
      `explore is incomplete: ${count(missed.length, 'planned fault')} never fired, the first being ${describeFault(missed[0])}. The test does not make the same calls in each run`,
    );
  }
  return { runs, complete: untried === 0 && missed.length === 0 };
}

async function replay(search: Search, token: string): Promise<Exploration> {
  const { plan, mustFail } = decodeToken(token);
  const unknown = plan.find(({ fault }) => !search.faults.has(fault));
  if (unknown) {
    throw new TypeError(
      `explore(): the replay token needs the fault "${unknown.fault}". Pass the faults option that it was found with`,
    );
  }
  const run = await runOnce(search, plan);
  const [missing] = unfired(run);
  if (missing) {
    const message = `The replay token is outdated: the test no longer makes the call for ${describeFault(missing)}. Explore again without replay.`;
    throw exploreError(message, { runs: 1, cause: run.error });
  }
  judge(run, 1, { ...search, mustFail: mustFail || search.mustFail });
  return { runs: 1, complete: true };
}

function unfired({ plan, fired }: Run): Plan {
  return plan.filter((fault) => !fired.some(({ planned }) => planned === fault));
}

/** Throws the report if the run broke the promise that is being checked. */
function judge(run: Run, runs: number, search: Search): void {
  const felt = run.fired.some((fired) => fired.felt);
  const expected = search.mustFail && felt ? 'failed' : 'passed';
  if (run.outcome !== expected) throw failure(run, runs, search);
}
