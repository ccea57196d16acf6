import {
  checkEffects,
  checkFunction,
  checkOptions,
  checkProbability,
} from '../checks/arguments.ts';
import { passing } from '../loop/course.ts';
import type { Call, Effect } from '../types.ts';

/**
 * Runs the effect on a share of the calls. With `by`, the choice sticks to the key that it returns,
 * so the same users or tenants are always the unlucky ones. A call with no key is left alone.
 *
 * @example
 * withProbability(0.1, status(503));
 * withProbability(0.1, status(503), { by: (call) => call.labels.tenant });
 */
export function withProbability(
  probability: number,
  effect: Effect,
  options: { by?: (call: Call) => string | null | undefined } = {},
): Effect {
  checkProbability('withProbability', 'the probability', probability);
  checkEffects('withProbability', [effect]);
  checkOptions('withProbability', options, 'by');
  const { by } = options;
  if (by !== undefined) checkFunction('withProbability', 'by', by);
  return passing(function withProbability(call, next) {
    const key = by?.(call) ?? undefined;
    if (by && key === undefined) return undefined;
    return call.random(key) < probability ? effect(call, next) : undefined;
  });
}
