import { checkEffects, checkOptions, checkProbability } from '../checks/arguments.ts';
import { passing } from '../loop/course.ts';
import type { Effect } from '../types.ts';

/**
 * Runs the effect in bad spells (the Gilbert–Elliott model). Each call starts a spell with the
 * chance `enter` or ends one with the chance `exit`, so a spell lasts `1 / exit` calls on average.
 *
 * @example
 * rule('/api/**', bursts({ enter: 0.02, exit: 0.2 }, crash()));
 */
export function bursts(chances: { enter: number; exit: number }, effect: Effect): Effect {
  checkOptions('bursts', chances, 'enter', 'exit');
  const { enter, exit } = chances;
  checkProbability('bursts', 'enter', enter);
  checkProbability('bursts', 'exit', exit);
  checkEffects('bursts', [effect]);
  return passing(function bursts(call, next) {
    const link = call.state(bursts, () => ({ bad: false }));
    if (call.random() < (link.bad ? exit : enter)) link.bad = !link.bad;
    return link.bad ? effect(call, next) : undefined;
  });
}
