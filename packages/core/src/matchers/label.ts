import { refuse } from '../checks/arguments.ts';
import type { Matcher } from '../types.ts';
import { describe } from './describe.ts';

/**
 * Matches a call whose adapter gave it the label, with exactly one of the values if any are given.
 *
 * @example
 * label('tenant', 'acme', 'globex');
 */
export function label(key: string, ...values: string[]): Matcher {
  if (typeof key !== 'string' || !/^[^=]+$/.test(key))
    refuse('label', 'the key', 'a name, with its values given apart', key);
  for (const value of values) {
    if (typeof value !== 'string') refuse('label', 'a value', 'text', value);
  }
  return describe(
    ({ labels }) =>
      Object.hasOwn(labels, key) && (values.length === 0 || values.includes(`${labels[key]}`)),
    values.length > 0 ? `label(${key}=${values.join('|')})` : `label(${key})`,
  );
}
