import Module from 'node:module';
import { patchMethod } from '@mishap/adapter';
import type { Scenario } from '@mishap/core';
import { patchHttp } from '@mishap/node';
import { chaosInterceptor, type InterceptorOptions } from '@mishap/undici';

const JUDGED: unique symbol = Symbol('mishap.judged');

type Options = { method?: string; [JUDGED]?: true };
type Dispatch = (this: object, options: Options, handler: object) => boolean;

/**
 * Puts the scenario beneath node:http and beneath every undici dispatcher, Node's own fetch among
 * them. Wrapping just the global dispatcher would not do: an app may replace it, and its retry
 * interceptors would then sit below the faults.
 */
export function patchEverything(chaos: Scenario): void {
  patchHttp(chaos);

  // Node loads its own undici, and sets the global dispatcher, when a class of fetch is first used.
  new Headers();
  const bundled: object | undefined = [2, 1]
    .map((slot) => Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${slot}`)))
    .find(Boolean);
  const patched = new WeakSet<object>();

  function patchBase(candidate: object | null | undefined): void {
    if (!candidate) return;
    if (!Object.hasOwn(candidate, 'dispatch')) patchBase(Object.getPrototypeOf(candidate));
    else if (!patched.has(candidate))
      patchMethod(candidate as { dispatch: Dispatch }, 'dispatch', (dispatch) =>
        judging(chaos, dispatch),
      );
    patched.add(candidate);
  }
  patchBase(bundled);

  // undici from npm is CommonJS, so its files load this way even when it is imported.
  type Load = (request: string, ...rest: unknown[]) => { prototype?: object } | undefined;
  patchMethod(
    Module as unknown as { _load: Load },
    '_load',
    (load) =>
      function (this: unknown, request, ...rest) {
        const loaded = load.call(this, request, ...rest);
        if (/\/dispatcher-base(\.js)?$/.test(request)) patchBase(loaded?.prototype);
        return loaded;
      },
  );
}

/** An Agent dispatches to a Pool, and that to a Client. The first of them judges the request. */
function judging(chaos: Scenario, dispatch: Dispatch): Dispatch {
  const intercepted = new WeakMap<object, Dispatch>();
  return function (options, handler) {
    // A CONNECT is a proxy agent's own, for a request that has been judged.
    if (!options?.method || options[JUDGED] || options.method === 'CONNECT')
      return dispatch.call(this, options, handler);
    const own =
      intercepted.get(this) ?? chaosInterceptor(chaos, timeoutsOf(this))(dispatch.bind(this));
    intercepted.set(this, own);
    return own.call(this, { ...options, [JUDGED]: true }, handler);
  };
}

/** An Agent or a Pool keeps its options, and a Client each timeout, under a private symbol. */
function timeoutsOf(dispatcher: object): InterceptorOptions {
  const hidden = (name: string) => {
    const key = Object.getOwnPropertySymbols(dispatcher).find(
      ({ description }) => description === name,
    );
    return key && Reflect.get(dispatcher, key);
  };
  const valid = (ms: unknown) =>
    Number.isSafeInteger(ms) && (ms as number) >= 0 ? (ms as number) : undefined;
  return {
    headersTimeout: valid(hidden('options')?.headersTimeout ?? hidden('headers timeout')),
    bodyTimeout: valid(hidden('options')?.bodyTimeout ?? hidden('body timeout')),
  };
}
