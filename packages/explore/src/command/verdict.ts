import { type CommandFault, retryKey, siteKey } from '../engine/plan.ts';
import { eventsOf, type Made, type Run } from './launcher.ts';
import type { FindingVerdict, Problem } from './log.ts';
import { ENDED_UNFINISHED } from './words.ts';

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

export const callsTo = (run: Run, fault: CommandFault): Made[] =>
  run.calls.filter((call) => retryKey(call) === retryKey(fault));

/** `control` is the same run without the fault. */
export function judge(run: Run, control: Run, isSafe: (call: Made) => boolean): Judgement {
  const fault = run.orders.fault as CommandFault;
  if (eventsOf(run, 'struck').length === 0)
    return { outcome: 'not-fired', problems: [], retried: false };

  const usual = eventsOf(control, 'problem').map(({ error }) => error);
  const seen: Problem[] = eventsOf(run, 'problem').filter(
    ({ error }) => !error || !usual.includes(error),
  );
  const finding = seen.find(isFinding) ?? unsettledAwait(run);
  const retried = callsTo(run, fault).length > callsTo(control, fault).length;
  const failed = run.ending === 'over' ? eventsOf(run, 'failure').length > 0 : run.ending !== 0;
  const others = finding
    ? [finding]
    : [
        ...seen.slice(0, 1),
        seen.length === 0 && run.ending === 'timed-out' && tooLong(run),
        failed && eventsOf(run, 'failure').at(0)?.unrelated,
      ];
  const problems = [...others, retried && repeatedWrite(run, control, isSafe)].filter(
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
  isSafe: (call: Made) => boolean,
): Problem | undefined {
  const fault = run.orders.fault as CommandFault;
  const calls = callsTo(run, fault);
  const [first, ...later] = calls.slice(
    calls.findIndex((call) => siteKey(call) === siteKey(fault)),
  );
  const { write } = first ?? {};
  if (fault.fault !== 'lost-response' || !first || !write || isSafe(first)) return undefined;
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
