// However a document's patterns are written, matching them cannot keep the event loop from a stop.
import { type Context, createContext, Script } from 'node:vm';
import type { Call, Matcher } from '@mishap/core';
import { warn } from '@mishap/core/internal';
import { nextTurn } from '@mishap/node/internal';

/** Milliseconds. Each call has `FREE` of them, and the calls of one turn share `LIMIT` more. */
const FREE = 10;
const LIMIT = 250;
const REST = 5000;

const TOO_SLOW = new Error('too slow');
const ofCalls = new WeakMap<Call, number>();
let ofTurn = 0;
let restsUntil: number | undefined;
let sandbox: { script: Script; context: Context } | undefined;

/** For a single piece of work that could take far over the limit. V8 ends it wherever it is. */
export function interruptible(work: () => boolean): boolean {
  sandbox ??= { script: new Script('work()'), context: createContext({}) };
  try {
    return sandbox.script.runInContext(Object.assign(sandbox.context, { work }), {
      timeout: LIMIT,
    });
  } catch {
    throw TOO_SLOW;
  } finally {
    sandbox.context.work = undefined;
  }
}

function charge(call: Call, ms: number): void {
  const before = ofCalls.get(call) ?? 0;
  ofCalls.set(call, before + ms);
  const over = Math.min(ms, before + ms - FREE);
  if (over <= 0) return;
  if (ofTurn === 0) {
    nextTurn().then(() => {
      ofTurn = 0;
    });
  }
  ofTurn += over;
}

/** For the matcher of one pattern, inside one that is `guarded`. */
export function metered(match: Matcher): Matcher {
  return Object.assign((call: Call) => {
    if (ofTurn > LIMIT) throw TOO_SLOW;
    const began = performance.now();
    const matched = match(call);
    charge(call, performance.now() - began);
    return matched;
  }, match);
}

/** All rules rest together, since a later one must not get the calls that an earlier one would have. */
export function guarded(match: Matcher): Matcher {
  // The second argument is how a rule asks about a call that is not HTTP.
  return Object.assign((...question: [Call]) => {
    if (restsUntil !== undefined && performance.now() < restsUntil) return false;
    try {
      return match(...question);
    } catch (error) {
      if (error !== TOO_SLOW) throw error;
      warn(
        `matching took over ${LIMIT} ms, up to ${match.description?.slice(0, 200)}, so no document's rules match for ${REST / 1000} s; use fewer or simpler patterns`,
      );
      restsUntil = performance.now() + REST;
      return false;
    }
  }, match);
}
