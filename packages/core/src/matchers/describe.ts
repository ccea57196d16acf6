import { checkFunction, forgottenCall, refuse } from '../checks/arguments.ts';
import { ignore, isThenable } from '../promises.ts';
import type { Call, Matcher } from '../types.ts';

const PREFIX: unique symbol = Symbol.for('mishap.prefix');
const SYNCHRONOUS = 'synchronous (to wait or read the body, use the when() effect)';

type Described = Matcher & { [PREFIX]?: readonly string[] };

/** `prefix` promises that the matcher accepts only paths that start with those folded segments. */
export function describe(
  matcher: Matcher,
  description: string,
  prefix: readonly string[] = [],
): Matcher {
  return Object.assign(matcher, { description, [PREFIX]: prefix });
}

export function prefixOf(matcher: Described): readonly string[] {
  return matcher[PREFIX] ?? [];
}

export function checkMatcher(fn: string, matcher: Matcher): void {
  checkFunction(fn, 'a matcher', matcher);
  if (matcher.constructor.name === 'AsyncFunction') refuse(fn, 'a matcher', SYNCHRONOUS, matcher);
}

/** Runs a matcher, refusing the two mistakes that would otherwise count as a match. */
export function matches(matcher: Matcher, call: Call): boolean {
  const result: unknown = matcher(call);
  if (!result || result === true) return result === true;
  if (typeof result === 'function') throw forgottenCall(matcher.name);
  if (isThenable(result)) {
    result.then(ignore, ignore);
    refuse('rule', 'a matcher', SYNCHRONOUS, result);
  }
  return true;
}
