// Whether a program knew of a failure. If it did, another result is its own choice.
import { eventsOf } from '../command/run.ts';
import { outputChange } from './output.ts';
import { passedOver, ranMore } from './paths.ts';
import { isStatus, isWait, type RunRecord } from './record.ts';

export function knewOfIt({ run, control, usual, fault }: RunRecord): boolean {
  return (
    isWait(fault) ||
    eventsOf(run, 'felt').length > 0 ||
    outputChange(run, usual, 'stdout').notes.length > 0 ||
    outputChange(run, usual, 'stderr').notes.length > 0 ||
    ranMore(run, control) ||
    // `if (reply.ok)` has no branch for a failure.
    (isStatus(fault) && passedOver(run, control))
  );
}

/** Whether a retry got a good reply, and no error reached the program after that. */
export function wasMadeGood({ run, retries }: RunRecord): boolean {
  const struck = new Set(eventsOf(run, 'struck').map(({ id }) => id));
  const { reply } = retries.findLast(({ id }) => !struck.has(id)) ?? {};
  if (!reply || reply.status >= 400) return false;
  return !run.events.slice(run.events.indexOf(reply)).some(({ type }) => type === 'felt');
}
