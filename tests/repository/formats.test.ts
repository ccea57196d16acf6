import { readFileSync } from 'node:fs';
import { loadScenario } from '@mishap/config';
import { chaosFetch } from '@mishap/fetch';
import { explore } from '@mishap/testing';
import { expect, it } from 'vitest';
import { createRedis, redisPath } from '../support/redis.ts';

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const stub = async () => new Response('ok');

/** The faults that the version 1 document gives with its seed. A release that changes them breaks replays. */
async function expectVersion1(chaos) {
  const fetch = chaosFetch(chaos, { fetch: stub });
  const statuses = [];
  for (let i = 0; i < 10; i++) statuses.push((await fetch('https://api.test/search')).status);
  expect(statuses).toEqual([200, 200, 503, 200, 503, 200, 200, 200, 200, 503]);
  const post = async () => (await fetch('https://api.test/orders', { method: 'POST' })).status;
  expect([await post(), await post(), await post()]).toEqual([502, 429, 200]);
  expect(chaos.rules.map(({ name, enabled }) => enabled && name)).toEqual([
    'flaky-search',
    'limited',
    false,
  ]);
}

it.for(['document-v1.yaml', 'document-v1.json'])(
  '%s loads, and gives the same faults',
  async (name) => {
    await expectVersion1(await loadScenario(fixture(name)));
  },
);

it.skipIf(!redisPath)('Redis contents of format 1 load', async () => {
  const redis = await createRedis();
  await redis.up();
  const document = readFileSync(fixture('document-v1.yaml'), 'utf8');
  await redis.command(
    'HSET',
    'mishap:scenario',
    'format',
    '1',
    'document',
    document,
    'enabled',
    '1',
    'resets',
    '3',
  );
  await expectVersion1(await loadScenario(redis.url));
});

it.for(JSON.parse(readFileSync(fixture('tokens-v1.json'))))(
  'the version 1 token $token replays',
  async ({ token, faults }) => {
    async function test(chaos) {
      const get = () => chaosFetch(chaos, { fetch: stub })(`https://api.test${faults[0].path}`);
      await get().catch(get);
    }
    await expect(explore(test, { replay: token })).rejects.toMatchObject({ faults, replay: token });
  },
);
