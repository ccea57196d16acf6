// The verdicts on a request into a service, from a drill with a fault and one without.
import type { Problem } from '../command/events.ts';
import { eventsOf, type Run } from '../command/run.ts';
import { changedRetry } from './changed-retry.ts';
import { hastyRetry } from './hasty-retry.ts';
import {
  callsOn,
  dependencyOf,
  type Impact,
  impactOf,
  isSuccess,
  lackOf,
  type Sent,
  sentIn,
  severityOf,
  statusText,
} from './impact.ts';
import type { Judgement } from './judgement.ts';
import { type RunRecord, recordOf, type Yardstick } from './record.ts';
import { repeated } from './repeated.ts';

/** Time cannot be skipped in another process. What is stored there for no longer is a pause, and no lasting failure. */
const PAUSE = { failure: 900_000, wrongResult: 59_000 };

function death(run: Run): Problem | undefined {
  const crash = eventsOf(run, 'problem').find(({ verdict }) => verdict === 'crashed');
  if (crash || run.endedIn !== 'service') return crash;
  return { verdict: 'crashed', message: `The service dies under a request (${run.ending}).` };
}

function stuck(sent: Sent[]): Problem | undefined {
  const endless = sent.find(({ ending }) => ending === 'endless');
  if (endless)
    return {
      verdict: 'endless',
      message: `One request retries without end: ${endless.calls.length} calls, and no reply.`,
      ...endless.blame,
    };
  const hung = sent.find(({ ending, wasStruck }) => ending === 'unanswered' && wasStruck);
  const when = hung?.phase === 'lasting' ? ' once the fault lasts' : '';
  return (
    hung && {
      verdict: 'unanswered',
      message: `The request never gets its whole reply${when}, and its connection stays open.`,
      ...hung.blame,
    }
  );
}

function notRecovered(run: Run, sent: Sent[], usual: Sent[]): Problem | undefined {
  const last = sent.findLast(({ phase }) => phase === 'after');
  if (!last || impactOf(last, usual).kind === 'unaffected') return undefined;
  const lack = lackOf(last, usual);
  const hangs = last.ending !== 'whole' && last.ending !== 'cut';
  const isAsUnderFault = sent.some(({ wasStruck, status }) => wasStruck && status === last.status);
  // Any other 4xx may mean that skipped time has ended a session, or that the copies have used up a quota.
  const isFailure =
    last.ending === 'cut' ||
    last.status >= 500 ||
    (isAsUnderFault && [400, 401, 403, 404].includes(last.status));
  if (!lack && !hangs && !isFailure) return undefined;
  const pause = lack ? PAUSE.wrongResult : PAUSE.failure;
  if (!hangs && eventsOf(run, 'stored').some(({ lifetime }) => lifetime <= pause)) return undefined;
  const failures = sent.filter(({ wasStruck }) => wasStruck).length;
  const now = hangs
    ? 'gets no reply'
    : lack
      ? `gets a ${statusText(last)} whose body ${lack}`
      : `fails (${statusText(last)})`;
  return {
    verdict: 'not-recovered',
    message: `The fault is over, after ${failures} request${failures === 1 ? '' : 's'} met it. Minutes later, the request still ${now}.`,
    // The last call of a request that met the fault is the one that would have stored the failure.
    ...(last.blame ?? { place: sent.find(({ wasStruck }) => wasStruck)?.calls.at(-1)?.lines[0] }),
  };
}

function changedResult(sent: Sent[], usual: Sent[]): Problem | undefined {
  const changed = sent.find((one) => one.wasStruck && lackOf(one, usual));
  return (
    changed && {
      verdict: 'changed-result',
      message: `The reply is a ${statusText(changed)}, but its body ${lackOf(changed, usual)}.`,
    }
  );
}

/** The record of one request alone, beside the first without faults. */
function recordOfRequest(
  run: Run,
  sent: Sent | undefined,
  yardstick: Yardstick,
): RunRecord | undefined {
  const control = { ...yardstick.control, calls: sentIn(yardstick.control)[0]?.calls ?? [] };
  return recordOf({ ...run, calls: sent?.calls ?? [] }, { ...yardstick, control });
}

export function judgeDrill(run: Run, yardstick: Yardstick): Judgement {
  const record = recordOf(run, yardstick);
  const sent = sentIn(run);
  const usual = sentIn(yardstick.control);
  const died = death(run);
  if (!record) return { outcome: 'not-fired', problems: [], retried: false };
  const [first, lasting] = (['once', 'lasting'] as const).map((phase) =>
    recordOfRequest(
      run,
      sent.find((one) => one.phase === phase && one.wasStruck),
      yardstick,
    ),
  );
  const finding = died ?? stuck(sent) ?? notRecovered(run, sent, usual);
  const isUnfinished = !died && eventsOf(run, 'drilled').length === 0;
  const problems = [
    finding && { ...finding, place: finding.place ?? record.call.lines[0] },
    sent.some(({ ending, wasStruck }) => ending === 'no-timeout' && (wasStruck || !finding)) && {
      verdict: 'no-timeout' as const,
      message: 'The request waits for the call, and nothing cancels that within five minutes.',
    },
    isUnfinished && {
      verdict: 'unfinished' as const,
      message: 'The request could not be followed to its end (see --timeout).',
    },
    !finding && changedResult(sent, usual),
    first && repeated(first),
    first && changedRetry(first),
    (first && hastyRetry(first)) ?? (lasting && hastyRetry(lasting)),
  ].filter((one) => typeof one === 'object');

  const struck = sent.filter(({ wasStruck, ending }) => wasStruck || ending === 'no-timeout');
  const [worst = { kind: 'unaffected' } as Impact] = struck
    .map((one) => impactOf(one, usual))
    .sort((a, b) => severityOf(b) - severityOf(a));
  const kind = died ? 'dies' : finding?.verdict === 'not-recovered' ? 'stays down' : undefined;
  const dependency = dependencyOf(record.call);
  const calls = Math.max(0, ...struck.map((one) => callsOn(dependency, one.calls)));
  const plain = { unaffected: 'coped', degraded: 'degraded' } as const;
  return {
    outcome: problems[0]?.verdict ?? plain[worst.kind as 'degraded'] ?? 'failed-cleanly',
    problems,
    // If a retry has filled a cache, the lasting fault needs a fresh start.
    retried: Boolean(first?.retries.length) && !lasting,
    impact: { ...(kind ? { kind } : worst), calls },
  };
}

/** Whether a drill without faults shows what the request's replies should be. */
export function isSoundDrill(run: Run): boolean {
  return (
    eventsOf(run, 'drilled').length > 0 &&
    sentIn(run).every(
      ({ ending, status }) => ending === 'whole' && (status < 500 || !sentIn(run).some(isSuccess)),
    )
  );
}
