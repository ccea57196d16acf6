import { readFileSync } from 'node:fs';
import { always, rule, scenario } from '@mishap/core';
import { explore } from '@mishap/explore';
import { chaosFetch } from '@mishap/fetch';
import { loadScenario } from '@mishap/staging/config';
import { describe, expect, it } from 'vitest';
import { mishap } from '../support/processes.ts';
import { node, project } from '../support/project.ts';
import { createRedis, redisPath } from '../support/redis.ts';

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const stored = (name) => JSON.parse(readFileSync(fixture(name)));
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

it('a seed gives each kind of URL the numbers that it first gave', async () => {
  const { seed, calls } = stored('draws-v1.json');
  const drawn = [];
  const draw = (call) => void drawn.push([call.random(), call.random()]);
  const fetch = chaosFetch(scenario([rule(always(), draw)], { seed }), { fetch: stub });
  for (const { method, url } of calls) await fetch(url, { method });
  expect(drawn).toEqual(calls.map(({ draws }) => draws));
});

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

it.for(stored('tokens-v1.json'))(
  'the version 1 token $token replays',
  async ({ token, faults }) => {
    async function test(chaos) {
      const get = () => chaosFetch(chaos, { fetch: stub })(`https://api.test${faults[0].path}`);
      await get().catch(get);
    }
    await expect(explore(test, { replay: token })).rejects.toMatchObject({ faults, replay: token });
  },
);

it('a token that names its call without its ids finds that call', async () => {
  const { token, paths, faults } = stored('tokens-v1-marked.json');
  async function test(chaos) {
    for (const path of paths) await chaosFetch(chaos, { fetch: stub })(`https://api.test${path}`);
  }
  await expect(explore(test, { replay: token })).rejects.toMatchObject({ faults });
});

describe('what the command writes', { timeout: 120_000 }, () => {
  const app = () => project({ 'app.cjs': readFileSync(fixture('app.cjs')) });
  const VARYING =
    /^(port|name|match|median|p95|duration|runs|message|meaning|replay|replayCommand)$/;

  /** A later release may add fields and reword sentences. Ports and times differ from run to run. */
  const fieldsOf = (name) =>
    // Files have since lost the ids in their paths, and so have their tokens.
    JSON.parse(
      `${readFileSync(fixture(name))}`.replaceAll('/users/7', '/users/:id'),
      (key, value) => (VARYING.test(key) ? expect.any(value.constructor) : value),
    );

  it('has every field of version 1 of discover', async () => {
    const { folder, env, read } = await app();
    const args = ['discover', '--json', 'found.json', '--', 'node', 'app.cjs'];
    await mishap(args, { cwd: folder, env }).done;
    expect(JSON.parse(read('found.json'))).toMatchObject(fieldsOf('discover-v1.json'));
  });

  it('has every field of version 1 of explore', async () => {
    const results = await (await app()).explore(['--faults', 'reset,hang'], ['node', 'app.cjs']);
    expect(results).toMatchObject(fieldsOf('explore-v1.json'));
  });

  it('includes a token that replays', async () => {
    const [{ replay, verdict, call }] = stored('explore-v1.json').findings;
    const { findings } = await (await app()).explore(['--replay', replay], node('app.cjs'));
    expect(findings).toMatchObject([
      { verdict, call: { ...call, path: '/users/:id', name: 'GET 127.0.0.1/users/:id?page' } },
    ]);
  });
});
