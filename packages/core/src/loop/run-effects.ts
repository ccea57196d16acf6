import { isResponse } from '../body/responses.ts';
import { checkAborted } from '../call/call-timers.ts';
import type { LazyCall } from '../call/lazy-call.ts';
import { forgottenCall } from '../checks/arguments.ts';
import { ignore, isThenable } from '../promises.ts';
import type { Effect, Next } from '../types.ts';
import { getsPast, withCourse } from './course.ts';

/** `undefined` means that no effect supplied a reply, so the request is still to be sent. */
type Result = Response | undefined;

/** What `next` reaches after the last effect. */
type Last = (call: LazyCall) => Promise<Response>;

/** The effect loop. It is synchronous until an effect returns a promise or calls `next`. */
export function runEffects(
  effects: readonly Effect[],
  call: LazyCall,
  last: Last,
  index = 0,
): Result | Promise<Result> {
  const effect = effects[index];
  if (!effect || call.stopped) return undefined;
  let latest: Promise<Response> | undefined;
  const next: Next = (changes) => {
    call.running.isHeld = false;
    latest = runRest(effects, call, last, index + 1, changes);
    // An effect may start the request and never look at its result.
    latest.catch(ignore);
    return latest;
  };
  withCourse(next, () => getsPast(...effects.slice(index + 1), last));

  let value: unknown;
  try {
    call.headersCopy = undefined;
    value = effect(call, next);
  } catch (error) {
    rethrow(error, effect);
  }
  if (!isThenable(value))
    return replyIn(value, effect) ?? latest ?? runEffects(effects, call, last, index + 1);
  return Promise.resolve(value).then(
    (result) => replyIn(result, effect) ?? latest ?? resume(effects, call, last, index + 1),
    (error) => rethrow(error, effect),
  );
}

/** Goes on after a wait, during which the caller may have aborted. */
const resume: typeof runEffects = (effects, call, last, index) => {
  checkAborted(call.outgoing);
  return runEffects(effects, call, last, index);
};

async function runRest(
  effects: readonly Effect[],
  call: LazyCall,
  last: Last,
  index: number,
  changes: Parameters<Next>[0],
): Promise<Response> {
  const current = changes ? await call.with(changes) : call;
  const reply = (await resume(effects, current, last, index)) ?? (await last(current));
  return call.running.open(reply);
}

function replyIn(value: unknown, effect: Effect): Result {
  refuseFunction(value, effect);
  return isResponse(value) ? value : undefined;
}

function rethrow(error: unknown, effect: Effect): never {
  refuseFunction(error, effect);
  throw error;
}

function refuseFunction(value: unknown, effect: Effect): void {
  if (typeof value !== 'function') return;
  // A built-in effect has its factory's name, but a preset, which takes no arguments, returns another's.
  throw forgottenCall(
    (effect.length === 0 && effect.name) || value.name || effect.name || 'effect',
  );
}
