import { isResponse } from '../body/responses.ts';
import { checkAborted } from '../call/call-timers.ts';
import type { LazyCall } from '../call/lazy-call.ts';
import { forgottenCall } from '../checks/arguments.ts';
import { ignore, isThenable } from '../promises.ts';
import type { Effect, Next } from '../types.ts';

/** `undefined` means that no effect supplied a reply, so the request is still to be sent. */
type Result = Response | undefined;

/**
 * The effect loop. It is synchronous until an effect returns a promise or calls `next`.
 * `last` is what `next` reaches after the last effect.
 */
export function runEffects(
  effects: readonly Effect[],
  call: LazyCall,
  last: (call: LazyCall) => Promise<Response>,
  index = 0,
): Result | Promise<Result> {
  const effect = effects[index];
  if (!effect || call.stopped) return undefined;
  let latest: Promise<Response> | undefined;

  const proceed = (current: LazyCall) => runEffects(effects, current, last, index + 1);
  const resume = (current: LazyCall) => {
    checkAborted(call.outgoing);
    return proceed(current);
  };
  const rest: Next = async (changes) => {
    const current = changes ? await call.with(changes) : call;
    const reply = (await resume(current)) ?? (await last(current));
    return call.running.open(reply);
  };
  const next: Next = (changes) => {
    latest = rest(changes);
    // An effect may start the request and never look at its result.
    latest.catch(ignore);
    return latest;
  };
  const interpret = (value: unknown) => {
    refuseFunction(value, effect);
    return isResponse(value) ? value : latest;
  };
  const rethrow = (error: unknown): never => {
    refuseFunction(error, effect);
    throw error;
  };

  let value: unknown;
  try {
    call.headersCopy = undefined;
    value = effect(call, next);
  } catch (error) {
    rethrow(error);
  }
  if (!isThenable(value)) return interpret(value) ?? proceed(call);
  return Promise.resolve(value).then((result) => interpret(result) ?? resume(call), rethrow);
}

function refuseFunction(value: unknown, effect: Effect): void {
  if (typeof value !== 'function') return;
  // A built-in effect has its factory's name, but a preset, which takes no arguments, returns another's.
  throw forgottenCall(
    (effect.length === 0 && effect.name) || value.name || effect.name || 'effect',
  );
}
