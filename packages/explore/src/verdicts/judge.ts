import { eventsOf, type Run } from '../command/launcher.ts';
import { ENDED_UNFINISHED, type FindingVerdict, type Problem } from '../command/log.ts';
import { changedResult, isSameResult } from './changed-result.ts';
import { changedRetry } from './changed-retry.ts';
import { hastyRetry } from './hasty-retry.ts';
import { leaked } from './leaked.ts';
import { neverCalled } from './never-called.ts';
import { notRecovered } from './not-recovered.ts';
import { type Check, type RunRecord, recordOf, type Yardstick } from './record.ts';
import { repeated } from './repeated.ts';

/** `degraded`: the program knew of the failure, and went on to another result. */
export type Outcome = Problem['verdict'] | 'coped' | 'degraded' | 'failed-cleanly' | 'not-fired';

/** What came of a run with a fault. */
export interface Judgement {
  outcome: Outcome;
  /** At most one finding, which comes first. */
  problems: Problem[];
  /** Whether the fault made the program try the call again. */
  retried: boolean;
}

const FINDINGS: readonly string[] = [
  'crashed',
  'endless',
  'abandoned',
  'not-recovered',
] satisfies FindingVerdict[];

export const isFinding = ({ verdict }: Pick<Problem, 'verdict'>): boolean =>
  FINDINGS.includes(verdict);

/** What the probes saw by themselves, but for errors that come without faults too. */
function reported({ run, control }: RunRecord): Problem[] {
  const usual = eventsOf(control, 'problem').map(({ error }) => error);
  return eventsOf(run, 'problem').filter(({ error }) => !error || !usual.includes(error));
}

/** Node's own exit code for a top-level `await` that never settled. */
const unsettledAwait: Check = ({ run }) => {
  const exit = eventsOf(run, 'exit').find(({ drained }) => drained);
  if (run.ending !== 13 || !exit) return undefined;
  return { verdict: 'abandoned', message: ENDED_UNFINISHED, place: exit.waitingAt };
};

const tooLong: Check = ({ run: { ending, duration } }) => {
  const message = `It had not ended after ${Math.round(duration / 1000)} s (see --timeout).`;
  return ending === 'timed-out' ? { verdict: 'unfinished', message } : undefined;
};

const unrelatedError: Check = ({ run, failed }) =>
  failed ? eventsOf(run, 'failure')[0]?.unrelated : undefined;

function problemsIn(record: RunRecord): (Problem | undefined)[] {
  const seen = reported(record);
  const finding =
    seen.find(isFinding) ?? unsettledAwait(record) ?? notRecovered(record) ?? neverCalled(record);
  if (finding) return [finding, repeated(record)];
  return [
    changedResult(record),
    leaked(record) ?? seen[0] ?? tooLong(record),
    ...[unrelatedError, repeated, changedRetry, hastyRetry].map((check) => check(record)),
  ];
}

export function judge(run: Run, yardstick: Yardstick): Judgement {
  const record = recordOf(run, yardstick);
  if (!record) return { outcome: 'not-fired', problems: [], retried: false };
  const problems = problemsIn(record).filter((one) => one !== undefined);
  const plain = () =>
    record.failed ? 'failed-cleanly' : isSameResult(record) ? 'coped' : 'degraded';
  return { outcome: problems[0]?.verdict ?? plain(), problems, retried: record.retries.length > 0 };
}
