const UNDONE = Symbol.for('mishap.undone');

type Method = (...args: never[]) => unknown;
type Layer = Method & { [UNDONE]?: Layer };

/**
 * Replaces a method with `wrap(original)`. Patches may be undone in any order: one that is buried
 * under a later patch passes calls through, and goes when those above it have gone.
 */
export function patchMethod<K extends PropertyKey, M extends Method>(
  owner: Record<K, M>,
  key: K,
  wrap: (original: M) => M,
): () => void {
  const original = owner[key];
  const wrapped = wrap(original);
  const layer: Layer = function (this: unknown, ...args) {
    return (layer[UNDONE] ?? wrapped).apply(this, args);
  };
  // Keeps properties of the function within reach, such as Bun's `fetch.preconnect`.
  Object.setPrototypeOf(layer, Object.setPrototypeOf(wrapped, original));
  layer[UNDONE] = undefined;
  owner[key] = layer as M;

  return () => {
    layer[UNDONE] = original;
    for (let top: Layer = owner[key]; top?.[UNDONE]; top = owner[key]) {
      owner[key] = top[UNDONE] as M;
    }
  };
}
