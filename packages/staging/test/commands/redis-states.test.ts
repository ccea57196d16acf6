// A stop holds in every state that a real Redis can be in.
import net from 'node:net';
import tls from 'node:tls';
import { describe, expect, it } from 'vitest';
import { makeCertificate } from '../../../../tests/support/certificate.ts';
import {
  allGet,
  failing,
  push,
  startPanel,
  startReplica,
  statusesOf,
} from '../../../../tests/support/fleet.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { eventually, scratch } from '../../../../tests/support/processes.ts';
import { createRedis, redisPath } from '../../../../tests/support/redis.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';
import { editorOf } from '../../src/documents/editor.ts';
import { load } from '../../src/documents/load-scenario.ts';
import { KillSwitch } from '../../src/stop/kill-switch.ts';

const origin = useOrigin();
const replicaOf = (source, options) => startReplica(source, origin.at('ok').url, options);
const stored = (redis) => redis.command('HGET', 'mishap:scenario', 'enabled');
const as = (user, redis) => redis.url.replace('//', `//${user}:secret@`);

/** Two replicas that inject, and a panel that sees them. */
async function startFleet(...settings) {
  const redis = await createRedis(...settings);
  await redis.up();
  const replicas = [1, 2].map(() => replicaOf(redis.url));
  const panel = await startPanel(redis.url);
  await panel.api('PUT', '/api/scenario', failing(503));
  await allGet(replicas, 503);
  await eventually(async () => (await panel.api('GET', '/api/state')).instances).toHaveLength(2);
  return { redis, replicas, ...panel };
}

const confirmed = (api, n, of = n) =>
  eventually(async () => (await api('GET', '/api/state')).stop).toEqual({
    stored: true,
    confirmed: n,
    processes: of,
  });

