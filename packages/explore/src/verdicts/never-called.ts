import type { Problem, Uncalled } from '../command/events.ts';
import { eventsOf } from '../command/run.ts';
import { knewOfIt } from './awareness.ts';
import { uncalledIn } from './paths.ts';
import type { RunRecord } from './record.ts';

/** The callbacks that a program was still waiting for when it ran out of work, with no error. */
export function awaitedCallbacks(record: RunRecord): Uncalled[] {
  const { run } = record;
  if (run.ending !== 0 || !eventsOf(run, 'exit').some(({ drained }) => drained)) return [];
  const uncalled = uncalledIn(record);
  return uncalled.length > 0 && !knewOfIt(record) ? uncalled : [];
}

/** A callback that takes an error is owed a call, however the work ends. */
export function neverCalled(record: RunRecord): Problem | undefined {
  const callback = awaitedCallbacks(record).find(({ takesError }) => takesError);
  const message =
    'A callback is never called, so the program ends with its work unfinished and no error.';
  return callback && { verdict: 'abandoned', message, place: callback.place };
}
