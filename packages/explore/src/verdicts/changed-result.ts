import { count } from '@mishap/node/command';
import type { Problem } from '../command/events.ts';
import { knewOfIt, wasMadeGood } from './awareness.ts';
import { awaitedCallbacks } from './never-called.ts';
import { outputChange } from './output.ts';
import { isStatus, type RunRecord } from './record.ts';

const SHOWN = 60;

/** Under a test runner, the result is the test's own outcome. */
export function isSameResult(record: RunRecord): boolean {
  const { run, usual } = record;
  if (!run.orders.isProgram) return true;
  const { missing, notes, extra } = outputChange(run, usual, 'stdout');
  return missing.length === 0 && (notes.length + extra.length === 0 || wasMadeGood(record));
}

/** It reports success with another result, although a retry made the failure good or it never learned of it. */
export function changedResult(record: RunRecord): Problem | undefined {
  const { run, usual } = record;
  if (!run.orders.isProgram || run.ending !== 0) return undefined;
  const { missing, notes, extra } = outputChange(run, usual, 'stdout');
  // An error's reply has no data to call a listener with.
  const isSilent = extra.length === 0 && !(isStatus(record.fault) && missing.length > 0);
  const [callback] = isSilent && !wasMadeGood(record) ? awaitedCallbacks(record) : [];
  if (callback) {
    const message =
      'It ends with no error, and a callback that runs without faults is never called.';
    return {
      verdict: 'changed-result',
      message,
      place: callback.place,
      excerpt: excerptOf(missing, extra),
    };
  }
  const isReplaced = missing.length > 0 && (extra.length > 0 || notes.length === 0);
  const isChanged =
    (isReplaced && wasMadeGood(record)) || (missing.length + extra.length > 0 && !knewOfIt(record));
  if (!isChanged) return undefined;
  return {
    verdict: 'changed-result',
    message: `It ends with no error, but its output lacks ${count(missing.length, 'line')} of the runs without faults and has ${count(extra.length, 'new line')}.`,
    excerpt: excerptOf(missing, extra),
  };
}

/** The first lines that differ, from shortly before they do. */
function excerptOf([before = '']: string[], [after = '']: string[]): string | undefined {
  if (!before && !after) return undefined;
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const from = Math.max(0, same - SHOWN / 2);
  const shown = (line: string) =>
    line
      ? `"${from ? '…' : ''}${line.slice(from, from + SHOWN)}${line.length > from + SHOWN ? '…' : ''}"`
      : 'nothing';
  return `It printed ${shown(after)} in place of ${shown(before)}.`;
}
