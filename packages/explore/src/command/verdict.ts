import { type Endpoint, type Plan, type PlannedFault, retryKey, siteOf } from '../engine/site.ts';
import { eventsOf, type Made, type Run } from './launcher.ts';
import { ENDED_UNFINISHED, type FindingVerdict, type Problem } from './log.ts';

export type Outcome = Problem['verdict'] | 'coped' | 'failed-cleanly' | 'not-fired';

/** What came of a run with a fault. */
export interface Judgement {
  outcome: Outcome;
  /** At most one finding, which comes first. */
  problems: Problem[];
  /** Whether the fault made the program try the call again. */
  retried: boolean;
}

const FINDINGS: readonly string[] = ['crashed', 'endless', 'abandoned'] satisfies FindingVerdict[];

export const isFinding = ({ verdict }: Pick<Problem, 'verdict'>): boolean =>
  FINDINGS.includes(verdict);

export const callsTo = (run: Run, fault: Endpoint): Made[] =>
  run.calls.filter((call) => retryKey(call) === retryKey(fault));

/** A fault that fired, named by the first call that got it. */
export interface Strike {
  fault: PlannedFault;
  call: Made;
}

/** In the order in which they fired. */
export function strikesOf(run: Run): Strike[] {
  return eventsOf(run, 'struck').flatMap(({ id, index }, i, all) => {
    const call = run.calls.find((one) => one.id === id);
    const { fault, lasting } = (run.orders.plan as Plan)[index] as PlannedFault;
    if (!call || all.findIndex((other) => other.index === index) < i) return [];
    return { call, fault: { ...siteOf(call), fault, ...(lasting && { lasting }) } };
  });
}

/** `control` is the same run without the fault. */
export function judge(run: Run, control: Run, isSafe: (call: Made) => boolean): Judgement {
  const strikes = strikesOf(run);
  const last = strikes.at(-1);
  if (!last || strikes.length !== run.orders.plan?.length)
    return { outcome: 'not-fired', problems: [], retried: false };

  const usual = eventsOf(control, 'problem').map(({ error }) => error);
  const seen: Problem[] = eventsOf(run, 'problem').filter(
    ({ error }) => !error || !usual.includes(error),
  );
  const finding = seen.find(isFinding) ?? unsettledAwait(run);
  const retried = callsTo(run, last.call).length > callsTo(control, last.call).length;
  const failed = run.ending === 'over' ? eventsOf(run, 'failure').length > 0 : run.ending !== 0;
  const others = finding
    ? [finding]
    : [
        ...seen.slice(0, 1),
        seen.length === 0 && run.ending === 'timed-out' && tooLong(run),
        failed && eventsOf(run, 'failure').at(0)?.unrelated,
      ];
  const problems = [...others, retried && repeatedWrite(run, control, last, isSafe)].filter(
    (one) => one,
  ) as Problem[];
  return {
    outcome: problems[0]?.verdict ?? (failed ? 'failed-cleanly' : 'coped'),
    problems,
    retried,
  };
}

/** Node's own exit code for a top-level `await` that never settled. */
function unsettledAwait(run: Run): Problem | undefined {
  const exit = eventsOf(run, 'exit').find(({ drained }) => drained);
  if (run.ending !== 13 || !exit) return undefined;
  return { verdict: 'abandoned', message: ENDED_UNFINISHED, place: exit.waitingAt };
}

function tooLong({ duration }: Run): Problem {
  const message = `It had not ended after ${Math.round(duration / 1000)} s (see --timeout).`;
  return { verdict: 'unfinished', message };
}

function repeatedWrite(
  run: Run,
  control: Run,
  { fault, call: first }: Strike,
  isSafe: (call: Made) => boolean,
): Problem | undefined {
  const calls = callsTo(run, first);
  const later = calls.slice(calls.indexOf(first) + 1);
  const { write } = first;
  if (fault.fault !== 'lost-response' || !write || isSafe(first)) return undefined;
  const again = later.flatMap((call) => call.write ?? []);
  const retry = again.find(({ url, body }) => url === write.url && body === write.body) ?? again[0];
  // An id that is the same in every run is a customer's or a project's, and guards nothing.
  const fixed = new Set(control.calls.flatMap((call) => call.write?.uuids ?? []));
  const isGuarded =
    (write.key && write.key === retry?.key) ||
    write.uuids.some((uuid) => !fixed.has(uuid) && retry?.uuids.includes(uuid));
  if (!retry || isGuarded) return undefined;
  if (first.protocol)
    return {
      verdict: 'repeated',
      message: 'It is sent again after the server ran it, so it counts twice.',
    };
  const key = retry.key ? 'a new idempotency key' : 'no idempotency key';
  return {
    verdict: 'repeated',
    message: `It is sent again with ${key}, after the server acted on it.`,
  };
}
