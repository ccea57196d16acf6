import type { Duration, JournalEntry, Scenario } from '@mishap/core';
import { checkOptions, internalsOf, refuse, toMilliseconds } from '@mishap/core/internal';
import { type Finding, harmfulRetries, MIN_PAUSE } from './retries.ts';
import { isSafeToRepeat } from './safe-to-repeat.ts';

export interface AuditOptions {
  /** A shorter wait before a retry counts as none. Default 10 ms. */
  minPause?: Duration;
  /** Operations that do no harm if they are sent twice, by name, or a function that picks such calls. */
  safeToRepeat?: readonly string[] | ((call: JournalEntry) => unknown);
}

/**
 * Reads the journal for retries that would hurt a real server. It sees only HTTP calls that a rule
 * matched, and takes a call for a retry if one with the same method, URL and operation had failed
 * before it. It throws if it finds nothing in a journal that has lost calls.
 *
 * @example
 * expect(audit(chaos)).toEqual([]);
 */
export function audit(chaos: Scenario, options: AuditOptions = {}): Finding[] {
  if (typeof chaos?.journal !== 'function')
    refuse('audit', 'the first argument', 'a scenario', chaos);
  checkOptions('audit', options, 'minPause', 'safeToRepeat');
  const isSafe = readSafeToRepeat(options.safeToRepeat ?? []);
  const minPause = toMilliseconds('audit', 'minPause', options.minPause ?? MIN_PAUSE);
  const journal = chaos.journal();
  const findings = harmfulRetries(journal, minPause, isSafe);
  const dropped = internalsOf(chaos)?.droppedCalls();
  if (findings.length === 0 && dropped) {
    const all = journal.length + dropped;
    throw new RangeError(
      `audit(): the journal holds only ${journal.length} of ${all} calls, so a harmful retry may be among the rest. Give the scenario a journalSize of ${all} or more, or let its rules match fewer calls`,
    );
  }
  return findings;
}

function readSafeToRepeat(
  given: NonNullable<AuditOptions['safeToRepeat']>,
): (call: JournalEntry) => unknown {
  if (typeof given === 'function') return (call) => isSafeToRepeat(call, []) || given(call);
  if (!Array.isArray(given) || given.some((name) => typeof name !== 'string'))
    refuse('audit', 'safeToRepeat', "a list of operations, like ['PutItem'], or a function", given);
  return (call) => isSafeToRepeat(call, given);
}
