declare global {
  // Lets `Undo` compile for users whose `lib` has no explicit resource management.
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** Takes a patch back. Call it, or declare it with `using`. */
export type Undo = (() => void) & { [Symbol.dispose](): void };

export function disposable(undo: () => void): Undo {
  // Compilers fall back on the registered symbol where the runtime has none.
  return Object.assign(undo, { [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: undo }) as Undo;
}
