import { faultLabel } from '../command/labels.ts';
import {
  describeSite,
  endpointKey,
  numbered,
  type PlannedFault,
  retryKey,
  type Site,
  siteOf,
} from '../engine/site.ts';
import { encodeToken } from '../engine/token.ts';
import { userLine } from '../engine/tracer.ts';
import type { TestRun } from './run-once.ts';

/** What `explore` rejects with. Its `cause` is the test's own error. */
export interface ExploreError extends Error {
  /** A smallest set of faults that breaks the test. Empty if it broke with none. */
  faults: PlannedFault[];
  /** For the `replay` option. */
  replay: string | undefined;
  runs: number;
  /** The report on each failure. Without the `all` option, there is one. */
  readonly failures: readonly ExploreError[];
}

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export const describeFault = (planned: PlannedFault): string =>
  `${faultLabel(planned)} on ${describeSite(planned)}`;

export function exploreError(
  message: string,
  fields: Pick<ExploreError, 'runs'> & Partial<Pick<ExploreError, 'faults' | 'replay' | 'cause'>>,
): ExploreError {
  const { cause, runs, faults = [], replay } = fields;
  const error = new Error(message, cause === undefined ? undefined : { cause });
  // Hidden, since it holds the error itself.
  Object.defineProperty(error, 'failures', { value: [error], configurable: true });
  return Object.assign(error, { name: 'ExploreError', faults, replay, runs }) as ExploreError;
}

/** One error for all the failures. Its own fields are those of the first. */
export function allFailures(failures: ExploreError[], runs: number): ExploreError {
  const first = failures[0] as ExploreError;
  if (failures.length === 1) return Object.assign(first, { runs });
  const heading = `explore found ${failures.length} failures in ${runs} runs.`;
  const message = [heading, ...failures.map((one) => one.message)].join('\n\n');
  const error = exploreError(message, { ...first, cause: first.cause, runs });
  return Object.defineProperty(error, 'failures', { value: failures });
}

/** The report on a test that fails without faults, having passed before `run`. */
export function leak(
  run: TestRun,
  control: TestRun,
  runs: number,
  { timeout }: { timeout: number },
): ExploreError {
  const faults = run.fired.map(({ planned }) => describeFault(planned)).join(' and ');
  const message = [
    `The test keeps state between runs, so no fault is blamed. It passed at first, went wrong under ${faults}, and then ${describeOutcome(control, timeout)} with no faults. Set its state up inside the test.`,
    ...detailOf(control),
  ];
  return exploreError(message.join('\n'), { cause: control.error, runs });
}

function describeOutcome({ outcome }: TestRun, timeout: number): string {
  return outcome === 'timed-out' ? `did not settle within ${timeout} ms` : outcome;
}

const detailOf = ({ outcome, error }: TestRun) =>
  outcome === 'failed' ? ['', indent(messageOf(error))] : [];

/** The report on a run that went wrong. `token` is the one that it replayed. */
export function failure(
  run: TestRun,
  runs: number,
  { timeout, mustFail }: { timeout: number; mustFail: boolean },
  token?: string,
): ExploreError {
  const { outcome, error: cause } = run;
  const what = describeOutcome(run, timeout);
  const detail = detailOf(run);
  if (run.fired.length === 0) {
    const advice =
      runs === 1
        ? 'Make it pass before exploring it.'
        : 'It passed before, so it is flaky or keeps state between runs.';
    return exploreError([`The test ${what} with no faults. ${advice}`, ...detail].join('\n'), {
      cause,
      runs,
    });
  }

  const faults = run.fired.map(({ planned }) => planned);
  const replay = token ?? tokenFor(run, mustFail);
  const verdict = outcome === 'passed' ? ', so the failure was swallowed' : '';
  const lines = run.fired.flatMap(({ planned, trace }, i) => {
    const place = trace && userLine(trace);
    return [
      `  ${i + 1}. ${describeFault(planned)}`,
      ...(place ? [`     called from ${place}`] : []),
    ];
  });
  const message = [
    `The test ${what} under ${count(faults.length, 'fault')}${verdict} (found in ${count(runs, 'run')}):`,
    '',
    ...lines,
    ...detail,
    '',
    `To run this case alone, pass { replay: '${replay}' }`,
  ];
  return exploreError(message.join('\n'), { cause, runs, faults, replay });
}

/** Where a path's calls differ in their queries, it tells them apart as the command does, which can then take it too. */
function tokenFor({ calls, fired }: TestRun, mustFail: boolean): string {
  const sites = numbered(calls);
  const differ = (site: Site) =>
    sites.some(
      (other) => retryKey(other) === retryKey(site) && endpointKey(other) !== endpointKey(site),
    );
  const struck = fired.map(({ planned, position }) => ({
    ...siteOf(sites[position] as Site),
    fault: planned.fault,
  }));
  if (struck.some(differ)) return encodeToken({ plan: struck, mustFail }, calls);
  const plain = calls.map(({ query: _, ...call }) => call);
  return encodeToken({ plan: fired.map(({ planned }) => planned), mustFail }, plain);
}

/** Also for errors from another realm, and for thrown values that are no errors. */
function messageOf(error: unknown): string {
  const { name = 'Thrown', message } = Object(error);
  return `${name}: ${message ?? String(error)}`;
}

const indent = (text: string) => text.trimEnd().replace(/^(?=.)/gm, '  ');
