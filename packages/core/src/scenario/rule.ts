import { checkEffects, refuse } from '../checks/arguments.ts';
import { checkMatcher, describe, prefixOf } from '../matchers/describe.ts';
import { method } from '../matchers/method.ts';
import { pathMatcher } from '../matchers/path.ts';
import { urlMatcher } from '../matchers/url.ts';
import type { Effect, Matcher, Rule } from '../types.ts';

/**
 * Pairs a matcher with the effects that run, in order, on the calls that it matches.
 * A string is `'/path'`, `'METHOD /path'` or `'[METHOD] https://host/path'`.
 *
 * @example
 * rule('POST /payments', times(2, crash('reset')), withProbability(0.1, status(503)));
 * ({ ...rule('/search/**', latency('2s')), name: 'slow-search' });
 */
export function rule(match: Matcher | string, ...effects: Effect[]): Rule {
  return checkRule('rule', {
    match: typeof match === 'string' ? route('rule', match) : match,
    effects,
  });
}

/** The matcher for a string such as `'GET /users/*'`. */
export function route(fn: string, text: string): Matcher {
  const [, verb, target = ''] = /^(?:([a-z-]+) +)?(.*)$/is.exec(text.trim()) ?? [];
  const where = /^[^/]+:\/\//.test(target) ? urlMatcher(fn, target) : pathMatcher(fn, target);
  if (!verb) return where;
  const how = method(verb);
  return describe(
    (call) => how(call) && where(call),
    `${verb.toUpperCase()} ${target}`,
    prefixOf(where),
  );
}

export function checkRule(fn: string, candidate: Rule): Rule {
  if (!candidate || typeof candidate !== 'object' || Array.isArray(candidate)) {
    refuse(fn, 'a rule', 'made by rule(match, …effects)', candidate);
  }
  const { name = 'unnamed', enabled = true, match, effects } = candidate;
  checkMatcher(fn, match);
  checkEffects(fn, effects);
  if (!name || typeof name !== 'string') refuse(fn, "a rule's name", 'text', name);
  if (typeof enabled !== 'boolean') refuse(fn, 'enabled', 'true or false', enabled);
  return candidate;
}
