import { refuse } from '../checks/arguments.ts';
import type { Matcher } from '../types.ts';
import { describe } from './describe.ts';
import { foldPath, pathGlob } from './glob.ts';
import { checkPattern, type Pattern, regExpTest, shownValue } from './pattern.ts';

/**
 * Matches the path, without its query. `*` and `?` stay within a segment and `**` crosses them.
 *
 * @example
 * path('/api/**'); // /api, /api/users, /api/users/7
 */
export function path(pattern: Pattern): Matcher {
  checkPattern('path', 'the pattern', pattern);
  if (typeof pattern === 'string') return pathMatcher('path', pattern);
  const test = regExpTest(pattern);
  return describe((call) => test(call.path) || test(decoded(call.path)), `path(${pattern})`);
}

export function pathMatcher(fn: string, pattern: string): Matcher {
  // One star cannot cross a path's first slash, so '*.json' would never match.
  if (!/^(\/|\*[*/]|\*$)/.test(pattern)) {
    refuse(fn, 'a path', "a pattern that starts with / or **, like '/api/**'", pattern);
  }
  refuseQuery(fn, pattern);
  const { test, prefix } = pathGlob(pattern === '*' ? '**' : pattern);
  return describe((call) => test(foldPath(call.path)), pattern, prefix);
}

export function refuseQuery(fn: string, pattern: string): void {
  if (/\?[^/?=]+=/.test(pattern)) {
    const shown = pattern.replace(/(?<=[?&]([^?&=]+)=)[^&]*/g, (value, name) =>
      shownValue(name, value),
    );
    refuse(fn, 'a pattern', 'without a query (match that with query(name, value))', shown);
  }
}

function decoded(sent: string): string {
  try {
    return decodeURI(sent);
  } catch {
    return sent;
  }
}
