import { refuse } from '../checks/arguments.ts';
import type { Matcher } from '../types.ts';
import { checkMatcher, describe, matches, prefixOf } from './describe.ts';

/** Matches when every matcher does. */
export function all(...matchers: Matcher[]): Matcher {
  const text = combine('all', matchers);
  const [longest] = matchers.map(prefixOf).sort((a, b) => b.length - a.length);
  return describe((call) => matchers.every((matcher) => matches(matcher, call)), text, longest);
}

/** Matches when at least one matcher does. */
export function any(...matchers: Matcher[]): Matcher {
  return describe(
    (call) => matchers.some((matcher) => matches(matcher, call)),
    combine('any', matchers),
  );
}

/** Matches when no matcher does. */
export function none(...matchers: Matcher[]): Matcher {
  return describe(
    (call) => !matchers.some((matcher) => matches(matcher, call)),
    combine('none', matchers),
  );
}

/** Matches when the matcher does not. */
export function not(matcher: Matcher): Matcher {
  return describe((call) => !matches(matcher, call), combine('not', [matcher]));
}

/** Matches every call. */
export function always(): Matcher {
  return describe(() => true, 'always()');
}

/** Matches no call. */
export function never(): Matcher {
  return describe(() => false, 'never()');
}

/** Checks the parts and describes the whole. */
function combine(fn: string, matchers: Matcher[]): string {
  for (const matcher of matchers) {
    if (typeof matcher === 'string')
      refuse(fn, 'a matcher', "a function, like path('/a')", matcher);
    checkMatcher(fn, matcher);
  }
  return `${fn}(${matchers.map((matcher) => matcher.description ?? 'custom').join(', ')})`;
}