describe.skipIf(!redisPath)('a stop', { timeout: 90_000 }, () => {
  it.for(['an older snapshot', 'nothing'])(
    'is put back by the replicas when Redis restarts from %s',
    async (from) => {
      const { redis, replicas, api, child } = await startFleet();
      const before = redis.snapshot();
      await api('POST', '/api/disable');
      await confirmed(api, 2);
      child.kill('SIGKILL');
      await redis.restart(from === 'nothing' ? from : before);
      await push(redis.url, failing(500));
      await eventually(() => stored(redis)).toBe('0');
      expect(await statusesOf([...replicas, replicaOf(redis.url)])).toEqual([200, 200, 200]);
      await (await startPanel(redis.url)).api('POST', '/api/enable');
      await allGet(replicas, 500);
    },
  );

  it('is not undone by a snapshot that holds an earlier resume', async () => {
    const { redis, replicas, api } = await startFleet();
    await api('POST', '/api/disable');
    await api('POST', '/api/enable');
    const resumed = redis.snapshot();
    await api('POST', '/api/disable');
    await confirmed(api, 2);
    await redis.restart(resumed);
    await eventually(() => stored(redis)).toBe('0');
    expect(await statusesOf(replicas)).toEqual([200, 200]);
  });

  it('is not undone by a resume that was asked before it and arrives after it', async () => {
    const { redis, replicas, api } = await startFleet();
    await api('POST', '/api/disable');
    const holding = Promise.withResolvers();
    const slow = net.createServer((client) => {
      const server = net.connect(redis.port, '127.0.0.1').on('error', () => {});
      server.pipe(client);
      client.on('data', (bytes) => {
        if (bytes.includes("'HDEL', KEYS[1], 'stops'")) holding.resolve(() => server.write(bytes));
        else server.write(bytes);
      });
    });
    await using path = await listen(slow, 'redis');
    const resume = (await startPanel(path.url)).api('POST', '/api/enable');
    const arrive = await holding.promise;
    await api('POST', '/api/disable');
    arrive();
    await resume;
    expect([await stored(redis), await statusesOf(replicas)]).toEqual(['0', [200, 200]]);
  });

  it.for(['this panel', 'another panel'])(
    'from %s is not undone by a resume that is under way',
    async (from) => {
      const { redis, replicas, api } = await startFleet();
      await api('POST', '/api/disable');
      await using chaos = await load(redis.url, { watch: true }, true);
      const editor = editorOf(chaos);
      const killSwitch = new KillSwitch(editor);
      // The resume's next read of Redis comes after the stop.
      const { source } = editor.follower;
      const read = source.read;
      const stopped = Promise.withResolvers();
      source.read = () => stopped.promise.then(read);
      const resume = killSwitch.resume(Date.now() + 600_000);
      const stops = () => redis.command('HGET', 'mishap:scenario', 'stops');
      const earlier = await stops();
      const stop = from === 'this panel' ? killSwitch.stop() : api('POST', '/api/disable');
      await eventually(stops).not.toBe(earlier);
      stopped.resolve();
      await Promise.all([resume, stop]);
      expect([await stored(redis), await statusesOf(replicas)]).toEqual(['0', [200, 200]]);
    },
  );

  it('by a time limit is put back when Redis restarts from an older snapshot', async () => {
    const { redis, replicas, api, child } = await startFleet();
    const before = redis.snapshot();
    await api('POST', '/api/limit', '{"for":"1ms"}');
    await allGet(replicas, 200);
    const until = await redis.command('HGET', 'mishap:scenario', 'until');
    child.kill('SIGKILL');
    await redis.restart(before);
    await eventually(() => redis.command('HGET', 'mishap:scenario', 'until')).toBe(until);
    expect(await statusesOf([...replicas, replicaOf(redis.url)])).toEqual([200, 200, 200]);
    await (await startPanel(redis.url)).api('POST', '/api/limit', '{"for":null}');
    await allGet(replicas, 503);
  });

  it('by a time limit outlasts a push, until the limit is lifted', async () => {
    const { redis, replicas, api } = await startFleet();
    await api('POST', '/api/limit', '{"for":"1ms"}');
    await allGet(replicas, 200);
    expect((await push(redis.url, failing(500))).stderr).toContain('the time limit stays');
    expect(await statusesOf([...replicas, replicaOf(redis.url)])).toEqual([200, 200, 200]);
    await api('POST', '/api/enable', '{"for":null}');
    await allGet(replicas, 500);
  });

  it('is confirmed only by the processes that have stopped', async () => {
    const { replicas, api } = await startFleet();
    replicas[0].child.kill('SIGSTOP');
    const { stop } = await api('POST', '/api/disable');
    // The frozen one is not confirmed, whether or not the other has been heard from.
    expect(stop.confirmed).toBeLessThan(2);
    await eventually(async () => (await api('GET', '/api/state')).stop.confirmed).toBe(1);
    replicas[0].child.kill('SIGCONT');
    await confirmed(api, 2);
  });

  it('is stored by a Redis that is out of memory', async () => {
    const { redis, replicas, api } = await startFleet();
    await redis.command('CONFIG', 'SET', 'maxmemory', '1');
    expect((await api('PUT', '/api/scenario', failing(500))).error).toContain('OOM');
    expect((await api('POST', '/api/disable')).stop.stored).toBe(true);
    await allGet(replicas, 200);
  });

  it('is not needed while Redis refuses all writes, and holds afterwards if it was asked', async () => {
    const { redis, replicas, api } = await startFleet();
    await redis.command('CONFIG', 'SET', 'min-replicas-to-write', '1');
    await allGet(replicas, 200);
    expect(await api('POST', '/api/disable')).toMatchObject({
      status: 503,
      error: expect.stringMatching(/unconfirmed.*NOREPLICAS/),
    });
    expect((await api('GET', '/api/state')).stop.stored).toBe(false);
    await redis.command('CONFIG', 'SET', 'min-replicas-to-write', '0');
    await confirmed(api, 2);
    await api('POST', '/api/enable');
    await allGet(replicas, 503);
  });

  it('reaches those who follow a read-only replica, who stop too when that loses its primary', async () => {
    const { redis, api } = await startFleet('--repl-diskless-sync-delay', '0');
    const copy = await createRedis('--replicaof', '127.0.0.1', redis.port);
    await copy.up();
    const reader = [replicaOf(copy.url)];
    await allGet(reader, 503);
    await api('POST', '/api/disable');
    await allGet(reader, 200);
    await api('POST', '/api/enable');
    await allGet(reader, 503);
    redis.kill();
    await allGet(reader, 200);
  });

  it('works for a user with no channels, and is kept by one who can only read', async () => {
    const redis = await createRedis(
      ...['--user', 'mute', 'on', '>secret', '~*', '+@all', 'resetchannels'],
      ...['--user', 'reader', 'on', '>secret', '~*', '+@read', '+eval', '+@connection'],
    );
    await redis.up();
    expect((await push(as('mute', redis), failing(503))).code).toBe(0);
    const reader = [replicaOf(as('reader', redis))];
    await allGet(reader, 503);
    const before = redis.snapshot();
    const panel = await startPanel(as('mute', redis));
    expect((await panel.api('POST', '/api/disable')).status).toBe(200);
    await allGet(reader, 200);

    panel.child.kill('SIGKILL');
    await redis.restart(before);
    await redis.command('HSET', 'mishap:scenario', 'document', 'a broken one');
    await reader[0].printed(/because of\n.*expected/);
    await push(redis.url, failing(500));
    await allGet([replicaOf(redis.url)], 500);
    expect(await statusesOf(reader)).toEqual([200]);
  });

  it('is stored as `enabled: 0` alone, holds through a restart, and can be resumed', async () => {
    const { redis, replicas, api } = await startFleet();
    const running = redis.snapshot();
    await redis.command('HSET', 'mishap:scenario', 'enabled', '0');
    await confirmed(api, 2);
    await allGet([replicaOf(redis.url)], 200);
    await redis.restart(running);
    await eventually(() => stored(redis)).toBe('0');
    expect(await statusesOf(replicas)).toEqual([200, 200]);
    await eventually(async () => (await api('POST', '/api/enable')).killed).toBe(false);
    await allGet(replicas, 503);
  });

  it('has a time limit set for the whole fleet', async () => {
    const { replicas, api } = await startFleet();
    await api('POST', '/api/limit', '{"for":"100ms"}');
    await allGet(replicas, 200);
    expect((await api('POST', '/api/enable', '{"for":"10m"}')).expires).toBeDefined();
    await allGet(replicas, 503);
  });

  it('needs no HELLO, and names its server behind TLS', async () => {
    const redis = await createRedis('--rename-command', 'HELLO', '');
    await redis.up();
    const identity = await makeCertificate('redis');
    const names = new Set();
    const terminator = tls.createServer(identity, (client) => {
      names.add(client.servername);
      const server = net.connect(redis.port, '127.0.0.1').on('error', () => {});
      client
        .on('error', () => {})
        .pipe(server)
        .pipe(client);
    });
    await using front = await listen(terminator, 'rediss');
    await push(redis.url, failing(503));
    const env = { NODE_EXTRA_CA_CERTS: scratch().write('ca.pem', identity.cert) };
    await allGet([replicaOf(front.url.replace('127.0.0.1', 'localhost'), { env })], 503);
    expect([...names]).toEqual(['localhost']);
  });
});
