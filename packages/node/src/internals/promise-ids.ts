let keys: symbol[] | undefined;

/**
 * While any async hook is on, Node puts its ids on each promise, under symbols. A test that compares
 * promises would see them, so they are made to be what no comparison enumerates.
 */
export function hideAsyncIds(promise: object): void {
  keys ??= Object.getOwnPropertySymbols(promise).filter(({ description }) =>
    description?.endsWith('async_id_symbol'),
  );
  for (const key of keys) Object.defineProperty(promise, key, { enumerable: false });
}
