import { nameOperation } from '@mishap/core';
import { warn } from '@mishap/core/internal';
import { nextPlans, type Tried } from '../engine/plans.ts';
import { startProgressBar } from '../engine/progress.ts';
import { search } from '../engine/search.ts';
import { numbered, type Plan, type PlannedFault, planKey } from '../engine/site.ts';
import { readAs } from '../engine/striker.ts';
import { decodeToken } from '../engine/token.ts';
import { type ExploreOptions, readOptions, type SearchSettings } from './options.ts';
import {
  allFailures,
  count,
  describeFault,
  type ExploreError,
  exploreError,
  failure,
  leak,
} from './report.ts';
import { OWN_READING, runOnce, type Test, type TestRun } from './run-once.ts';

export interface Exploration {
  runs: number;
  /** Whether every combination up to `depth` was tried. If not, a warning has said why. */
  complete: boolean;
}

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
  const settings = readOptions(test, options);
  return options.replay === undefined ? exploreAll(settings) : replay(settings, options.replay);
}

async function exploreAll(settings: SearchSettings): Promise<Exploration> {
  const baseline = await runOnce(settings, []);
  let runs = 1;
  if (isBroken(baseline, settings)) throw failure(baseline, runs, settings);
  if (baseline.calls.length === 0) {
    throw exploreError(
      'The test made no call through the scenario, so there is nothing to fail. Give the scenario to an adapter, as in chaosFetch(chaos), and check the match option.',
      { runs },
    );
  }

  const missed: PlannedFault[] = [];
  const failures: ExploreError[] = [];
  /** A plan that holds one of these would only find it again. */
  const failing = new Set<string>();
  const isNew = (plan: Plan) => !subsets(plan).some((part) => failing.has(planKey(part)));

  async function blame(run: TestRun): Promise<void> {
    const control = settings.recheck && run.fired.length > 0 && (await runOnce(settings, []));
    const leaked = control && control.outcome !== 'passed';
    const error = leaked ? leak(run, control, runs, settings) : failure(run, runs, settings);
    failures.push(error);
    failing.add(planKey(run.fired.map(({ planned }) => planned)));
    // Once the test fails by itself, later runs prove nothing.
    if (!settings.all || error.faults.length === 0) throw allFailures(failures, runs);
  }

  const progress = startProgressBar((level) =>
    level === 1 ? 'faults' : `sets of ${level} faults`,
  );
  const untried = await search(
    [tried(baseline)],
    {
      plansAfter: (level) => nextPlans(level, settings.faults).filter(isNew),
      async attempt(plans, level) {
        const whole: Tried[] = [];
        for (const [done, plan] of plans.entries()) {
          progress.show({ level, done, total: plans.length });
          const run = await runOnce(settings, plan);
          runs++;
          if (isBroken(run, settings)) await blame(run);
          else if (run.missed.length > 0) missed.push(...run.missed);
          else whole.push(tried(run));
        }
        return whole;
      },
    },
    { levels: settings.depth, budget: settings.maxRuns - runs },
  ).finally(progress.clear);

  if (untried.length > 0) {
    warn(
      `explore stopped at maxRuns (${settings.maxRuns}) with at least ${count(untried.length, 'case')} untried. Raise maxRuns, lower depth or narrow match`,
    );
  }
  if (missed[0]) {
    warn(
      `explore is incomplete: ${count(missed.length, 'planned fault')} never fired, the first being ${describeFault(missed[0])}. The test does not make the same calls in each run`,
    );
  }
  if (failures.length > 0) throw allFailures(failures, runs);
  return { runs, complete: untried.length === 0 && missed.length === 0 };
}

async function replay(settings: SearchSettings, token: string): Promise<Exploration> {
  const { plan, mustFail } = decodeToken(token);
  const unknown = plan.find(({ fault }) => !settings.faults.has(fault));
  if (unknown) {
    throw new TypeError(
      `explore(): the replay token needs the fault "${unknown.fault}". Pass the faults option that it was found with`,
    );
  }
  if (plan.some(({ operation }) => operation)) settings.operation ??= nameOperation();
  const hasQuery = plan.some(({ query }) => query !== undefined);
  const reading = hasQuery ? { ignored: ['test', 'request'] as const } : OWN_READING;
  let run = await runOnce(settings, plan, reading);
  // The command also has `:id` for any segment that differs from run to run.
  const masks = run.missed.flatMap(({ path, mark }) =>
    mark === undefined && path.includes(':id') ? path : [],
  );
  if (masks.length > 0) run = await runOnce(settings, plan, { ...reading, masks });
  const [missing] = run.missed;
  if (missing) {
    const message = `The replay token is outdated: the test no longer makes the call for ${describeFault(missing)}. Explore again without replay.`;
    throw exploreError(message, { runs: 1, cause: run.error });
  }
  const strict = { ...settings, mustFail: mustFail || settings.mustFail };
  if (isBroken(run, strict)) throw failure(run, 1, strict, token);
  return { runs: 1, complete: true };
}

const tried = ({ plan, calls }: TestRun): Tried => ({
  plan,
  targets: numbered(calls.map((call) => readAs(call, OWN_READING))),
});

function subsets([first, ...rest]: Plan): Plan[] {
  return first ? subsets(rest).flatMap((part) => [part, [first, ...part]]) : [[]];
}

/** Whether the run broke the promise that is being checked. */
function isBroken(run: TestRun, { mustFail }: SearchSettings): boolean {
  const felt = run.fired.some((fired) => fired.felt);
  return run.outcome !== (mustFail && felt ? 'failed' : 'passed');
}
