import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { endpointOf, pathOf } from '../src/call/target.ts';
import * as m from '../src/index.ts';
import { matches } from './harness.ts';

const SEEDED = { seed: 20, numRuns: 3000 };
const at = (path) => `https://api.test${path}`;
const joined = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength }).map((list) => list.join(''));

describe('a path pattern', () => {
  it.for([
    ['/api/**', '/api', true],
    ['/api/**', '/api/', true],
    ['/api/**', '/api/a/b?c=d', true],
    ['/api/**', '/apis', false],
    ['/a/**/b', '/a/b', true],
    ['/a/**/b', '/a/x/y/b', true],
    ['/a/*', '/a/b/c', false],
    ['/a/?', '/a/😀', true],
    ['/Users', '/uSERS', true],
    ['/users', '/users/', false],
    ['/a.b+(c)', '/a.b+(c)', true],
    ['/a.b', '/axb', false],
    ['/café', '/caf%C3%A9', true],
    ['/caf%C3%A9', '/café', true],
    ['/a/*', '/a/b%2Fc', true],
    ['/a%2A', '/ab', false],
    ['/100%', '/100%', true],
    ['*', '/a/b', true],
    ['**.json', '/a/b.json', true],
  ])('%s on %s is %s', ([pattern, path, expected]) => {
    expect(matches(pattern, at(path))).toBe(expected);
  });

  it('agrees with a simple reference', async () => {
    const WILDCARDS = { '*': '[^/]*', '?': '[^/]' };
    const reference = (pattern) =>
      new RegExp(
        `^${pattern.replace(/\/\*{2,}(?=\/|$)|\*+|\?/g, (part) => WILDCARDS[part] ?? (part[0] === '/' ? '(/.*)?' : '.*'))}$`,
        'i',
      );
    const patterns = joined(['a', 'B', '/', '*', '**', '?', '/**'], 7);
    await fc.assert(
      fc.property(patterns, joined(['A', 'b', '/'], 8), (pattern, path) => {
        expect(matches(`/${pattern}`, at(`/${path}`))).toBe(
          reference(`/${pattern}`).test(`/${path}`),
        );
      }),
      SEEDED,
    );
  });

  it('copes with a pattern on which backtracking would never end', () => {
    expect(matches(`/${'*a'.repeat(40)}b`, at(`/${'a'.repeat(2000)}`))).toBe(false);
  });
});

it('the rule that runs is the first that a linear scan finds', async () => {
  const segments = (parts) =>
    fc.array(fc.constantFrom(...parts), { maxLength: 3 }).map((list) => `/${list.join('/')}`);
  const pattern = segments(['a', 'B', 'ab', '%61', '', '*', '**', 'a*', '?']);
  const matcher = fc.oneof(
    pattern.map(m.path),
    pattern.map((text) => m.rule(`POST ${text}`, m.hang()).match),
    pattern.map((text) => m.all(m.method('GET'), m.path(text))),
    fc.tuple(pattern, pattern).map((pair) => m.any(...pair.map(m.path))),
    pattern.map((text) => m.not(m.path(text))),
  );
  const rules = fc.array(fc.record({ match: matcher, enabled: fc.boolean() }), { maxLength: 12 });
  await fc.assert(
    fc.property(
      rules,
      segments(['a', 'b', 'AB', '%61', '']),
      fc.constantFrom('GET', 'POST'),
      (list, path, method) => {
        const chaos = m.scenario(list.map((entry) => ({ ...entry, effects: [() => {}] })));
        chaos.intercept({ method, url: at(path), headers() {} });
        const expected = list.findIndex(({ match, enabled }) => enabled && match({ method, path }));
        expect(chaos.stats().findIndex(({ matched }) => matched)).toBe(expected);
      },
    ),
    { ...SEEDED, numRuns: 1500 },
  );
});

