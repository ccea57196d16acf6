import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergeRules } from '../../src/documents/merge-rules.ts';

/** `a` is a rule, `a-` the same switched off, and `a!` the same with another effect. */
const rules = (text) =>
  text.match(/\S+/g).map((word) => ({
    name: word[0],
    ...(word.includes('-') && { enabled: false }),
    match: '/',
    effects: [word.includes('!') ? { crash: 'reset' } : { hang: null }],
  }));

it.for([
  ['both add', 'a b', 'x a b', 'a y b', 'x a y b'],
  ['each changes a part of one rule', 'a', 'a-', 'a!', 'a-!'],
  ['we delete', 'a b', 'b', 'a b y', 'b y'],
  ['we delete what they change', 'a b', 'b', 'a! b', 'a! b'],
  ['they delete what we change', 'a b', 'a- b', 'b', 'b'],
  ['we move', 'a b', 'b a', 'a y b', 'b a y'],
  ['both move', 'a b c', 'b a x c', 'c a b', 'c a x b'],
  ['both add one name', 'a', 'a x', 'a x!', 'a x!'],
])('edits in memory meet a new document: %s', ([, base, ours, theirs, merged]) => {
  expect(mergeRules(rules(base), rules(ours), rules(theirs))).toEqual(rules(merged));
});

it('one side that changes nothing leaves the other as it is, twins and all', () => {
  const rule = fc.record({ match: fc.constantFrom('/a', '/b', '/c'), enabled: fc.boolean() });
  const property = fc.property(fc.array(rule), fc.array(rule), (base, changed) => {
    expect(mergeRules(base, base, changed)).toEqual(changed);
    expect(mergeRules(base, changed, base)).toEqual(changed);
  });
  fc.assert(property, { seed: 27, numRuns: 500 });
});
