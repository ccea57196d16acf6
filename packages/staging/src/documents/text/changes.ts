// What editing YAML and editing JSON share: how one document's data differs from the next.
import { isDeepStrictEqual } from 'node:util';
import { isMap, type RuleData } from '../rules/data.ts';

/** A value to put at a path. `undefined` removes what is there. */
export type Change = [path: (string | number)[], value: unknown];

/** The comments that were typed with a single rule. They go above it. */
export const TYPED_COMMENTS: WeakMap<RuleData, string[]> = new WeakMap();

/** No path is longer than `depth`: below that, a value is replaced whole. */
export function differences(
  before: unknown,
  after: unknown,
  depth: number,
  path: Change[0] = [],
): Change[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (path.length >= depth) return [[path, after]];
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length)
    return after.flatMap((item, i) => differences(before[i], item, depth, [...path, i]));
  if (!isMap(before) || !isMap(after)) return [[path, after]];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    differences(before[key], after[key], depth, [...path, key]),
  );
}

/** Where each rule was before, unless it is new. An edited rule is one that has gone missing. */
export function originsOf(before: RuleData[], after: RuleData[]): (number | undefined)[] {
  const places = new Map(before.map((rule, i) => [rule, i]));
  const kept = new Set(after);
  const missing = [...before.keys()].filter((i) => !kept.has(before[i] as RuleData)).values();
  return after.map((rule) => places.get(rule) ?? missing.next().value);
}
