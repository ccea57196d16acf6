import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { loadScenario } from '@mishap/staging/config';
import { startControl } from '@mishap/staging/control';
import { describe, expect, it, vi } from 'vitest';
import {
  allGet,
  failing,
  push,
  startPanel,
  startReplica,
} from '../../../../tests/support/fleet.ts';
import { controlAt, eventually } from '../../../../tests/support/processes.ts';
import { createRedis, redisPath } from '../../../../tests/support/redis.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const origin = useOrigin();
const replicaOf = (source) => startReplica(source, origin.at('ok').url);

describe.skipIf(!redisPath)('a fleet on Redis', { timeout: 90_000 }, () => {
  it('follows a push, takes in a late joiner, and fails safe while Redis is dead or frozen', async () => {
    const redis = await createRedis();
    await redis.up();
    const replicas = [1, 2, 3].map(() => replicaOf(redis.url));
    await allGet(replicas, 200);
    expect((await push(redis.url, failing(503))).code).toBe(0);
    await allGet(replicas, 503);
    replicas.push(replicaOf(redis.url));
    expect(await replicas[3].call()).toBe(503);

    redis.kill();
    await allGet(replicas, 200);
    replicas.push(replicaOf(redis.url));
    expect(await replicas[4].call()).toBe(200);
    await redis.up();
    await allGet(replicas, 503);
    redis.kill('SIGSTOP');
    await allGet(replicas, 200);
    redis.kill('SIGCONT');
    await allGet(replicas, 503);

    expect(new Set(replicas.flatMap(({ statuses }) => statuses))).toEqual(new Set([200, 503]));
    // Watching keeps none of them alive.
    for (const { child } of replicas) child.stdin.end();
    expect((await Promise.all(replicas.map(({ done }) => done))).map(({ code }) => code)).toEqual([
      0, 0, 0, 0, 0,
    ]);
  });

  it('is edited, stopped and reset from the panel, which sums its counts', async () => {
    const redis = await createRedis();
    await redis.up();
    const replicas = [1, 2].map(() => replicaOf(redis.url));
    const { api } = await startPanel(redis.url);
    await api('PUT', '/api/scenario', failing(429));
    await allGet(replicas, 429);
    const injected = replicas
      .flatMap(({ statuses }) => statuses)
      .filter((status) => status === 429).length;
    await eventually(() => api('GET', '/api/state')).toMatchObject({
      rules: [{ injected }],
      instances: [{ current: true }, { current: true }],
    });

    await api('POST', '/api/disable');
    await allGet(replicas, 200);
    expect((await push(redis.url, failing(500))).stderr).toContain('kill switch');
    await api('POST', '/api/reset');
    await eventually(() => api('GET', '/api/state')).toMatchObject({
      killed: true,
      instances: [{ matched: 0 }, { matched: 0 }],
    });
    await api('POST', '/api/enable');
    await allGet(replicas, 500);
  });

  it('hears of a kill switch that was thrown while Redis was down', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const redis = await createRedis();
    await redis.up();
    await push(redis.url, failing(503));
    await using chaos = await loadScenario(redis.url, { watch: true });
    await using control = await startControl(chaos);
    redis.kill();
    await eventually(
      async () => (await controlAt(control.panelUrl)('GET', '/api/state')).source.problem,
    ).toBeDefined();
    expect([
      (await controlAt(control.panelUrl)('POST', '/api/disable')).status,
      chaos.enabled,
    ]).toEqual([503, false]);
    await redis.up();
    await eventually(() => redis.command('HGET', 'mishap:scenario', 'enabled')).toBe('0');
  });

  it('gives Redis no token of a path, for its journal or for its traffic', async () => {
    const redis = await createRedis();
    await redis.up();
    await push(redis.url, failing(503));
    const token = 'Zx8Qp2LmV9tR4wK7yB3nC6dF';
    const replica = startReplica(redis.url, new URL(`/hooks/7/${token}`, origin.at('ok').url).href);
    const { api } = await startPanel(redis.url);
    await allGet([replica], 503);
    const instance = async () => {
      await api('GET', '/api/traffic');
      return `${execFileSync(join(redisPath, '../redis-cli'), ['-u', redis.url, 'hvals', 'mishap:instances'])}`;
    };
    await eventually(instance).toMatch(/"endpoints".*"recent":\[\{.*"recent":\[\{/);
    expect(await instance()).not.toContain(token);
    expect((await api('GET', '/api/traffic')).calls[0].path).toBe('/hooks/7/:id');
  });

  it('keeps fleets apart by key, and pushes nothing that is broken', async () => {
    const redis = await createRedis();
    expect(await push(redis.url, failing(503))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('ECONNREFUSED'),
    });
    await redis.up();
    await push(`${redis.url}?key=other`, failing(503));
    expect((await push(`${redis.url}?key=other`, failing(5))).code).toBe(1);
    expect([
      (await loadScenario(redis.url)).rules.length,
      (await loadScenario(`${redis.url}?key=other`)).rules.length,
    ]).toEqual([0, 1]);
  });
});
