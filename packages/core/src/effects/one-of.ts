import { checkEffects } from '../checks/arguments.ts';
import { getsPast, withCourse } from '../loop/course.ts';
import type { Effect } from '../types.ts';

/**
 * Runs one of the effects, each as likely as the others.
 *
 * @example
 * rule('/search', oneOf(status(500), status(503), crash()));
 */
export function oneOf(...effects: Effect[]): Effect {
  checkEffects('oneOf', effects);
  const oneOf: Effect = (call, next) =>
    effects[Math.floor(call.random() * effects.length)]?.(call, next);
  return withCourse(oneOf, () => {
    const each = effects.map((effect) => getsPast(effect));
    return each.includes(true) || (each.includes(undefined) ? undefined : false);
  });
}
