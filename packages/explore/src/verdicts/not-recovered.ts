import type { Echo, Problem } from '../command/events.ts';
import { eventsOf } from '../command/run.ts';
import { sourceAt } from '../engine/source.ts';
import { isWait, type RunRecord } from './record.ts';

/** What a line calls, where it waits for a new piece of work and not for a promise that it had already. */
function calleesAt(place: string): string[] {
  const calls = sourceAt(place).matchAll(
    /(?:\bawait\s+([\w$.#?]+)\s*\(|([\w$.#?]+)\([^()]*\)\s*\.(?:then|catch)\b)/g,
  );
  const names = [...calls].map(([, awaited, chained]) => `${awaited ?? chained}`);
  return names.filter((name) => !/^Promise\.|\.(then|catch|finally)$/.test(name));
}

/** A later call that gets the very error of an earlier one, where a run without faults got a result. */
export function echoIn({ run, control, fault }: RunRecord): Echo | undefined {
  if (fault.lasting || isWait(fault)) return undefined;
  const usual = eventsOf(control, 'awaits').flatMap(({ counts }) => Object.keys(counts));
  return eventsOf(run, 'awaits')
    .flatMap(({ echoes }) => echoes)
    .find(({ place, firstAt, round }) => {
      const callees = usual.includes(place) ? calleesAt(place) : [];
      // One other call may be the cleaning up, which rightly fails as the work did.
      const isSame = firstAt.flatMap(calleesAt).some((name) => callees.includes(name));
      return isSame || (callees.length > 0 && round > 1);
    });
}

/** An open circuit breaker looks the same until time passes, so only a run in which the clock leaps can show it. */
export function notRecovered(record: RunRecord): Problem | undefined {
  const echo = record.run.orders.leaps && echoIn(record);
  if (!echo) return undefined;
  return {
    verdict: 'not-recovered',
    message: 'The failure is cached: a later call gets the same error, and sends no request.',
    place: echo.place,
    error: echo.error,
  };
}
