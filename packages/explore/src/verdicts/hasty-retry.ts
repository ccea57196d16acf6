import type { JournalEntry } from '@mishap/core';
import type { Problem } from '../command/events.ts';
import { eventsOf, type Made } from '../command/run.ts';
import { askedFor, endOf, harmfulRetries, MIN_PAUSE, pauseOf, type Retry } from '../retries.ts';
import { isWait, type RunRecord } from './record.ts';

/** `ignored-retry-after` and `no-backoff`, as the audit gives them. */
export function hastyRetry(record: RunRecord): Problem | undefined {
  const { run, fault, call, retries } = record;
  // A call from another line is the next piece of work, or a fallback.
  const fromThere = retries.filter(({ lines }) => lines[0] === call.lines[0]);
  // So is one from a program that has had its result, and goes on just as it does without faults.
  const again = goesOnAsUsual(record)
    ? fromThere.filter(({ resumed }) => resumed === call.resumed)
    : fromThere;
  // A timeout is a pause of its own.
  if (isWait(fault) || again.some(({ waited }) => waited === undefined)) return undefined;
  const harms = harmfulRetries(journalOf(record, [call, ...again]), MIN_PAUSE, () => true);

  const early = harms.find(({ kind }) => kind === 'ignored-retry-after')?.calls as
    | Retry
    | undefined;
  if (early) {
    const message = `It is sent again ${pauseOf(early)} ms after ${askedFor(early[0])}.`;
    return { verdict: 'ignored-retry-after', message };
  }
  const hasty = harms.find(({ kind }) => kind === 'no-backoff');
  // Tests shorten the pauses that the code makes.
  if (!hasty || (!run.orders.isProgram && again.some(({ waited }) => waited))) return undefined;
  const message = `It is sent again ${hasty.calls.length - 1} times, with less than ${MIN_PAUSE} ms between the attempts.`;
  return { verdict: 'no-backoff', message };
}

function goesOnAsUsual({ run, control }: RunRecord): boolean {
  const [now, usual] = [run, control].map((one) =>
    Object.assign({}, ...eventsOf(one, 'awaits').map(({ counts }) => counts)),
  );
  return (
    Object.keys(now).length > 0 && Object.keys(now).every((place) => now[place] <= usual[place])
  );
}

/** A busy machine makes a pause that the program did not. So where no timer fired, there was none. */
function journalOf({ run }: RunRecord, calls: Made[]): JournalEntry[] {
  const entries = new Map(eventsOf(run, 'entry').map(({ id, entry }) => [id, entry]));
  const journal: JournalEntry[] = [];
  for (const { id, waited } of calls) {
    const [entry, before] = [entries.get(id), journal.at(-1)];
    if (!entry) continue;
    const time = before && !waited ? endOf(before) : entry.time;
    journal.push({ ...entry, time, duration: endOf(entry) - time });
  }
  return journal;
}
