import type { Scenario, Undo } from '@mishap/core';

const PATCHES = Symbol.for('mishap.patches');

/** The undo that a `patch…` function returns for `chaos`. */
export function undoFor(chaos: Scenario, undo: () => void): Undo {
  Reflect.get(chaos, PATCHES)?.push(undo);
  // Compilers fall back on the registered symbol where the runtime has none.
  return Object.assign(undo, { [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: undo }) as Undo;
}

/** Returns a function that undoes every patch made for `chaos` from now on. */
export function trackPatches(chaos: Scenario): () => void {
  const patches: (() => void)[] = [];
  Object.defineProperty(chaos, PATCHES, { value: patches });
  return () => {
    for (const undo of patches.splice(0).reverse()) undo();
  };
}
