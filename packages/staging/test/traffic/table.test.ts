import { rule, scenario, status, truncate, withProbability } from '@mishap/core';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { foldIds } from '../../../adapter/src/shareable/paths.ts';
import { route } from '../../../core/src/scenario/rule.ts';
import { verdictOn } from '../../../core/src/scenario/scenario.ts';
import { listDependencies, recentCalls } from '../../src/traffic/dependencies.ts';
import { Table } from '../../src/traffic/table.ts';
import { trafficOf } from '../../src/traffic/traffic.ts';

function watched(...rules) {
  const chaos = scenario(rules, { seed: 1 });
  const traffic = trafficOf(chaos);
  traffic.watch(Infinity);
  const begin = (url, method = 'GET') =>
    verdictOn(chaos, { method, url, send: async () => new Response('body') });
  async function call(url, answer = 200) {
    const verdict = begin(url);
    return verdict?.reply ?? verdict?.answered(answer);
  }
  return { chaos, traffic, begin, call, list: () => listDependencies(traffic.table.snapshot()) };
}

const name = (n) => `${n}`.replace(/\d/g, (digit) => `${'bcdfghklmn'[digit]}a`);

function fakeTimers() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
}

describe('an id in a path', () => {
  it.for([
    ['/users/17/orders/2024-01-31', '/users/:id/orders/:id'],
    ['/a/3f2b8c1e-9d4a-4e6b-8f7c-0a1b2c3d4e5f', '/a/:id'],
    ['/commits/a1b2c3d', '/commits/:id'],
    ['/customers/cus_NffrFeUfNV2Hib', '/customers/:id'],
    ['/hooks/T024/B01X9/xKfPqLmZaBcDeFgHiJkLmNoP', '/hooks/:id/:id/:id'],
    ['/bot123456:ABC-DEF/sendMessage', '/:id/sendMessage'],
    ['/people/ada@example.com/ada%40example.com', '/people/:id/:id'],
    ['/cart;jsessionid=abc', '/:id'],
    ['/photos/4711.jpg', '/photos/:id.jpg'],
  ])('is folded in %s', ([path, folded]) => expect(foldIds(path)).toBe(folded));

  it.for([
    '/',
    '/api/v2/oauth2/token',
    '/v1beta1/things:batchGet',
    '/.well-known/openid-configuration',
    '/shop.v1.StockService/ListWarehouses',
    '/odata/$metadata',
  ])('is not seen in %s', (path) => expect(foldIds(path)).toBe(path));

  it('gives a match that takes the very call, whatever the path', async () => {
    const segment = fc.oneof(fc.string(), fc.constantFrom('users', '7', 'a.b', '*', 'é', ''));
    const property = fc.asyncProperty(
      fc.array(segment, { maxLength: 20, size: 'max' }),
      async (segments) => {
        const { href, pathname } = new URL(`https://a.test:8443/${segments.join('/')}`);
        const { call, list } = watched();
        await call(href);
        const [{ match, endpoints }] = list();
        const sent = { method: 'GET', path: pathname, url: `https://a.test:8443${pathname}` };
        expect([route('', match)(sent), route('', endpoints[0].match)(sent)]).toEqual([true, true]);
      },
    );
    await fc.assert(property, { seed: 16, numRuns: 300 });
  });
});

