// No document can keep a process busy.
import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { loadScenario } from '../../src/config.ts';
import { backreferencesIn, documentRegex } from '../../src/documents/regex/document-regex.ts';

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
    expect([chaos.stats()[0].name, backreferencesIn({ regex })]).toEqual([
      `path(${new RegExp(regex)})`,
      [],
    ]);
  });

  it.for([
    ['^/(a)\\1$', '/aa', 1],
    ['^/(?!health)', '/a', 0],
    ['^/(?<n>a)\\k<n>$', '/aa', 1],
    ['^/(?i:A+)(?s:.)$', '/aA\n', 0],
    ['(?<=/)a', '/a', 0],
    ['^/a{1001}', `/${'a'.repeat(1001)}`, 0],
    ['^/(?!h)([a-z0-9]+-?)+/items$', `/${HEX}/items`, 0],
    ['^(?:(?!health).)*$', `/${'a'.repeat(16_000)}`, 0],
    ['needle.*', `/${'a'.repeat(500_000)}needle${'a'.repeat(500_000)}`, 0],
  ])(
    'like %s works, and is warned of only for a backreference',
    async ([regex, path, warnings]) => {
      const chaos = await load({ path: { regex } });
      expect([matches(chaos, path), matches(chaos, '/health')]).toEqual([true, false]);
      expect(backreferencesIn({ match: { not: { path: [{ regex }] } } })).toHaveLength(warnings);
    },
  );

  it.for([
    [
      'any character',
      String.raw`a b A k S é ß ſ K 😀 / - ] { } . \. \d \D \w \W \s \S \b \B ^ $ \n \cJ \c \0 \1 \k \u00e9 \x41 \z \Q \p{L} [] [^] [ab] [^a] [a-z] [\W] [\s\d] [\b] [\w-a] [[:alpha:]] [\u0080-\uffff] [😀] {,2}`,
      [...'abAkKsSzQp1_/-]{}. \n\r\t\v\0\béÉßẞſ\u212a\u00a0\u2028😀', '\ud83d'],
    ],
    [
      'groups that are read again',
      String.raw`a b . (a) (.) (a*) (a|ab|) (b?) \1 \1 \2 ^ $`,
      [...'aabA'],
    ],
  ])("accepts just what JavaScript's does, with %s", async ([, atoms, units]) => {
    const { pattern } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { depthSize: 'small' },
        fc.constantFrom(...atoms.split(' ')),
        fc
          .tuple(fc.constantFrom('(', '(', '(?:', '(?=', '(?!', '(?<=', '(?<!'), tie('pattern'))
          .map(([open, inner]) => `${open}${inner})`),
      ),
      piece: fc.tuple(
        tie('atom'),
        fc.constantFrom('', '', '', '*', '+', '?', '*?', '{2}', '{1,}', '{0,2}', '{2,}', '??', '|'),
      ),
      pattern: fc.array(tie('piece'), { maxLength: 4 }).map((pieces) => pieces.flat().join('')),
    }));
    const unit = fc.constantFrom(...units);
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
        const accepted = all.filter((text) => own.test(text));
        const regex = documentRegex(source, ignoreCase);
        expect(all.filter((text) => text.search(regex) >= 0)).toEqual(accepted);
      }),
      { seed: 5, numRuns: 4000 },
    );
    expect(compared).toBeGreaterThan(2000);
  });
});

describe('the work of matching', () => {
  const rulesOf = (...all) =>
    loadScenario(JSON.stringify({ rules: all.map((match) => ({ match, effects: ['crash'] })) }));
  const slow = { path: { regex: '^/(.*)(.*)(.*)(.*)\\1\\2\\3\\4!' } };
  afterEach(() => new Promise(setImmediate));
  const long = '/b'.repeat(50_000);

  it.for([
    ['a regex that backtracks', [slow], `/${HEX}/items`],
    ['the same, negated', [{ not: slow }], `/${HEX}/items`],
    ['a glob of many wildcards', ['/**'.repeat(5000).concat('/z')], long],
    ['many rules', Array(300).fill('/**x'), long],
    ['many patterns in one rule', [{ path: Array(300).fill({ regex: '(x)' }) }], long],
  ])('is cut off with %s, for that call alone', async ([, matchers, path]) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const chaos = await rulesOf(...matchers, 'always');
    expect([path, '/a', path, '/a'].map((each) => matches(chaos, each))).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('too many steps')]]);
  });

  it('is less for the calls that come together with one that was cut off, so that a stop gets its turn', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const chaos = await rulesOf({ path: { regex: '^(/b)*$' } }, slow);
    const heavy = '/b'.repeat(20_000);
    expect([heavy, `/${HEX}`, heavy, '/b'].map((each) => matches(chaos, each))).toEqual([
      true,
      false,
      false,
      true,
    ]);
    await new Promise(setImmediate);
    expect(matches(chaos, heavy)).toBe(true);
  });

  it('does not depend on the clock, as in a process that is paused again and again', async () => {
    const chaos = await rulesOf('/*x', { path: { regex: '^/(?!a)' } }, '/a');
    let now = 0;
    for (const clock of [performance, Date])
      vi.spyOn(clock, 'now').mockImplementation(() => 300 * now++);
    expect(Array.from({ length: 200 }, () => matches(chaos, '/a'))).not.toContain(false);
  });

  it('has room for as many rules as a document may have', async () => {
    const kinds = (i) => [`/**/r${i}/*`, { path: { regex: `/r${i}/\\d+$` } }];
    const chaos = await rulesOf(
      ...Array.from({ length: 4999 }, (_, i) => kinds(i)).flat(),
      'always',
    );
    expect(matches(chaos, `/api/v1/customers/${HEX}/orders`)).toBe(true);
  }, 60_000);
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
