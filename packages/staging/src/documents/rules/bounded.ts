// However a document's patterns are written, matching them cannot keep the event loop from a stop.
import type { Call, Matcher } from '@mishap/core';
import { allowance, SPENT, warnOnce } from '@mishap/core/internal';
import { nextTurn } from '@mishap/node/internal';

/** For all the rules on one call. */
const STEPS = 1e6;
/** After a call has run out, until the event loop turns. Many such calls at once would hold up a stop. */
const FEWER_STEPS = 2e4;

let steps = STEPS;
const stepsLeft = new WeakMap<Call, number>();

/** A call that runs out of steps meets no later rule either, since this one might have taken it. */
export function bounded(match: Matcher): Matcher {
  const warn = warnOnce();
  // The second argument is how a rule asks about a call that is not HTTP.
  return Object.assign((...question: [Call]) => {
    const [call] = question;
    const left = stepsLeft.get(call) ?? steps;
    if (left < 0) return false;
    const outer = allowance.left;
    allowance.left = left;
    try {
      return match(...question);
    } catch (error) {
      if (error !== SPENT) throw error;
      if (steps === FEWER_STEPS) return false;
      steps = FEWER_STEPS;
      nextTurn().then(() => {
        steps = STEPS;
      });
      warn(
        `matching a call took too many steps, up to ${match.description?.slice(0, 200)}, so such calls get no fault; use fewer or simpler patterns`,
      );
      return false;
    } finally {
      if (allowance.left !== left) stepsLeft.set(call, allowance.left);
      allowance.left = outer;
    }
  }, match);
}
