import type { AdapterOptions, Scenario } from '@mishap/core';
import type { Passed } from '@mishap/core/internal';
import { checkAdapter, checkFunction, ignore, verdictOn } from '@mishap/core/internal';
import { checkName, PointOutgoing } from './point-outgoing.ts';

type AsyncFunction = (...args: never[]) => PromiseLike<unknown>;

/**
 * Makes an async function an injection point. Rules see a call with the method `CALL` and the name
 * as its path.
 *
 * @example
 * const load = chaosFunction(chaos, 'db.load', (id: string) => db.load(id));
 */
export function chaosFunction<F extends AsyncFunction>(
  chaos: Scenario,
  name: string,
  fn: F,
  options: AdapterOptions = {},
): F {
  checkAdapter('chaosFunction', chaos, options);
  checkName('chaosFunction', name);
  checkFunction('chaosFunction', 'the third argument', fn);
  // A proxy keeps the function's name, length and properties.
  return new Proxy(fn, {
    apply(_, self, args) {
      const run = () => Reflect.apply(fn, self, args);
      const call = new PointOutgoing(name, options.labels, args, run);
      const verdict = verdictOn(chaos, call);
      if (!verdict) return run();
      return verdict.reply
        ? verdict.reply.then((reply) => call.resultOf(reply))
        : observe(run, verdict);
    },
  });
}

function observe(run: () => unknown, verdict: Passed): unknown {
  const succeed = (value: unknown) => {
    verdict.answered(200);
    return value;
  };
  const fail = (error: unknown) => {
    verdict.failed(error);
    throw error;
  };
  let result: unknown;
  try {
    result = run();
  } catch (error) {
    fail(error);
  }
  // A query builder is a thenable that runs when awaited, so only a true promise is followed.
  const promised = Object.prototype.toString.call(result) === '[object Promise]';
  if (!promised) return succeed(result);
  const observed = (result as Promise<unknown>).then(succeed, fail);
  if (Object.keys(result as object).length === 0) return observed;
  // It has members of its own, such as `cancel`.
  observed.catch(ignore);
  return result;
}
