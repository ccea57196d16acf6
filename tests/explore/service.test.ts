import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { chromiumPath, launchChromium } from '../support/chromium.ts';
import { pgClient } from '../support/links.ts';
import { mishap, scratch, start, TESTS } from '../support/processes.ts';
import { freePort, redisPath } from '../support/redis.ts';
import { initdbPath, usePostgres, useRedis } from '../support/use-databases.ts';

const cwd = join(TESTS, '../examples/service');

describe.skipIf(!redisPath || !initdbPath || !chromiumPath)(
  'the example service',
  { timeout: 400_000 },
  () => {
    const [cache, database] = [useRedis(), usePostgres()];

    async function explored(twin) {
      await (await pgClient(database.port)).query('create table if not exists orders (id serial)');
      const env = {
        DATABASE_URL: `postgres://postgres@127.0.0.1:${database.port}`,
        REDIS_URL: `redis://127.0.0.1:${cache.port}`,
        PORT: await freePort(),
        CATALOG_PORT: await freePort(),
        PAYMENTS_PORT: await freePort(),
      };
      await start(process.execPath, ['upstream.js'], { cwd, env }).printed(/listening/);
      const report = join(scratch().folder, 'map.html');
      const flags = [
        '--faults',
        'truncated,503,READONLY',
        '--report',
        report,
        '--reset',
        './reset.sh',
      ];
      const serve = `"${process.execPath}" server.js ${twin}`;
      return {
        report,
        ...(await mishap(['explore', ...flags, '--serve', serve, '--', './smoke.sh'], { cwd, env })
          .done),
      };
    }

    it('has four bugs, which the map shows', async () => {
      const { code, stdout, report } = await explored('buggy');
      const found = [...stdout.matchAll(/^([\w-]+): .*?^ {2}endpoint +(.*?)$/gms)].map(
        ([, verdict, endpoint]) => `${verdict} ${endpoint}`,
      );
      expect([code, found.sort()], stdout).toEqual([
        1,
        [
          'crashed POST /ratings',
          'not-recovered GET /products',
          'not-recovered POST /orders',
          'unanswered GET /invoice',
        ],
      ]);

      await using browser = await launchChromium();
      const page = await browser.newPage();
      await page.goto(pathToFileURL(report).href);
      expect(await page.locator('.map thead b').allTextContents()).toEqual([
        'redis',
        'http',
        'postgres',
        'http',
      ]);
      const worst = (endpoint) =>
        page.locator('.map tr', { hasText: endpoint }).locator('strong').allTextContents();
      expect(await Promise.all(['/products', '/invoice', '/ratings'].map(worst))).toEqual([
        ['unaffected', 'stays down'],
        ['hangs'],
        ['dies'],
      ]);
    });

    it('has a twin with no finding', async () => {
      const { code, stdout } = await explored('mended');
      expect([code, stdout]).toEqual([0, expect.stringMatching(/No findings.* 0 not fired/)]);
    });
  },
);
