import { checkFunction, forgottenCall, refuse } from '../checks/arguments.ts';
import { ignore, isThenable } from '../promises.ts';
import type { Protocol } from '../protocol.ts';
import type { Call, Matcher } from '../types.ts';

const PREFIX: unique symbol = Symbol.for('mishap.prefix');
const PROTOCOLS: unique symbol = Symbol.for('mishap.protocols');
/** A prefix that no path has, so that a rule for another protocol costs HTTP nothing. */
const NO_PATH = ['\0'];
const SYNCHRONOUS = 'synchronous (to wait or read the body, use the when() effect)';

type Described = Matcher & { [PREFIX]?: readonly string[]; [PROTOCOLS]?: readonly Protocol[] };

/**
 * A matcher that names a protocol. With `byName`, it takes a call only by way of a part that names the
 * call's protocol, which is how a rule asks about a call that is not HTTP.
 */
export type Naming = (call: Call, byName?: boolean) => boolean;

export function naming(matcher: Matcher, protocols: readonly Protocol[]): Matcher {
  return Object.assign(matcher, { [PROTOCOLS]: protocols });
}

/** Those other than HTTP that it names. */
export function protocolsOf(matcher: Described): readonly Protocol[] {
  return matcher[PROTOCOLS] ?? [];
}

/** Whether a matcher names the protocol of a call that is not HTTP, and takes the call. */
export function takesByName(matcher: Matcher, call: Call): boolean {
  return (
    protocolsOf(matcher).includes(call.protocol as Protocol) && (matcher as Naming)(call, true)
  );
}

/** Whether a rule with this matcher takes the call, whatever its protocol. */
export const takes = (matcher: Matcher, call: Call): boolean =>
  (call.protocol === 'http' ? matches : takesByName)(matcher, call);

export const seesHttp = (matcher: Matcher): boolean => prefixOf(matcher)[0] !== NO_PATH[0];

export function protocolMatcher(
  protocol: Protocol,
  description: string,
  test: (call: Call) => boolean,
): Matcher {
  const matcher = describe(
    (call) => call.protocol === protocol && test(call),
    description,
    NO_PATH,
  );
  return naming(matcher, [protocol]);
}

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
