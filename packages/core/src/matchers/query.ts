import { refuse } from '../checks/arguments.ts';
import type { Matcher } from '../types.ts';
import { describe } from './describe.ts';
import { describePair, type Pattern, textPattern } from './pattern.ts';

/**
 * Matches a request that has the query parameter, with a value that fits the glob if one is given.
 *
 * @example
 * query('page', '2');
 */
export function query(name: string, value?: Pattern | number): Matcher {
  if (typeof name !== 'string' || !/^[^?=&]+$/.test(name)) {
    refuse('query', 'the name', "a parameter's name, as in query('page', '2')", name);
  }
  const pattern = typeof value === 'number' ? String(value) : value;
  const isValue = textPattern('query', 'the value', pattern ?? '*');
  return describe(
    (call) => call.query.getAll(name).some(isValue),
    describePair('query', name, pattern),
  );
}
