import { randomUUID } from 'node:crypto';
import { describe, expect, it, vi } from 'vitest';
import * as m from '../src/index.ts';
import { only, request, source, statuses } from './harness.ts';

const fail = m.status(503);
const flaky = (options) => m.scenario([m.rule('/**', m.withProbability(0.5, fail))], options);
const silence = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

describe('rules', () => {
  it('the first match is the only one that runs, even if nothing fires', async () => {
    const chaos = m.scenario([
      { ...m.rule('/a', m.crash()), enabled: false },
      m.rule('/*', m.times(0, fail)),
      m.rule('/a', fail),
    ]);
    expect((await request(chaos)).status).toBe(200);
    expect(chaos.stats().map(({ matched, injected }) => [matched, injected])).toEqual([
      [0, 0],
      [1, 0],
      [0, 0],
    ]);
  });

  it('setRules keeps the state of a kept rule, and changes nothing if a rule is bad', async () => {
    const kept = m.rule('/a', m.times(2, fail));
    const chaos = m.scenario([kept]);
    await request(chaos);
    chaos.setRules([m.rule('/b', fail), kept]);
    expect(() => chaos.setRules([kept, {}])).toThrow('setRules()');
    expect(await statuses(chaos, 2)).toEqual([503, 200]);
    expect(chaos.stats()[1]).toEqual({ name: '/a', matched: 3, injected: 2 });
  });

  it('a call under way finishes under the rules that it began with', async () => {
    const held = Promise.withResolvers();
    const chaos = only(() => held.promise, fail);
    const pending = request(chaos);
    chaos.setRules([]);
    chaos.reset();
    held.resolve();
    expect((await pending).status).toBe(503);
    expect(chaos.journal()).toEqual([]);
  });

  it('one effect serves two scenarios, and reset starts it again', async () => {
    const once = m.times(1, fail);
    const [a, b] = [only(once), only(once)];
    expect([await statuses(a, 2), await statuses(b, 2)]).toEqual([
      [503, 200],
      [503, 200],
    ]);
    a.reset();
    expect([await statuses(a, 1), await statuses(b, 1)]).toEqual([[503], [200]]);
  });

  it('reads no more of a request than its rules ask for', () => {
    const unread = () => expect.unreachable();
    const verdict = flaky({ seed: 1 }).intercept({
      method: 'GET',
      url: 'https://a.test/',
      headers: unread,
      body: unread,
    });
    expect(verdict).toBeDefined();
    const other = m.scenario([m.rule('/other', fail)]);
    expect(
      other.intercept({ method: 'POST', url: 'https://a.test/', headers: unread, labels: unread }),
    ).toBeUndefined();
  });
});

describe('a seed', () => {
  it('gives the same faults again, after a reset too, and another seed gives others', async () => {
    const chaos = flaky({ seed: 42 });
    const first = await statuses(chaos, 40);
    chaos.reset();
    expect(await statuses(chaos, 40)).toEqual(first);
    expect(await statuses(flaky({ seed: 42 }), 40)).toEqual(first);
    expect(await statuses(flaky({ seed: 43 }), 40)).not.toEqual(first);
  });

  it('does not depend on other endpoints, ports, queries or fresh ids', async () => {
    const alone = await statuses(flaky({ seed: 1 }), 30, {
      url: `http://a.test/u/${randomUUID()}`,
    });
    const chaos = flaky({ seed: 1 });
    const mixed = [];
    for (let i = 0; i < 30; i++) {
      await request(chaos, { url: `http://a.test/other/${i % 3}` });
      mixed.push(
        (await request(chaos, { url: `http://a.test:${3000 + i}/u/${randomUUID()}?n=${i}` }))
          .status,
      );
    }
    expect(mixed).toEqual(alone);
  });

  it('keeps a busy endpoint going while very many others pass', async () => {
    const expected = await statuses(flaky({ seed: 1 }), 20);
    const chaos = m.scenario(
      [
        m.rule('/**', (call) =>
          call.path === '/a' && call.random() < 0.5 ? new Response(null, { status: 503 }) : 0,
        ),
      ],
      { seed: 1 },
    );
    const found = [];
    for (let round = 0; round < 20; round++) {
      found.push((await request(chaos)).status);
      for (let i = 0; i < 4000; i++)
        chaos.intercept({ method: 'GET', url: `https://api.test/${round}/${i}` });
    }
    expect(found).toEqual(expected);
  });
});

