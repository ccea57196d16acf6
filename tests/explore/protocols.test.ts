import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { always, any } from '@mishap/core';
import { explore } from '@mishap/explore';
import { chaosFetch } from '@mishap/fetch';
import { patchNet, postgres, redis } from '@mishap/node/net';
import { describe, expect, it } from 'vitest';
import { ioredis, outcome, pgClient } from '../support/links.ts';
import { TESTS } from '../support/processes.ts';
import { node, project } from '../support/project.ts';
import { redisPath } from '../support/redis.ts';
import { initdbPath, usePostgres, useRedis } from '../support/use-databases.ts';

describe.skipIf(!redisPath || !initdbPath)('exploring below HTTP', { timeout: 240_000 }, () => {
  const [cache, database] = [useRedis(), usePostgres()];

  describe('the function', () => {
    const counting = (count) => async (chaos) => {
      const client = ioredis(cache.port, { retryStrategy: () => 1 });
      await client.del('visits:ada');
      using _ = patchNet(chaos);
      await outcome(count(client));
      await outcome(chaosFetch(chaos, { fetch: async () => new Response(null) })('http://api/'));
      chaos.enabled = false;
      expect(Number(await client.get('visits:ada'))).toBeLessThan(2);
    };
    const incr = counting((client) => client.incr('visits:ada'));

    it('makes the same runs as ever unless match names a protocol', async () => {
      expect(await explore(incr, { depth: 1 })).toEqual({ runs: 4, complete: true });
    });

    it("finds ioredis's double INCR, and replays it from a token with no id in it", async () => {
      const error = await explore(incr, { match: redis() }).catch((caught) => caught);
      expect(error.message).toContain('lost-response on redis 127.0.0.1 INCR visits:*');
      expect(atob(error.replay.slice(8).replaceAll('_', '/').replaceAll('-', '+'))).not.toContain(
        'ada',
      );
      await expect(explore(incr, { match: redis(), replay: error.replay })).rejects.toMatchObject({
        runs: 1,
        faults: error.faults,
      });
    });

    it('tries on each call the faults that fit it', async () => {
      const safe = counting((client) =>
        client.set('visits:ada', 1).then(() => client.get('visits:ada')),
      );
      // Three for HTTP with no body, five for a write, and four for a read.
      expect(await explore(safe, { match: any(always(), redis()), depth: 1 })).toEqual({
        runs: 13,
        complete: true,
      });
    });

    it('finds a transaction that is retried after its COMMIT went through', async () => {
      const control = await pgClient(database.port);
      await control.query('create table paid (n int)');
      async function pay(chaos) {
        await control.query('delete from paid');
        const undo = patchNet(chaos);
        async function attempt() {
          const client = await pgClient(database.port);
          for (const sql of ['begin', 'insert into paid values (1)', 'commit'])
            await client.query(sql);
        }
        await attempt().catch(attempt);
        undo();
        expect((await control.query('table paid')).rowCount).toBe(1);
      }
      const { failures } = await explore(pay, { match: postgres(), depth: 1, all: true }).catch(
        (caught) => caught,
      );
      expect(failures.map(({ faults: [{ fault, path }] }) => `${fault} ${path}`)).toEqual([
        'lost-response commit',
        'truncated commit',
      ]);
    });
  });

  describe('the command', () => {
    async function explored(code, ...flags) {
      const { folder, lineAt, explore: run } = await project({ 'app.cjs': code });
      symlinkSync(join(TESTS, 'node_modules'), join(folder, 'node_modules'));
      const results = await run(flags, node('app.cjs'));
      const defects = [...(results.findings ?? []), ...(results.warnings ?? [])].map(
        ({ verdict, fault, call }) => `${verdict}: ${fault} on ${call.name}`,
      );
      return { ...results, defects, lineAt };
    }

    it('warns of a repeated INCR, and finds nothing in a client that copes', async () => {
      const { defects, code, grid } = await explored(
        `
        const client = new (require('ioredis').Redis)(${cache.port}, '127.0.0.1', { enableReadyCheck: false, commandTimeout: 5000 }).on('error', () => {});
        client.incr('visits:' + Math.random()).catch(() => {}).finally(() => client.disconnect());`,
        '--depth',
        '1',
      );
      // ioredis leaves the timeout of a greeting that was cut, which keeps the process for five seconds.
      expect([code, defects]).toEqual([
        0,
        [
          'leaked: truncated on tcp 127.0.0.1 SEND',
          'repeated: truncated on redis 127.0.0.1 INCR visits:*',
        ],
      ]);
      expect(
        grid.map(({ call, outcomes }) => [call, outcomes.map(({ fault }) => fault).join()]),
      ).toEqual([
        ['tcp 127.0.0.1 CONNECT', 'refused'],
        // The client's greeting, which is no Redis call.
        ['tcp 127.0.0.1 SEND', 'truncated,reset,lost-response,hang,stall'],
        [
          'redis 127.0.0.1 INCR visits:*',
          'truncated,reset,lost-response,hang,stall,READONLY,LOADING',
        ],
      ]);
    });

    it('skips the wait on a greeting that hangs, and takes none that ioredis makes again for abandoned', async () => {
      const { defects, code } = await explored(
        `const client = new (require('ioredis').Redis)(${cache.port}, '127.0.0.1', { enableReadyCheck: false }).on('error', () => {});
        client.get('a').catch(() => {}).finally(() => client.disconnect());`,
        '--faults',
        'truncated,reset,lost-response,hang',
        '--depth',
        '1',
      );
      expect([code, defects]).toEqual([
        0,
        ['no-timeout: hang on tcp 127.0.0.1 SEND', 'no-timeout: hang on redis 127.0.0.1 GET a'],
      ]);
    });

    it.for([
      ['', ['crashed: reset on postgres 127.0.0.1 select ?']],
      [".on('error', () => {})", []],
    ])(
      "tells a pg client with no 'error' listener from its mended twin %s",
      async ([listener, expected]) => {
        const { defects } = await explored(
          `const client = new (require('pg').Client)('postgres://postgres@127.0.0.1:${database.port}')${listener};
        client.connect().then(() => client.query('select 1')).catch(() => {}).finally(() => client.end());`,
          '--match',
          'postgres',
          '--faults',
          'reset',
        );
        expect(defects).toEqual(expected);
      },
    );

    it("names the user's line for each of two bugs that end inside pg", async () => {
      const { findings, lineAt } = await explored(
        `const pool = new (require('pg').Pool)({ connectionString: 'postgres://postgres@127.0.0.1:${database.port}', max: 1 }).on('error', () => {});
        async function unheard() {
          const client = await pool.connect();
          try { await client.query('select 1 as unheard'); } finally { client.release(); }
        }
        async function leaky() {
          const client = (await pool.connect()).on('error', () => {});
          await client.query('select 1 as leaky');
          client.release();
        }
        (async () => {
          await unheard().catch(() => {});
          await leaky().catch(() => {});
          await pool.end(); // waits
        })();`,
        ...['--match', 'postgres', '--faults', 'reset'],
      );
      expect(
        findings.map(({ verdict, lineAtFault, inLibrary }) => [
          verdict,
          lineAt(lineAtFault),
          inLibrary,
        ]),
      ).toEqual([
        ['crashed', expect.stringContaining('as unheard'), expect.stringContaining('pg')],
        ['abandoned', expect.stringContaining('// waits'), expect.stringContaining('pg-pool')],
      ]);
    });

    it("refuses the database's connect, although an earlier test's connection is kept alive", async () => {
      const { folder, explore: run } = await project({
        'a.test.cjs': `const { test } = require('node:test');
          const call = () => fetch(process.env.API).then((reply) => reply.text());
          test('first', call);
          test('second', async () => {
            await call().catch(() => {});
            const client = new (require('pg').Client)('postgres://postgres@127.0.0.1:${database.port}');
            await client.connect();
            await client.end();
          });`,
      });
      symlinkSync(join(TESTS, 'node_modules'), join(folder, 'node_modules'));
      const { counts } = await run(['--faults', 'refused'], node('--test', 'a.test.cjs'));
      expect(counts).toMatchObject({ tried: 1, failedCleanly: 1 });
    });
  });
});
