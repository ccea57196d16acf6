import { checkEffects, checkInteger } from '../arguments.ts';
import type { Effect } from '../types.ts';
import { countCalls } from './count-calls.ts';

/**
 * Runs the effect on the first `n` calls.
 *
 * @example
 * rule('/search', times(3, status(503)));
 */
export function times(n: number, effect: Effect): Effect {
  checkInteger('times', 'n', n, 0);
  checkEffects('times', [effect]);
  return function times(call, next) {
    return countCalls(call, times) <= n ? effect(call, next) : undefined;
  };
}