describe('the table', () => {
  it('has the calls that no rule matches, which the journal and intercept know nothing of', async () => {
    const { chaos, call, list } = watched(rule('/down', status(503)));
    for (const path of ['/users/1?key=secret', '/users/2', '/down'])
      await call(`https://a.test${path}`);
    await call('http://a.test/', 500);
    expect(list()).toMatchObject([
      {
        name: 'a.test:443',
        calls: 3,
        plain: { calls: 2, failed: 0 },
        faulted: { calls: 1, failed: 1 },
        error: undefined,
      },
      { name: 'a.test:80', calls: 1, failed: 1, error: '500' },
    ]);
    expect(JSON.stringify(list())).not.toContain('secret');
    expect(chaos.journal()).toMatchObject([{ path: '/down', port: 443 }]);
    expect(chaos.intercept({ method: 'GET', url: 'https://a.test/' })).toBeUndefined();
  });

  it('gives the median and the 95th percentile of the calls that have ended', () => {
    fakeTimers();
    const { begin, list } = watched();
    for (let ms = 1; ms <= 100; ms++) {
      const verdict = begin('https://a.test/');
      vi.advanceTimersByTime(ms);
      verdict.answered(200);
    }
    begin('https://a.test/');
    expect(list()).toMatchObject([{ calls: 101, median: 50, p95: 95 }]);
  });

  it('counts the calls that have no answer, and gives no time within which they did not end', () => {
    fakeTimers();
    const { begin, list } = watched();
    const [quick, late, givenUp] = [1, 2, 3, 4, 5].map(() => begin('https://a.test/'));
    vi.advanceTimersByTime(1);
    quick.answered(200);
    expect(list()).toMatchObject([{ calls: 5, failed: 0, unanswered: 4, median: undefined }]);
    late.answered(200);
    givenUp.failed(AbortSignal.abort().reason);
    expect(list()).toMatchObject([{ failed: 1, unanswered: 3, median: 1, p95: undefined }]);
  });

  it('moves a call whose body is struck among those with a fault', async () => {
    const { call, list } = watched(rule('/**', truncate(1)));
    await expect((await call('https://a.test/')).text()).rejects.toThrow();
    expect(list()).toMatchObject([
      { calls: 1, plain: { calls: 0 }, faulted: { calls: 1, failed: 1 } },
    ]);
  });

  it('stays bounded, and counts what it leaves out', async () => {
    const { call, list, traffic } = watched();
    await call('https://a.test/health');
    for (let n = 0; n < 1000; n++) {
      await call(`https://a.test/users/${name(n)}/posts`);
      await call(`https://b.test/${name(n)}/${name(n)}`);
      await call(`https://host${n}.test/`);
    }
    const [a, b] = list();
    expect(a.endpoints).toMatchObject([
      { path: '/health' },
      { path: '/users/:id/posts', calls: 1000 },
    ]);
    expect([b.calls, b.endpoints.length, b.endpoints[0].method]).toEqual([1000, 51, '*']);
    expect([list().length, traffic.table.omitted]).toEqual([200, 802]);
  });

  it('keeps a rare fault among the recent calls of a busy dependency', async () => {
    const { call, traffic } = watched(rule('/down', status(503)));
    await call('https://a.test/down');
    for (let n = 0; n < 500; n++) await call('https://a.test/up');
    const calls = recentCalls(traffic.table.snapshot());
    expect([calls.length, calls.filter(({ injected }) => injected).length]).toEqual([51, 1]);
  });

  it('adds up to the same, whenever it is drained', async () => {
    fakeTimers();
    const step = fc.record({
      host: fc.nat(2),
      path: fc.nat(2),
      ends: fc.boolean(),
      drains: fc.boolean(),
    });
    async function play(steps, isDrained) {
      const { begin, traffic } = watched(rule('/ba', withProbability(0, status(503))));
      const [sum, open] = [new Table(), []];
      const drain = () =>
        sum.add(JSON.parse(JSON.stringify(traffic.drain() ?? new Table().snapshot())));
      for (const { host, path, ends, drains } of steps) {
        open.push(begin(`https://${name(host)}.test/${name(path)}`));
        vi.advanceTimersByTime(7);
        if (drains && isDrained) drain();
        if (ends) open.shift().answered(path === 1 ? 500 : 200);
      }
      return listDependencies(drain().snapshot());
    }
    const property = fc.asyncProperty(fc.array(step, { minLength: 1 }), async (steps) => {
      expect(await play(steps, true)).toEqual(await play(steps, false));
    });
    await fc.assert(property, { seed: 16, numRuns: 100 });
  });

  it('forgets at a reset, also the calls that were under way', () => {
    const { chaos, begin, list } = watched();
    const verdict = begin('https://a.test/');
    chaos.reset();
    verdict.answered(200);
    expect(list()).toEqual([]);
  });

  it('goes on after a stop, but not once the watch has ended, nor in production', async () => {
    const { chaos, call, list, traffic } = watched();
    chaos.enabled = false;
    await call('https://a.test/');
    traffic.stop();
    await call('https://a.test/');
    expect(list()).toMatchObject([{ calls: 1 }]);

    vi.stubEnv('MISHAP', 'off');
    expect(watched().begin('https://a.test/')).toBeUndefined();
  });
});
