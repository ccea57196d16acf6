const UNDONE = Symbol.for('mishap.undone');

type Method = (...args: never[]) => unknown;
type Layer = Method & { [UNDONE]?: () => void };

/**
 * Replaces a method with `wrap(original)`. Patches may be undone in any order: one that is buried
 * under a later patch passes calls through, and goes when those above it have gone.
 */
export function patchMethod<K extends PropertyKey, O extends Record<K, Method>>(
  owner: O,
  key: K,
  wrap: (original: O[K]) => O[K],
): () => void {
  const original = owner[key];
  const inherited = !Object.hasOwn(owner, key);
  const wrapped = wrap(original);
  let isUndone = false;
  const layer: Layer = function (this: unknown, ...args) {
    return Reflect.apply(isUndone ? original : wrapped, this, args);
  };
  // Keeps properties of the function within reach, such as Bun's `fetch.preconnect`.
  Object.setPrototypeOf(layer, Object.setPrototypeOf(wrapped, original));
  layer[UNDONE] = undefined;
  if (inherited) hide(owner, key, layer);
  else owner[key] = layer as O[K];

  return () => {
    isUndone = true;
    layer[UNDONE] = () => {
      if (inherited) delete owner[key];
      else owner[key] = original;
    };
    for (let top: Layer = owner[key]; top?.[UNDONE] && Object.hasOwn(owner, key); top = owner[key])
      top[UNDONE]();
  };
}

/** Sets a property that logs and `Object.keys` do not show. */
export function hide(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, configurable: true, writable: true });
}
