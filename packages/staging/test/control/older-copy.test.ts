import { expect, it } from 'vitest';
import { isOlderCopy } from '../../src/control/api/older-copy.ts';
import { rulesByKey } from '../../src/documents/merge-rules.ts';

/** `ax` is the rule `a`, which matches `/x`. The panel has added `p` and `q`. */
const rules = (text) =>
  (text.match(/\S+/g) ?? []).map(([name, path = name]) => ({ name, match: `/${path}` }));

it.for([
  ['a new rule', 'a b c', true],
  ['a changed rule', 'ax b', true],
  ['no other change', 'a b', false],
  ['other deletions', 'a', false],
  ['no rule at all', '', false],
  ["one of the panel's rules", 'ax b p', false],
  ["one of the panel's rules under a new name", 'a b cp', false],
  ['another scenario', 'x y', false],
])('a saved file with %s is taken for an older copy, or not', ([, saved, expected]) => {
  expect(isOlderCopy(rules('a b p q'), rules(saved), rulesByKey(rules('p q')))).toBe(expected);
});
