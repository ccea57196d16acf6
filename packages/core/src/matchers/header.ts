import { refuse } from '../checks/arguments.ts';
import type { Matcher } from '../types.ts';
import { describe } from './describe.ts';
import { describePair, type Pattern, textPattern } from './pattern.ts';

/**
 * Matches a request that has the header, with that value if one is given. Both are globs.
 *
 * @example
 * header('content-type', '*json*');
 */
export function header(name: Pattern, value?: Pattern): Matcher {
  if (typeof name === 'string' && !/^[\w!#$%&'*+.^`|~?-]+$/.test(name)) {
    refuse('header', 'the name', "a header name or a glob, like 'x-*'", name);
  }
  const isName = textPattern('header', 'the name', name);
  const isValue = textPattern('header', 'the value', value ?? '*');
  return describe(
    (call) => [...call.headers].some(([key, text]) => isName(key) && isValue(text)),
    describePair('header', name, value),
  );
}
