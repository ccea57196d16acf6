import { isDeepStrictEqual } from 'node:util';
import type { RuleData } from './rules/data.ts';

/** A rule is known by its name or else by what it matches, and among twins by its turn. */
export function rulesByKey(rules: readonly RuleData[]): Map<string, RuleData> {
  const turns = new Map<string, number>();
  return new Map(
    rules.map((rule) => {
      const key = JSON.stringify(rule.name ?? [rule.match]);
      const turn = turns.get(key) ?? 0;
      turns.set(key, turn + 1);
      return [`${key}${turn}`, rule];
    }),
  );
}

function mergeRule(base?: RuleData, ours?: RuleData, theirs?: RuleData): RuleData | undefined {
  if (isDeepStrictEqual(base, ours)) return theirs;
  if (isDeepStrictEqual(base, theirs)) return ours;
  if (!base || !ours || !theirs) return theirs;
  const fields = Object.keys({ ...ours, ...theirs }) as (keyof RuleData)[];
  const pick = (field: keyof RuleData) =>
    (isDeepStrictEqual(base[field], theirs[field]) ? ours : theirs)[field];
  return Object.fromEntries(fields.map((field) => [field, pick(field)])) as unknown as RuleData;
}

/** The rules with both sides' changes to `base`. Where both have changed one thing, `theirs` wins. */
export function mergeRules(
  ...sides: [base: RuleData[], ours: RuleData[], theirs: RuleData[]]
): RuleData[] {
  const [base, ours, theirs] = [rulesByKey(sides[0]), rulesByKey(sides[1]), rulesByKey(sides[2])];
  const shared = (one: typeof base, other: typeof base) =>
    [...one.keys()].filter((key) => other.has(key));
  const haveMoved = !isDeepStrictEqual(shared(base, theirs), shared(theirs, base));
  const [leading, other] = haveMoved ? [theirs, ours] : [ours, theirs];

  // A rule that only the other side has stays behind the one that it follows there.
  const behind = new Map<string, string[]>();
  let last = '';
  for (const key of other.keys()) {
    if (leading.has(key)) last = key;
    else behind.set(last, [...(behind.get(last) ?? []), key]);
  }
  return ['', ...leading.keys()]
    .flatMap((key) => [key, ...(behind.get(key) ?? [])])
    .flatMap((key) => mergeRule(base.get(key), ours.get(key), theirs.get(key)) ?? []);
}
