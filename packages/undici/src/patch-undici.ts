import { patchMethod, undiciError } from '@mishap/adapter';
import type { Scenario } from '@mishap/core';
import { onNewEmitter, privateField } from '@mishap/node/internal';
import { intercepting } from './chaos-interceptor.ts';
import type { Dispatch, DispatchOptions, UndiciOutgoing } from './undici-outgoing.ts';

const JUDGED: unique symbol = Symbol('mishap.judged');

type Marked = DispatchOptions & { [JUDGED]?: true };

/** The class that undici's Agent, Pool and Client extend. Its wrappers, such as RetryAgent, do not. */
interface DispatcherBase {
  closed: boolean;
  destroyed: boolean;
  dispatch(options: Marked, handler: object): boolean;
  close(callback?: unknown): unknown;
  destroy(...args: unknown[]): unknown;
}

interface Judged {
  dispatch: Dispatch;
  origin: string | undefined;
  /** The calls that effects have taken over, each with its end. */
  taken: Map<UndiciOutgoing, Promise<void>>;
}

/**
 * Puts the scenario beneath every dispatcher of every copy of undici in the process: Node's own, one
 * from npm, and one that is bundled into the app. Wrapping just the global dispatcher would not do:
 * an app may replace it, and its retry interceptors would then sit below the faults.
 */
export function patchUndici(chaos: Scenario): void {
  const seen = new WeakSet<object>();
  function notice(candidate: object): void {
    if (!('dispatch' in candidate)) return;
    let base = Object.getPrototypeOf(candidate);
    for (; base && !seen.has(base); base = Object.getPrototypeOf(base)) {
      seen.add(base);
      const has = (key: string) => Object.hasOwn(base, key);
      if (['dispatch', 'closed', 'destroyed', 'close', 'destroy'].every(has))
        patchBase(chaos, base);
    }
  }
  onNewEmitter(notice);
  // An earlier preload may have used fetch.
  for (const slot of [1, 2])
    notice(Object(Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${slot}`))));
}

function patchBase(chaos: Scenario, base: DispatcherBase): void {
  const dispatchers = new WeakMap<object, Judged>();

  // An Agent dispatches to a Pool, and that to a Client. The first of them judges the request.
  patchMethod(
    base,
    'dispatch',
    (dispatch) =>
      function (this: DispatcherBase, options: Marked, handler: object) {
        // A CONNECT is a proxy agent's own, for a request that has been judged.
        const passes = !options?.method || options[JUDGED] || options.method === 'CONNECT';
        if (passes || this.closed || this.destroyed) return dispatch.call(this, options, handler);
        const judged = dispatchers.get(this) ?? judge(chaos, this, dispatch.bind(this));
        dispatchers.set(this, judged);
        // A BalancedPool has yet to choose the pool, and with it the host.
        if (!options.origin && !judged.origin) return dispatch.call(this, options, handler);
        return judged.dispatch({ ...options, [JUDGED]: true } as DispatchOptions, handler);
      },
  );

  patchMethod(
    base,
    'close',
    (close) =>
      function (this: DispatcherBase, callback) {
        const ends = [...(dispatchers.get(this)?.taken.values() ?? [])];
        if (ends.length === 0) return close.call(this, callback);
        const closed = Promise.all(ends).then(() => close.call(this, callback));
        return callback ? undefined : closed;
      },
  );

  patchMethod(
    base,
    'destroy',
    (destroy) =>
      function (this: DispatcherBase, ...args) {
        const given = typeof args[0] === 'function' ? undefined : args[0];
        for (const { controller } of dispatchers.get(this)?.taken.keys() ?? [])
          controller.abort(
            given ??
              undiciError('ClientDestroyedError', 'UND_ERR_DESTROYED', 'The client is destroyed'),
          );
        return destroy.apply(this, args);
      },
  );
}

/** An Agent or a Pool keeps its options, a Client each timeout, and the last two their origin, in private. */
function judge(chaos: Scenario, dispatcher: object, dispatch: Dispatch): Judged {
  const options = Object(privateField(dispatcher, 'options'));
  const timeout = (part: 'headers' | 'body') => {
    const ms = options[`${part}Timeout`] ?? privateField(dispatcher, `${part} timeout`);
    return Number.isSafeInteger(ms) && ms >= 0 ? ms : undefined;
  };
  const { origin } = Object(privateField(dispatcher, 'url'));
  const taken: Judged['taken'] = new Map();
  const intercept = intercepting(chaos, {
    headersTimeout: timeout('headers'),
    bodyTimeout: timeout('body'),
    origin,
    legacy: 'interceptors' in dispatcher,
    onTaken(outgoing, end) {
      taken.set(outgoing, end);
      end.then(() => taken.delete(outgoing));
    },
  });
  return { dispatch: intercept(dispatch), origin, taken };
}
