import { checkEffects, checkInteger } from '../checks/arguments.ts';
import { passing } from '../loop/course.ts';
import type { Effect } from '../types.ts';

/**
 * Runs the effect on the first `n` calls.
 *
 * @example
 * rule('/search', times(3, status(503)));
 */
export function times(n: number, effect: Effect): Effect {
  checkGate('times', n, 0, effect);
  return byCount((count) => (count <= n ? effect : undefined));
}

/**
 * Runs the effect on calls `n`, `2n`, `3n` and so on.
 *
 * @example
 * rule('/search', every(5, crash()));
 */
export function every(n: number, effect: Effect): Effect {
  checkGate('every', n, 1, effect);
  return byCount((count) => (count % n === 0 ? effect : undefined));
}

/**
 * Runs the effect on call `n` alone. The first call is 1.
 *
 * @example
 * rule('/pages/*', nth(3, hang()));
 */
export function nth(n: number, effect: Effect): Effect {
  checkGate('nth', n, 1, effect);
  return byCount((count) => (count === n ? effect : undefined));
}

/**
 * Runs one effect per call, in order, and none once they are used up.
 *
 * @example
 * rule('/search', sequence(crash(), status(503), latency('1s')));
 */
export function sequence(...effects: Effect[]): Effect {
  checkEffects('sequence', effects);
  return byCount((count) => effects[count - 1]);
}

function checkGate(fn: string, n: number, least: number, effect: Effect): void {
  checkInteger(fn, 'n', n, least);
  checkEffects(fn, [effect]);
}

/** Counts the calls that reach this gate in its rule, from 1, and runs what `pick` gives. */
function byCount(pick: (count: number) => Effect | undefined): Effect {
  return passing(function gate(call, next) {
    const counter = call.state(gate, () => ({ count: 0 }));
    return pick(++counter.count)?.(call, next);
  });
}
