import * as m from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { audit } from '../src/index.ts';
import { matchers } from '../src/matchers.ts';

const NOW = new Date('2030-01-01T00:00:00Z');
beforeEach(() => void vi.useFakeTimers({ now: NOW }));
afterEach(() => vi.useRealTimers());

const busy = (retryAfter) => m.status(503, { headers: { 'retry-after': retryAfter } });
const lost = m.afterResponse(m.crash());
const post = { method: 'POST' };

function setUp(effect, server = async () => new Response()) {
  const chaos = m.scenario([m.rule('/**', effect)]);
  const send = (path, init) =>
    chaosFetch(chaos, { fetch: server })(`https://a.test${path}`, init).catch(() => {});
  return { chaos, send, kinds: () => audit(chaos).map(({ kind }) => kind) };
}

it.for([
  ['a retry before Retry-After in seconds', busy('2'), [1000], {}, ['ignored-retry-after']],
  [
    'a retry before Retry-After as a date',
    busy('Tue, 01 Jan 2030 00:00:05 GMT'),
    [4000],
    {},
    ['ignored-retry-after'],
  ],
  ['a retry at Retry-After', busy('2'), [2000], {}, []],
  ['one immediate retry', m.crash(), [0], {}, []],
  ['two immediate retries', m.crash(), [0, 0], {}, ['no-backoff']],
  ['retries with a pause', m.crash(), [10, 20], {}, []],
  ['a POST resent after a lost response', lost, [100], post, ['unsafe-retry']],
  [
    'the same with an idempotency key',
    lost,
    [100],
    { ...post, headers: { 'Idempotency-Key': 'k' } },
    [],
  ],
  ['a PUT resent after a lost response', lost, [100], { method: 'PUT' }, []],
  ['a POST resent after a refusal', m.crash('refused'), [100], post, []],
  [
    "a POST resent after a gateway hid the server's 200",
    m.afterResponse(m.status(503)),
    [100],
    post,
    ['unsafe-retry'],
  ],
  ['POSTs that all succeed', m.times(0, lost), [0, 0], post, []],
])('%s', async ([, effect, pauses, init, expected]) => {
  const { send, kinds } = setUp(effect);
  for (const pause of [0, ...pauses]) {
    vi.advanceTimersByTime(pause);
    await send('/a', init);
  }
  expect(kinds()).toEqual(expected);
});

it.for([
  [429, []],
  [503, []],
  [500, ['unsafe-retry']],
])('a POST resent after a real %i', async ([status, expected]) => {
  const { send, kinds } = setUp(m.times(0, lost), async () => new Response(null, { status }));
  await send('/a', post);
  await send('/a', post);
  expect(kinds()).toEqual(expected);
});

it('takes neither concurrent calls nor other pages for retries', async () => {
  const { send, kinds } = setUp(busy('5'));
  await Promise.all([send('/a'), send('/a'), send('/a')]);
  for (const page of [1, 2, 3]) await send(`/b?page=${page}`);
  expect(kinds()).toEqual([]);
});

it('names the calls', async () => {
  const { chaos, send } = setUp(lost);
  for (const path of ['/pay', '/other', '/pay']) await send(path, post);
  expect(audit(chaos)).toMatchObject([
    {
      message: expect.stringMatching(/^POST a.test\/pay .*calls #1, #3/),
      calls: [{ id: 1 }, { id: 3 }],
    },
  ]);
});

it('flags a retry with a fresh idempotency key', async () => {
  const { chaos, send } = setUp(lost);
  for (const key of ['a', 'b'])
    await send('/pay', { ...post, headers: { 'idempotency-key': key } });
  expect(audit(chaos)).toMatchObject([
    { kind: 'unsafe-retry', message: expect.stringContaining('a new idempotency key') },
  ]);
});

it.for(['America/Los_Angeles', 'Asia/Tokyo'])(
  'an asctime Retry-After is in GMT, in %s too',
  async (zone) => {
    vi.stubEnv('TZ', zone);
    const kindsAfter = async (pause) => {
      vi.setSystemTime(NOW);
      const { send, kinds } = setUp(m.times(1, busy('Tue Jan  1 00:00:05 2030')));
      await send('/a');
      vi.advanceTimersByTime(pause);
      await send('/a');
      return kinds();
    };
    expect([await kindsAfter(4000), await kindsAfter(5000)]).toEqual([['ignored-retry-after'], []]);
  },
);

it.for(['ERR_SSL_WRONG_VERSION_NUMBER', 'EPROTO', 'UNABLE_TO_VERIFY_LEAF_SIGNATURE'])(
  'a POST that failed its handshake with %s is safe to send again',
  async (code) => {
    const { send, kinds } = setUp(m.latency(0), () =>
      Promise.reject(Object.assign(new Error(), { code })),
    );
    await send('/a', post);
    await send('/a', post);
    expect(kinds()).toEqual([]);
  },
);

it('does not clear a retry that the journal has had no room for', async () => {
  const { chaos, send, kinds } = setUp(m.times(1, lost));
  await send('/pay', post);
  await send('/pay', post);
  for (let i = 0; i < 998; i++) await send('/poll');
  expect(kinds()).toEqual(['unsafe-retry']);
  await send('/poll');
  expect(kinds).toThrow('holds only 1000 of 1001 calls');
  chaos.reset();
  expect(kinds()).toEqual([]);
});

it('toRetrySafely does not clear code whose calls no rule has matched', async () => {
  const { chaos, send } = setUp(m.latency(0));
  expect(() => matchers.toRetrySafely(chaos)).toThrow('no call has matched a rule');
  expect(matchers.toRetrySafely(m.scenario([])).pass).toBe(true);
  chaos.setRules([m.rule('/pay', m.status(200))]);
  await send('/pay', post);
  expect(matchers.toRetrySafely(chaos).pass).toBe(true);
});
