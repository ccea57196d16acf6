import { checkEffects, checkOptions } from '../checks/arguments.ts';
import { toMilliseconds } from '../checks/duration.ts';
import { passing } from '../loop/course.ts';
import type { Duration, Effect } from '../types.ts';

/**
 * Runs the effect within a window of time, counted from the scenario's start or its last reset.
 *
 * @example
 * rule('/api/**', during({ after: '10s', for: '30s' }, crash('refused')));
 */
export function during(window: { after?: Duration; for: Duration }, effect: Effect): Effect {
  checkOptions('during', window, 'after', 'for');
  const start = toMilliseconds('during', 'after', window.after ?? 0);
  const end = start + toMilliseconds('during', 'for', window.for);
  checkEffects('during', [effect]);
  return passing(function during(call, next) {
    // Fake timers may put the clock before the scenario's start.
    const elapsed = Math.max(0, call.elapsed);
    return elapsed >= start && elapsed < end ? effect(call, next) : undefined;
  });
}
