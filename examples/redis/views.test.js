import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { patchNet, redis } from 'mishap/net';
import { explore } from 'mishap/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { countView, recordView } from './views.js';

const hasRedis = !spawnSync('redis-server', ['--version']).error;

describe.skipIf(!hasRedis && !process.env.CI)('one view of a page', () => {
  let folder;
  let server;
  let client;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'redis-'));
    const path = join(folder, 'socket');
    server = spawn('redis-server', ['--port', '0', '--unixsocket', path, '--save', '']);
    client = new Redis({ path, retryStrategy: () => 5, maxRetriesPerRequest: null }).on(
      'error',
      () => {},
    );
    await new Promise((resolve) => client.once('ready', resolve));
  });

  afterAll(async () => {
    client.disconnect();
    server.kill();
    await once(server, 'close');
    rmSync(folder, { recursive: true });
  });

  /** An error is fine. A wrong count is not. */
  const countsOnce = (count) =>
    explore(
      async (chaos) => {
        await client.flushall();
        patchNet(chaos);
        const app = client.duplicate().on('error', () => {});
        const views = await count(app, 'home', 'view-1').catch(() => 1);
        app.disconnect();
        expect(views).toBe(1);
      },
      { match: redis({ key: 'view*' }), depth: 1 },
    );

  it('is counted twice by INCR, when the reply is lost', async () => {
    await expect(countsOnce(countView)).rejects.toThrow(
      /lost-response on redis localhost INCR views:\*.*expected 2 to be 1/s,
    );
  });

  it('is counted once by a set, under every fault', async () => {
    expect(await countsOnce(recordView)).toEqual({ runs: 10, complete: true });
  });
});
