import { checkChoice } from '../checks/arguments.ts';
import { ending } from '../loop/course.ts';
import { CRASH_KINDS, type CrashKind, networkError } from '../network-error.ts';
import type { Effect } from '../types.ts';

/**
 * Fails the connection. The caller gets the error that its client gives for the real failure, or,
 * given an error, that one.
 *
 * @example
 * rule('/search', crash('refused'));
 */
export function crash(kind: CrashKind | Error = 'reset'): Effect {
  const custom = typeof (kind as Error)?.message === 'string' ? (kind as Error) : undefined;
  if (!custom) checkChoice('crash', 'the kind, unless it is an Error,', kind, CRASH_KINDS);
  return ending(function crash(call) {
    call.note(`crash ${custom?.name ?? kind}`);
    throw custom ?? networkError(kind as CrashKind);
  });
}
