import {
  always,
  type Duration,
  type Effect,
  type Matcher,
  nameOperation,
  type OperationNamer,
} from '@mishap/core';
import {
  checkFunction,
  checkInteger,
  checkOptions,
  refuse,
  route,
  toMilliseconds,
  warn,
} from '@mishap/core/internal';
import { canSeeTimers } from '@mishap/node/idle';
import {
  FAULT_NAMES,
  type FaultName,
  type Faults,
  faultsNamed,
  QUICK_FAULTS,
} from '../engine/faults.ts';
import type { RunSettings, Test } from './run-once.ts';

export interface ExploreOptions {
  /** The most faults in one run. Default 2. */
  depth?: number;
  /**
   * The faults to try: built-in ones by name, or effects under names of your own. Default: `reset`,
   * `503`, `lost-response` and `truncated`, and each protocol's own errors.
   */
  faults?: readonly FaultName[] | Readonly<Record<string, Effect>>;
  /** Which calls to fail. Default: all of HTTP. Name another protocol to reach it, as in `redis()`. */
  match?: Matcher | string;
  /** Default 1,000. */
  maxRuns?: number;
  /** For each run. Default 10 s. */
  timeout?: Duration;
  /** A token from a report, to run that case alone. */
  replay?: string;
  /** The test has to fail under every fault. Finds swallowed errors. */
  mustFail?: boolean;
  /** Go on after a failure, and report every one. */
  all?: boolean;
  /** Run the test without faults again before a fault is blamed, to tell leaked state from a bug. Default true. */
  recheck?: boolean;
  /** Skip the time in which the code only waits for a timer. For Node. */
  skipBackoff?: boolean;
  /** Tell operations on one URL apart: those of AWS, GraphQL and JSON-RPC, or those that a function names. */
  operations?: boolean | OperationNamer;
}

const SWITCHES = ['mustFail', 'all', 'recheck', 'skipBackoff'] as const;
const OTHERS = ['depth', 'faults', 'match', 'maxRuns', 'timeout', 'replay', 'operations'];

export type SearchSettings = RunSettings &
  Record<(typeof SWITCHES)[number], boolean> & { depth: number; maxRuns: number };

export function readOptions(test: Test, options: ExploreOptions): SearchSettings {
  checkFunction('explore', 'the test', test);
  checkOptions('explore', options, ...OTHERS, ...SWITCHES);
  const { depth = 2, maxRuns = 1000, match = always(), operations = false } = options;
  const { mustFail = false, all = false, recheck = true, skipBackoff = false } = options;
  checkInteger('explore', 'depth', depth, 1);
  checkInteger('explore', 'maxRuns', maxRuns, 1);
  for (const [name, value] of Object.entries({ mustFail, all, recheck, skipBackoff }))
    if (typeof value !== 'boolean') refuse('explore', name, 'one of true, false', value);
  if (typeof operations !== 'boolean' && typeof operations !== 'function')
    refuse('explore', 'operations', 'true, false or a function that names one', operations);
  const timeout = toMilliseconds('explore', 'timeout', options.timeout ?? '10s');
  return {
    test,
    depth,
    maxRuns,
    mustFail,
    all,
    recheck,
    skipBackoff: skipBackoff && canSkip(),
    timeout: Math.min(timeout, 2 ** 31 - 1),
    match: typeof match === 'string' ? route('explore', match) : match,
    operation: operations ? nameOperation(operations === true ? undefined : operations) : undefined,
    // A token may name any of the built-in faults.
    faults: readFaults(
      options.faults ?? (options.replay === undefined ? QUICK_FAULTS : FAULT_NAMES),
    ),
  };
}

function canSkip(): boolean {
  if (canSeeTimers()) return true;
  warn('explore cannot skip backoff here, and waits in real time. That needs Node 20.16 or later');
  return false;
}

function readFaults(given: NonNullable<ExploreOptions['faults']>): Faults {
  const own = ([name, effect]: [string, Effect]) => {
    checkFunction('explore', `the fault "${name}"`, effect);
    return [name, { meaning: name, effect: () => effect, fits: () => true }] as const;
  };
  const faults = Array.isArray(given)
    ? faultsNamed(given.map(readName))
    : new Map(Object.entries<Effect>(Object(given)).map(own));
  if (faults.size === 0)
    refuse('explore', 'faults', "like ['hang', '429'] or { slow: latency(5000) }", given);
  return faults;
}

function readName(given: unknown): FaultName {
  const name = FAULT_NAMES.find((known) => known === String(given));
  const allowed = `one of ${FAULT_NAMES.join(', ')} (give effects by name, like { slow: latency(5000) })`;
  return name ?? refuse('explore', 'a fault in a list', allowed, given);
}
