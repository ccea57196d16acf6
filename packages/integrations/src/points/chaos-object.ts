import type { AdapterOptions, Scenario } from '@mishap/core';
import { checkAdapter, refuse } from '@mishap/core/internal';
import { chaosFunction } from './chaos-function.ts';
import { checkName } from './point-outgoing.ts';

type Method = (...args: never[]) => Promise<unknown>;

/** The names of the methods that return promises. */
type Promising<T> = {
  [K in keyof T]-?: NonNullable<T[K]> extends (...args: never[]) => PromiseLike<unknown>
    ? K
    : never;
}[keyof T];

export interface ObjectOptions<T> extends AdapterOptions {
  /** Methods that return a promise without being declared `async`. */
  methods?: readonly (Promising<T> & string)[];
}

/**
 * Makes each `async` method of an object, and each one in `methods`, the point `name.method`. The
 * object itself is not changed, and its synchronous methods stay synchronous.
 *
 * @example
 * const payments = chaosObject(chaos, 'payments', new PaymentService());
 */
export function chaosObject<T extends object>(
  chaos: Scenario,
  name: string,
  object: T,
  options: ObjectOptions<T> = {},
): T {
  checkAdapter('chaosObject', chaos, options, 'methods');
  checkName('chaosObject', name);
  if (Object(object) !== object) refuse('chaosObject', 'the third argument', 'an object', object);
  const { methods = [], labels } = options;
  if (!Array.isArray(methods)) refuse('chaosObject', 'methods', 'a list of names', methods);
  for (const key of methods) {
    if (typeof Reflect.get(object, key) !== 'function') {
      refuse('chaosObject', 'each of methods', `a method of ${name}`, key);
    }
  }

  /** Runs a method on the object itself, since private fields are not on the proxy. */
  function wrap(key: string | symbol, method: Method): unknown {
    const isAsync = Object.prototype.toString.call(method) === '[object AsyncFunction]';
    // A fluent method must not lead its caller out of the proxy.
    const stay = (result: unknown) => (result === object ? proxy : result);
    const unwrapped = new Proxy(method, {
      apply(_, self, args) {
        const result = Reflect.apply(method, self === proxy ? object : self, args);
        return isAsync ? result.then(stay) : stay(result);
      },
    });
    const isPoint = typeof key === 'string' && (isAsync || methods.includes(key as never));
    return isPoint ? chaosFunction(chaos, `${name}.${key}`, unwrapped, { labels }) : unwrapped;
  }

  const wrappers = new Map<string | symbol, { method: unknown; wrapper: unknown }>();
  const handler: ProxyHandler<T> = {
    get(_, key) {
      const member: unknown = Reflect.get(object, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      if (wrappers.get(key)?.method !== member) {
        wrappers.set(key, { method: member, wrapper: wrap(key, member as Method) });
      }
      return wrappers.get(key)?.wrapper;
    },
    set: (_, key, value) => Reflect.set(object, key, value),
  };
  // A proxy must give a frozen object's own methods as they are, so it gets an unfrozen likeness.
  const likeness = Object.isFrozen(object)
    ? Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object))
    : object;
  const proxy: T = new Proxy(likeness, handler);
  return proxy;
}
