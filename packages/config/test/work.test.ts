// No document can keep a process busy.
import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { loadScenario } from '../src/index.ts';
import { backtrackingIn, documentRegex, linear } from '../src/regex/document-regex.ts';

const load = (match, effects = ['crash']) =>
  loadScenario(JSON.stringify({ rules: [{ match, effects }] }));
function matches(chaos, path) {
  const verdict = chaos.intercept({ method: 'GET', url: 'https://a.test/', path });
  verdict?.reply.catch(() => {});
  return Boolean(verdict);
}
const HEX = '0123456789abcdef'.repeat(4);

describe('a regex', () => {
  it("that would backtrack for years answers, and keeps its rule's name", async () => {
    const regex = '^/api/([a-z0-9]+-?)+$';
    const chaos = await load({ path: { regex } });
    expect([matches(chaos, `/api/${HEX}/items`), matches(chaos, `/api/${HEX}`)]).toEqual([
      false,
      true,
    ]);
    expect([chaos.stats()[0].name, backtrackingIn({ regex })]).toEqual([
      `path(${new RegExp(regex)})`,
      [],
    ]);
  });

  it.for([
    ['^/(a)\\1$', '/aa', 'a backreference'],
    ['^/(?!health)', '/a', 'a lookahead'],
    ['(?<=/)a', '/a', 'a lookbehind'],
    ['^/a{1001}', `/${'a'.repeat(1001)}`, 'more repeats than can be written out'],
  ])('like %s keeps working, and is known for it', async ([regex, path, why]) => {
    const chaos = await load({ path: { regex } });
    expect([matches(chaos, path), matches(chaos, '/health')]).toEqual([true, false]);
    expect(backtrackingIn({ match: { not: { path: [{ regex }] } } })).toMatchObject([{ why }]);
  });

  it("accepts just what JavaScript's does", async () => {
    const atoms = String.raw`a b A k S é ß ſ K 😀 / - ] { } . \. \d \D \w \W \s \S \b \B ^ $ \n \cJ \0 \u00e9 \x41 \z \Q \p{L} [] [^] [ab] [^a] [a-z] [\W] [\s\d] [\b] [\w-a] [[:alpha:]] [\u0080-\uffff] [😀] {,2}`;
    const { pattern } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { depthSize: 'small' },
        fc.constantFrom(...atoms.split(' ')),
        fc
          .tuple(fc.constantFrom('(', '(?:'), tie('pattern'))
          .map(([open, inner]) => `${open}${inner})`),
      ),
      piece: fc.tuple(
        tie('atom'),
        fc.constantFrom('', '', '', '*', '+', '?', '*?', '{2}', '{1,}', '{0,2}', '|'),
      ),
      pattern: fc.array(tie('piece'), { maxLength: 4 }).map((pieces) => pieces.flat().join('')),
    }));
    const unit = fc.constantFrom(
      ...'abAkKsSzQp1_/-]{}. \n\r\t\v\0\béÉßẞſ\u212a\u00a0\u2028😀',
      '\ud83d',
    );
    const texts = fc.array(fc.string({ unit, maxLength: 5 }), { minLength: 10, maxLength: 10 });
    let compared = 0;
    await fc.assert(
      fc.property(pattern, fc.boolean(), texts, (source, ignoreCase, all) => {
        let own;
        try {
          own = new RegExp(source, ignoreCase ? 'i' : '');
        } catch {
          return;
        }
        compared++;
        expect(backtrackingIn({ regex: source })).toEqual([]);
        const accepted = all.filter((text) => own.test(text));
        const regex = documentRegex(source, ignoreCase);
        expect(all.filter((text) => text.search(regex) >= 0)).toEqual(accepted);
        expect(all.filter(linear(own))).toEqual(accepted);
      }),
      { seed: 5, numRuns: 3000 },
    );
    expect(compared).toBeGreaterThan(2000);
  });
});

describe('matching that takes too long', () => {
  // It moves only as the test says, and is behind the real one, so that no rest outlasts the test.
  let now = -1e6;
  function setClock(step) {
    vi.spyOn(performance, 'now').mockImplementation(() => {
      now += step;
      return now;
    });
  }
  const rulesOf = (...all) =>
    loadScenario(JSON.stringify({ rules: all.map((match) => ({ match, effects: ['crash'] })) }));
  const slow = { path: { regex: '^/(?!x)([a-z0-9]+-?)+$' } };

  it.for([
    ['a regex that backtracks', [slow], `/${HEX}/items`, 0],
    ['the same, negated', [{ not: slow }], `/${HEX}/items`, 0],
    ['a glob of many wildcards', ['/**'.repeat(50_000).concat('/z')], '/b'.repeat(100_000), 0],
    ['many rules', Array(30).fill('/*x'), '/b', 20],
    ['many patterns in one rule', [{ path: Array(30).fill({ regex: 'x' }) }], '/b', 20],
  ])('is cut off with %s, and no rule matches for a while', async ([, matchers, path, step]) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const chaos = await rulesOf(...matchers, 'always');
    setClock(step);
    expect([matches(chaos, path), matches(chaos, '/a')]).toEqual([false, false]);
    await new Promise(setImmediate);
    now += 5000;
    setClock(0);
    expect([matches(chaos, '/a'), warn.mock.calls]).toEqual([
      true,
      [[expect.stringContaining('took over 250 ms')]],
    ]);
  });

  it('is not the sum of many quick calls', async () => {
    const chaos = await rulesOf('/*x', '/a');
    setClock(4);
    expect(Array.from({ length: 200 }, () => matches(chaos, '/a'))).not.toContain(false);
  });
});

it.for([
  [[{ duplicate: 1e9 }], 'n must be at most 1,000, but got 1000000000'],
  [Array(10).fill('duplicate'), 'multiply to 1023 copies of a request, and the limit is 1,000'],
  [
    [{ duplicate: 100 }, { oneOf: ['hang', { chain: [{ duplicate: 100 }] }] }],
    'multiply to 10200 copies',
  ],
  [
    [{ chain: Array(1001).fill({ latency: 0 }) }],
    '1001 effects would run on one call, and the limit is 1,000',
  ],
])('too much work for one call is refused, with the limit (%#)', async ([effects, message]) => {
  await expect(load('always', effects)).rejects.toThrow(message);
});

it('a long sequence is no more work than its largest step', async () => {
  const chaos = await load('always', [{ sequence: Array(2000).fill({ duplicate: 1000 }) }]);
  expect(chaos.rules).toHaveLength(1);
});
