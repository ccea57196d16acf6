import { expect, it, vi } from 'vitest';
import * as m from '../src/index.ts';
import { only, request } from './harness.ts';

const ok = m.status(200);

it.for([
  [
    () => m.withProbability(1.5, ok),
    'withProbability(): the probability must be a number from 0 to 1, but got 1.5',
  ],
  [() => m.withProbability(Number.NaN, ok), 'from 0 to 1, but got NaN'],
  [() => m.withProbability('0.1', ok), 'but got "0.1"'],
  [
    () => m.withProbability(0.1),
    'withProbability(): an effect must be a function, but got undefined',
  ],
  [() => m.jitter(300, 100), 'jitter(): min (300ms) is above max (100ms)'],
  [() => m.status(99), 'status(): the status must be a whole number from 200 to 599, but got 99'],
  [
    () => m.status(503, { 'retry-after': '1' }),
    'status(): an option must be one of headers, but got "retry-after"',
  ],
  [() => m.status(503, { headers: { 'a b': '1' } }), 'status(): headers must be valid'],
  [
    () => m.json(204, {}),
    'json(): the status must be one that can have a body (or leave the body out), but got 204',
  ],
  [() => m.json({ a: 1 }), 'a status, as in json(200, body)'],
  [() => m.json(200, 1n), 'a value that JSON can hold'],
  [() => m.respond({ body: { a: 1 } }), 'for an object, use json()'],
  [
    () => m.latency(-1),
    "latency(): the duration must be milliseconds (0 or more) or text like '250ms', '2s' or '1m', but got -1",
  ],
  [() => m.latency('soon'), 'but got "soon"'],
  [
    () => m.crash('boom'),
    '"reset", "refused", "closed", "dns", "connect-timeout", "tls", "garbage", but got "boom"',
  ],
  [() => m.times(1.5, ok), 'times(): n must be a whole number, 0 or more, but got 1.5'],
  [() => m.nth(0, ok), 'nth(): n must be a whole number, 1 or more'],
  [() => m.truncate(1, { how: 'rudely' }), 'truncate(): how must be one of'],
  [() => m.throttle({ bytesPerSecond: 0 }), 'throttle(): bytesPerSecond must be a number above 0'],
  [
    () => m.throttle({ bytesPerSecond: 1, direction: 'up' }),
    'throttle(): direction must be one of "response", "request"',
  ],
  [
    () => m.longTail({ median: 100, p99: 10 }),
    'longTail(): p99 must be at least the median (100ms)',
  ],
  [() => m.rateLimit({ limit: 1, per: 0 }), 'rateLimit(): per must be above 0'],
  [() => m.during({ after: 1 }, ok), 'during(): for must be milliseconds'],
  [() => m.bursts({ enter: 2, exit: 0 }, ok), 'bursts(): enter must be a number from 0 to 1'],
  [() => m.corrupt({ rate: 5 }), 'corrupt(): rate must be a number from 0 to 1'],
  [() => m.slice({ bytes: 0 }), 'slice(): bytes must be a whole number, 1 or more'],
  [() => m.editHeaders({ request: { remove: 'a' } }), 'remove must be a list of header names'],
  [() => m.oneOf(), 'oneOf(): the effects must be at least one effect'],
  [() => m.partition(['a'], ['a']), 'partition(): a host must be in one group only, but got "a"'],
  [
    () => m.rule('api/users', ok),
    `rule(): a path must be a pattern that starts with / or **, like '/api/**', but got "api/users"`,
  ],
  [() => m.rule('/a?page=2', ok), 'match that with query(name, value)), but got "/a?page=2"'],
  [() => m.rule('https://ada:secret@a.test/', ok), 'but got "https://…@a.test/"'],
  [
    () => m.rule('/a'),
    'rule(): the effects must be at least one effect, such as status(503), but got []',
  ],
  [() => m.rule(async () => true, ok), 'use the when() effect'],
  [() => m.host('a.test:8080'), 'with no scheme, port or path'],
  [() => m.all('/a'), "a function, like path('/a')"],
  [() => m.scenario(m.rule('/a', ok)), 'scenario(): the rules must be an array'],
  [() => m.scenario([ok]), 'a rule must be made by rule('],
  [() => m.scenario([], { seed: 'x' }), 'scenario(): seed must be a whole number, but got "x"'],
  [() => m.scenario([], { sed: 1 }), 'but got "sed"'],
])('refuses %s', ([build, message]) => {
  expect(build).toThrow(message);
});

it.for([
  m.crash,
  m.hang,
  m.latency,
  m.status,
  m.json,
  m.respond,
  m.throttle,
  m.duplicate,
  m.slow3g,
  m.oneOf,
  m.when,
])('says that %o was not called', async (factory) => {
  await expect(request(only(factory))).rejects.toThrow('forgot to call it');
  await expect(request(only(m.times(1, factory)))).rejects.toThrow('forgot to call it');
});

it('says so when an effect throws a function', async () => {
  await expect(request(only(() => Promise.reject(m.crash())))).rejects.toThrow('forgot to call it');
});

it('refuses a matcher that returns a promise or was not called', async () => {
  const using = (match) => request(m.scenario([m.rule(match, ok)]));
  await expect(using(m.not(() => Promise.resolve(false)))).rejects.toThrow('use the when() effect');
  await expect(using(m.never)).rejects.toThrow('write never(…)');
});

it('names the preset that was not called', async () => {
  await expect(request(only(m.offline))).rejects.toThrow('write offline(…)');
});

it("says what to do under Jest's jsdom, which has no Response", () => {
  vi.stubGlobal('Response', undefined);
  expect(() => m.json(200, {})).toThrow('jest-fixed-jsdom');
});
