import { describeFault, type PlannedFault } from './plan.ts';
import type { Run } from './run-once.ts';
import { encodeToken } from './token.ts';

/** What `explore` rejects with. Its `cause` is the test's own error. */
export interface ExploreError extends Error {
  /** A smallest set of faults that breaks the test. Empty if it broke with none. */
  faults: PlannedFault[];
  /** For the `replay` option. */
  replay: string | undefined;
  runs: number;
}

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

export function exploreError(
  message: string,
  fields: Pick<ExploreError, 'runs'> & Partial<Pick<ExploreError, 'faults' | 'replay' | 'cause'>>,
): ExploreError {
  const { cause, runs, faults = [], replay } = fields;
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, { name: 'ExploreError', faults, replay, runs });
}

/** The report on a run that went wrong. */
export function failure(
  run: Run,
  runs: number,
  { timeout, mustFail }: { timeout: number; mustFail: boolean },
): ExploreError {
  const { outcome, error: cause } = run;
  const what = {
    passed: 'passed',
    failed: 'failed',
    'timed-out': `did not settle within ${timeout} ms`,
  }[outcome];
  const detail = outcome === 'failed' ? ['', indent(messageOf(cause))] : [];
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
  const replay = encodeToken({ plan: faults, mustFail });
  const verdict = outcome === 'passed' ? ', so the failure was swallowed' : '';
  const lines = run.fired.flatMap(({ planned, line }, i) => {
    const place = line();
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

/** Also for errors from another realm, and for thrown values that are no errors. */
function messageOf(error: unknown): string {
  const { name = 'Thrown', message } = Object(error);
  return `${name}: ${message ?? String(error)}`;
}

const indent = (text: string) => text.trimEnd().replace(/^(?=.)/gm, '  ');
