import type { Realm } from '../runners/runner.ts';
import { SEAM, withoutSeams } from './mock-calls.ts';

export type Callee = (this: unknown, ...args: unknown[]) => unknown;

export interface SeamListener {
  /** Makes a call that may be one of a mock. */
  call(callee: Callee, self: unknown, args: unknown[]): unknown;
  /** A test runner's module has loaded, with this default export. */
  loaded(runner: string, exported: never): void;
}

/** Gives a realm the global that edited code calls. */
export function openSeam(realm: Realm, { call, loaded }: SeamListener): void {
  const seam = (callee: Callee, self: unknown) =>
    typeof callee !== 'function'
      ? callee
      : function (this: unknown, ...args: unknown[]) {
          return call(callee, self ?? this, args);
        };
  Object.defineProperty(realm, SEAM, {
    value: Object.assign(seam, { loaded }),
    configurable: true,
  });
  const { prototype } = realm.Function;
  prototype.toString = new Proxy(prototype.toString, {
    apply: (real, fn, args) => withoutSeams(Reflect.apply(real, fn, args)),
  });
}
