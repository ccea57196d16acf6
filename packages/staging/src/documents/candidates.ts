/** What an item needs: for each of its alternatives, some keys that must all be there. */
export type Needs = string[][];

/**
 * Files each item under the rarest key of each alternative, as a code search does. The function returned
 * gives lists, each in the items' order, that hold every item whose needs the keys could meet.
 */
export function indexByNeeds<Item>(
  items: readonly Item[],
  needsOf: (item: Item) => Needs,
): (keys: readonly string[]) => Item[][] {
  const all = items.map((item) => ({ item, needs: needsOf(item) }));
  const counts = new Map<string, number>();
  for (const { needs } of all)
    for (const keys of needs) for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const countOf = (key: string | undefined) =>
    key === undefined ? Infinity : (counts.get(key) as number);

  /** Under `undefined` are those that need nothing. */
  const files = new Map<string | undefined, Item[]>();
  for (const { item, needs } of all) {
    for (const keys of needs) {
      const rarest = keys.reduce((a, b) => (countOf(b) < countOf(a) ? b : a), keys[0]);
      const file = files.get(rarest) ?? [];
      file.push(item);
      files.set(rarest, file);
    }
  }
  return (keys) =>
    [undefined, ...new Set(keys)].map((key) => files.get(key)).filter((file) => file !== undefined);
}
