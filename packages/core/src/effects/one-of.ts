import { checkEffects } from '../checks/arguments.ts';
import type { Effect } from '../types.ts';

/**
 * Runs one of the effects, each as likely as the others.
 *
 * @example
 * rule('/search', oneOf(status(500), status(503), crash()));
 */
export function oneOf(...effects: Effect[]): Effect {
  checkEffects('oneOf', effects);
  return function oneOf(call, next) {
    return effects[Math.floor(call.random() * effects.length)]?.(call, next);
  };
}
