import { warnOnce } from '../checks/warn.ts';
import { fateOf } from '../messages/fate.ts';
import type { Effect } from '../types.ts';

/**
 * Holds a message back until the next one has gone, or the stream ends.
 *
 * @example
 * rule('/events', eachMessage(nth(2, reorder())));
 */
export function reorder(): Effect {
  const warn = warnOnce();
  return function reorder(call) {
    const fate = fateOf(call);
    if (!fate) return warn('reorder() means nothing for a whole call. Put it inside eachMessage()');
    call.note('reorder');
    fate.isLate = true;
  };
}
