import { ENDED_UNFINISHED, type Problem } from '../command/events.ts';
import { eventsOf, type Run } from '../command/run.ts';
import { changedResult, isSameResult } from './changed-result.ts';
import { changedRetry } from './changed-retry.ts';
import { judgeDrill } from './drill.ts';
import { hastyRetry } from './hasty-retry.ts';
import { isFinding, type Judgement } from './judgement.ts';
import { leaked } from './leaked.ts';
import { neverCalled } from './never-called.ts';
import { notRecovered } from './not-recovered.ts';
import { type RunCheck, type RunRecord, recordOf, type Yardstick } from './record.ts';
import { repeated } from './repeated.ts';
import { judgeStartUp } from './start-up.ts';

/** What the probes saw by themselves, but for errors that come without faults too. */
function reported({ run, control }: RunRecord): Problem[] {
  const usual = eventsOf(control, 'problem').map(({ error }) => error);
  return eventsOf(run, 'problem').filter(({ error }) => !error || !usual.includes(error));
}

/** Node's own exit code for a top-level `await` that never settled. */
const unsettledAwait: RunCheck = ({ run }) => {
  const exit = eventsOf(run, 'exit').find(({ drained }) => drained);
  if (run.ending !== 13 || !exit) return undefined;
  return { verdict: 'abandoned', message: ENDED_UNFINISHED, place: exit.waitingAt };
};

const tooLong: RunCheck = ({ run: { ending, duration } }) => {
  const message = `It had not ended after ${Math.round(duration / 1000)} s (see --timeout).`;
  return ending === 'timed-out' ? { verdict: 'unfinished', message } : undefined;
};

const unrelatedError: RunCheck = ({ run, failed }) =>
  failed ? (eventsOf(run, 'failure')[0] ?? eventsOf(run, 'felt').at(-1))?.unrelated : undefined;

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
  if (run.orders.drill) return judgeDrill(run, yardstick);
  if (run.orders.isService) return judgeStartUp(run, yardstick);
  const record = recordOf(run, yardstick);
  if (!record) return { outcome: 'not-fired', problems: [], retried: false };
  const problems = problemsIn(record).filter((one) => one !== undefined);
  const plain = () =>
    record.failed ? 'failed-cleanly' : isSameResult(record) ? 'coped' : 'degraded';
  return { outcome: problems[0]?.verdict ?? plain(), problems, retried: record.retries.length > 0 };
}
