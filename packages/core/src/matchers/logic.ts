import { refuse } from '../checks/arguments.ts';
import type { Matcher } from '../types.ts';
import {
  checkMatcher,
  describe,
  matches,
  type Naming,
  naming,
  prefixOf,
  protocolsOf,
  seesHttp,
  takesByName,
} from './describe.ts';

/** Matches when every matcher does. */
export function all(...matchers: Matcher[]): Matcher {
  const text = combine('all', matchers);
  const [longest] = matchers.map(prefixOf).sort((a, b) => b.length - a.length);
  const match: Naming = (call, byName) =>
    (byName !== true || matchers.some((matcher) => takesByName(matcher, call))) &&
    matchers.every((matcher) => matches(matcher, call));
  return naming(describe(match, text, longest), matchers.flatMap(protocolsOf));
}

/** Matches when at least one matcher does. */
export function any(...matchers: Matcher[]): Matcher {
  const text = combine('any', matchers);
  const match: Naming = (call, byName) =>
    matchers.some((matcher) => (byName === true ? takesByName : matches)(matcher, call));
  const [first] = matchers;
  const prefix = first && !matchers.some(seesHttp) ? prefixOf(first) : [];
  return naming(describe(match, text, prefix), matchers.flatMap(protocolsOf));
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

/** Matches every HTTP call. */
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
