import { isDeepStrictEqual } from 'node:util';
import { rulesByKey } from '../../documents/merge-rules.ts';
import type { RuleData } from '../../documents/rules/data.ts';

/**
 * Whether a saved file looks like work on a copy from before the panel's rules were `added`: it has none
 * of them, and other changes to the same scenario. Whoever only deletes rules means it.
 */
export function isOlderCopy(
  before: RuleData[],
  saved: RuleData[],
  added: ReadonlyMap<string, RuleData>,
): boolean {
  const [old, now] = [rulesByKey(before), rulesByKey(saved)];
  const keys = [...added.keys()];
  if (keys.length === 0 || !keys.every((key) => old.has(key) && !now.has(key))) return false;
  const changed = [...now].filter(([key, rule]) => !isDeepStrictEqual(old.get(key), rule));
  const isRenamed = changed.some(
    ([key, { match }]) =>
      !old.has(key) && [...added.values()].some((rule) => isDeepStrictEqual(rule.match, match)),
  );
  const isSameScenario = old.size === added.size || [...now.keys()].some((key) => old.has(key));
  return changed.length > 0 && isSameScenario && !isRenamed;
}
