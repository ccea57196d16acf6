import type { Matcher } from '../types.ts';
import { describe } from './describe.ts';
import { type Pattern, textPattern } from './pattern.ts';

/** The method of a call that is a function's, not a request's. */
export const POINT_METHOD = 'CALL';

/**
 * Matches injection points by name. In a glob, `*` crosses dots.
 *
 * @example
 * rule(point('db.*'), latency(200));
 */
export function point(name: Pattern): Matcher {
  const test = textPattern('point', 'the name', name);
  return describe((call) => call.method === POINT_METHOD && test(call.path), `point(${name})`);
}
