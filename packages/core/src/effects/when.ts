import { checkEffects, checkFunction, forgottenCall } from '../checks/arguments.ts';
import { passing } from '../loop/course.ts';
import { isThenable } from '../promises.ts';
import type { Call, Effect } from '../types.ts';

/**
 * Runs the effect if the predicate holds. Unlike a matcher, it may be async and read the body.
 *
 * @example
 * rule('POST /orders', when(async (call) => (await call.text()).includes('gift'), status(500)));
 */
export function when(predicate: (call: Call) => unknown, effect: Effect): Effect {
  checkFunction('when', 'the predicate', predicate);
  checkEffects('when', [effect]);
  return passing(function when(call, next) {
    const decide = (holds: unknown) => {
      if (typeof holds === 'function') throw forgottenCall(predicate.name);
      return holds && !call.stopped ? effect(call, next) : undefined;
    };
    const answer = predicate(call);
    return isThenable(answer) ? answer.then(decide) : decide(answer);
  });
}
