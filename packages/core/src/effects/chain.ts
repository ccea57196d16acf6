import type { LazyCall } from '../call/lazy-call.ts';
import { checkEffects } from '../checks/arguments.ts';
import { getsPast, withCourse } from '../loop/course.ts';
import { runEffects } from '../loop/run-effects.ts';
import type { Effect } from '../types.ts';

/**
 * Makes one effect of several, which run in order as a rule's do.
 *
 * @example
 * rule('/search', withProbability(0.1, chain(latency('2s'), status(504))));
 */
export function chain(...effects: Effect[]): Effect {
  checkEffects('chain', effects);
  const chain: Effect = (call, next) => {
    const last = (current: LazyCall) => next(current.changesSince(call as LazyCall));
    return runEffects(
      effects,
      call as LazyCall,
      withCourse(last, () => getsPast(next)),
    );
  };
  return withCourse(chain, () => getsPast(...effects));
}