describe('the journal', () => {
  it('is a ring, oldest first', async () => {
    const chaos = flaky({ journalSize: 3 });
    for (let i = 0; i < 5; i++) await request(chaos, { url: `https://a.test/${i}` });
    expect(chaos.journal().map(({ path }) => path)).toEqual(['/2', '/3', '/4']);
  });

  it('has what an audit needs, and no secret', async () => {
    const chaos = only(
      m.sequence(
        m.status(429, { headers: { 'retry-after': '3' } }),
        m.afterResponse(m.crash(new Error('SECRET'))),
      ),
    );
    const init = {
      method: 'POST',
      body: 'SECRET',
      headers: { authorization: 'SECRET', 'idempotency-key': 'SECRET' },
    };
    await request(chaos, { ...init, url: 'https://ada:SECRET@a.test/pay?key=SECRET' });
    await request(chaos, { method: 'POST', url: 'https://a.test/pay?page=2' }).catch(() => {});
    await request(chaos, { url: 'https://a.test/pay?page=2' });
    const [first, second, third] = chaos.journal();
    expect(first).toMatchObject({
      host: 'a.test',
      path: '/pay',
      status: 429,
      retryAfter: '3',
      forwarded: false,
      idempotencyKey: true,
      notes: ['status 429'],
    });
    expect(second).toMatchObject({
      outcome: 'error',
      forwarded: true,
      idempotencyKey: false,
      injected: true,
    });
    expect([
      first.fingerprint === second.fingerprint,
      second.fingerprint === third.fingerprint,
    ]).toEqual([false, true]);
    expect(JSON.stringify(chaos.journal())).not.toContain('SECRET');
  });

  it('counts as injected a note or an outcome from an effect, but not a look or a real error', async () => {
    const chaos = only(
      m.sequence(
        (call) => call.note('mine'),
        () => new Response('mine'),
        (_, next) => next(),
        async () => {},
      ),
    );
    await statuses(chaos, 3);
    await request(chaos, { server: () => Promise.reject(new Error('real')) }).catch(() => {});
    expect(chaos.journal().map(({ injected }) => injected)).toEqual([true, true, false, false]);
  });

  it('tells subscribers of each outcome, whatever one of them does', async () => {
    const warn = silence();
    const chaos = only(fail);
    const heard = [];
    chaos.subscribe((entry) => entry.notes.pop().no.such);
    const unsubscribe = chaos.subscribe(({ status, notes }) => heard.push([status, notes]));
    await statuses(chaos, 2);
    unsubscribe();
    await request(chaos);
    expect(heard).toEqual(Array(2).fill([503, ['status 503']]));
    expect(warn).toHaveBeenCalledOnce();
  });

  it('tells them again when the first fault strikes inside the body', async () => {
    const chaos = only(m.truncate(1));
    const heard = [];
    chaos.subscribe(({ id, injected }) => heard.push([id, injected]));
    await expect((await request(chaos, source(['ab']))).text()).rejects.toThrow();
    expect(heard).toEqual([
      [1, false],
      [1, true],
    ]);
  });
});

describe('the environment', () => {
  it.for([
    [{ MISHAP: 'off' }, { allowProduction: true }, false, 0],
    [{ MISHAP: 'of' }, {}, false, 1],
    [{ NODE_ENV: 'production' }, {}, false, 1],
    [{ NODE_ENV: 'production', MISHAP: 'on' }, {}, true, 0],
    [{ NODE_ENV: 'production' }, { allowProduction: true }, true, 0],
  ])('%o with %o injects: %s', async ([env, options, injects, warnings]) => {
    const warn = silence();
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    const chaos = m.scenario([m.rule('/a', fail)], options);
    chaos.enabled = true;
    expect([chaos.enabled, await statuses(chaos, 2)]).toEqual([
      injects,
      Array(2).fill(injects ? 503 : 200),
    ]);
    expect(warn).toHaveBeenCalledTimes(warnings);
  });

  it('MISHAP_SEED seeds a scenario that has no seed', () => {
    vi.stubEnv('MISHAP_SEED', '7');
    expect([flaky().seed, flaky({ seed: 0 }).seed]).toEqual([7, 0]);
    vi.stubEnv('MISHAP_SEED', 'seven');
    expect(flaky).toThrow('MISHAP_SEED must be a whole number, but got "seven"');
  });
});
