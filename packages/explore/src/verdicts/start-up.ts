// The verdicts on a fault in a call that a service makes as it starts.
import type { Problem } from '../command/events.ts';
import { eventsOf, type Run } from '../command/run.ts';
import type { Judgement } from './judgement.ts';
import { type RunRecord, recordOf, type Yardstick } from './record.ts';

/** The names of the traffic's requests that got an error, or no whole reply. */
function failingIn(run: Run): string[] {
  const answers = new Map(eventsOf(run, 'answer').map((answer) => [answer.id, answer]));
  const traffic = {
    events: run.events.slice(run.events.findIndex(({ type }) => type === 'traffic')),
  };
  return eventsOf(traffic, 'request').flatMap(({ id, name }) => {
    const { ending, status = 0 } = answers.get(id) ?? {};
    return ending === 'whole' && status < 500 ? [] : name;
  });
}

function problemIn({ run, control, call }: RunRecord): Problem | undefined {
  const seen = eventsOf(run, 'problem');
  if (run.endedIn === 'service')
    return (
      seen.find(({ verdict }) => verdict === 'crashed') ?? {
        verdict: 'crashed',
        message: 'The service starts, and then dies under the traffic.',
        place: call.lines[0],
      }
    );
  if (run.endedIn === 'start') {
    const message = 'The service neither becomes ready nor exits.';
    // To exit with an error is a clean way for a start to fail, whatever the error.
    return (
      seen.find(({ verdict }) => verdict !== 'crashed') ??
      (run.ending === 'timed-out' ? { verdict: 'unfinished', message } : undefined)
    );
  }
  const usual = failingIn(control);
  const name = failingIn(run).find((one) => !usual.includes(one));
  const message = `The service starts despite the fault. Minutes after that is over, ${name} still fails.`;
  return name ? { verdict: 'not-recovered', message, place: call.lines[0] } : undefined;
}

export function judgeStartUp(run: Run, yardstick: Yardstick): Judgement {
  const record = recordOf(run, yardstick);
  if (!record) return { outcome: 'not-fired', problems: [], retried: false };
  const problem = problemIn(record);
  // A service may rightly wait for its dependency for as long as it takes, so no fault is made to last.
  const waits =
    run.endedIn === 'start'
      ? []
      : eventsOf(run, 'problem').filter(({ verdict }) => verdict === 'no-timeout');
  const judgement = { problems: [problem ?? [], waits].flat(), retried: false };
  if (problem) {
    const kind =
      problem.verdict === 'crashed'
        ? 'dies'
        : problem.verdict === 'not-recovered'
          ? 'stays down'
          : 'hangs';
    return { ...judgement, outcome: problem.verdict, impact: { kind } };
  }
  if (run.endedIn === 'start')
    return { ...judgement, outcome: 'failed-cleanly', impact: { kind: 'fails', detail: 'exits' } };
  return run.ending === 0
    ? { ...judgement, outcome: waits[0]?.verdict ?? 'coped', impact: { kind: 'unaffected' } }
    : { ...judgement, outcome: waits[0]?.verdict ?? 'degraded', impact: { kind: 'degraded' } };
}
