import { refuse } from '../checks/arguments.ts';
import type { Matcher } from '../types.ts';
import { describe } from './describe.ts';

/**
 * Matches any of the methods, in any case.
 *
 * @example
 * method('POST', 'PUT');
 */
export function method(...names: string[]): Matcher {
  const wanted = (names.length > 0 ? names : [undefined]).map((name) =>
    typeof name === 'string' && /^[a-z_-]+$/i.test(name)
      ? name.toUpperCase()
      : refuse('method', 'a method', "a name like 'GET'", name),
  );
  return describe((call) => wanted.includes(call.method), `method(${wanted.join(', ')})`);
}