it('the fast path for URLs agrees with new URL', async () => {
  const host = joined(
    ['a', 'A', '1', '0', '25', '255', '0x', '.', '-', 'xn--', '_', '@', 'é', '1.2.3.', '%41'],
    5,
  );
  const port = fc.constantFrom('', ':', ':80', ':0080', ':64999', ':65535', ':65536', ':99999');
  const rest = joined(
    [
      '/',
      '/',
      'a',
      '.',
      '..',
      '%2e',
      '%2E',
      '%',
      '\\',
      '?',
      '#',
      ' ',
      '\t',
      '\n',
      '^',
      '|',
      "'",
      '`',
      '{',
      '~',
      'é',
      ';',
    ],
    7,
  );
  const urls = fc.oneof(
    fc
      .tuple(fc.constantFrom('http://', 'https://'), host, port, rest)
      .map((parts) => parts.join('')),
    rest.map((text) => `https://api.test/${text}`),
    fc.webUrl({ withQueryParameters: true, authoritySettings: { withIPv4: true, withPort: true } }),
  );
  await fc.assert(
    fc.property(urls, (url) => {
      const parsed = URL.parse(url);
      const path = pathOf(url);
      const port = parsed && (Number(parsed.port) || (parsed.protocol === 'http:' ? 80 : 443));
      const wanted = parsed
        ? [parsed.pathname, { host: parsed.hostname, port }]
        : [undefined, undefined];
      expect([path, path && endpointOf(url)]).toEqual(wanted);
      // The second time, it is remembered.
      expect([path, path && endpointOf(url)]).toEqual(wanted);
    }),
    { ...SEEDED, numRuns: 20_000 },
  );
});

it.for([
  ['get /a', at('/a'), {}, true],
  ['POST /a', at('/a'), {}, false],
  ['GET https://api.test/a/*', at('/a/1?x=1'), {}, true],
  ['https://api.test:443/a', at('/a'), {}, true],
  ['https://api.test', at('/a/b'), {}, true],
  ['https://api.test/a', 'https://api.test:8443/a', {}, false],
  ['http://127.0.0.1:*/a', 'http://127.0.0.1:4321/a', {}, true],
  ['https://*.test/a', 'https://evil.example/.test/a', {}, false],
  [m.url(/page=2/g), at('/a?page=2'), {}, true],
  [m.path(/^\/é$/), at('/é'), {}, true],
  [m.host('*.TEST'), 'https://a.b.test:8443/', {}, true],
  [m.host('::1'), 'http://[::1]/', {}, true],
  [m.host('bücher.test'), 'http://bücher.test/', {}, true],
  [
    m.header('Content-*', '*JSON'),
    at('/'),
    { headers: { 'content-type': 'application/json' } },
    true,
  ],
  [m.header('x-a', ''), at('/'), { headers: { 'x-a': '1' } }, false],
  [m.query('tag', 'b'), at('/?tag=a&tag=b'), {}, true],
  [m.query('tag'), at('/?tags=a'), {}, false],
  [m.label('tenant', 'a', 'b'), at('/'), { labels: () => ({ tenant: 'b' }) }, true],
  [m.label('tenant'), at('/'), { labels: { tenant: undefined } }, false],
  [m.label('constructor'), at('/'), {}, false],
  [m.none(m.never(), m.method('put')), at('/'), {}, true],
  [m.partition(['a', 'api.*'], ['c']), at('/'), { labels: { from: 'a' } }, false],
  [m.partition(['a'], ['api.test']), at('/'), { labels: { from: 'a' } }, true],
  [m.partition(['a'], ['c']), at('/'), { labels: { from: 'a' } }, true],
  [m.partition(['a'], ['c']), at('/'), { labels: { from: 'z' } }, false],
])('case %#: %s on %s', ([match, url, init, expected]) => {
  expect([matches(match, url, init), matches(match, url, init)]).toEqual([expected, expected]);
});

it('a rule is named by its name or its matcher, without credentials', () => {
  const matchers = [
    'get /a',
    m.all(m.host('a'), m.not(m.query('page', 2))),
    m.header('authorization', 'Bearer x'),
    () => true,
  ];
  const rules = [
    ...matchers.map((match) => m.rule(match, m.hang())),
    { ...m.rule('/b', m.hang()), name: 'mine' },
  ];
  expect(
    m
      .scenario(rules)
      .stats()
      .map(({ name }) => name),
  ).toEqual([
    'GET /a',
    'all(host(a), not(query(page=2)))',
    'header(authorization=…)',
    'rule 4',
    'mine',
  ]);
});
