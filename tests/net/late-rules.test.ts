import { once } from 'node:events';
import { connect } from 'node:net';
import { latency, rule, scenario } from '@mishap/core';
import { patchNet, postgres, postgresError, redis, redisError, redisNil } from '@mishap/node/net';
import * as fc from 'fast-check';
import Cursor from 'pg-cursor';
import { describe, expect, it } from 'vitest';
import {
  command,
  dial,
  host,
  ioredis,
  outcome,
  pgClient,
  pgJs,
  serve,
  warnings,
} from '../support/links.ts';
import { eventually } from '../support/processes.ts';
import { redisPath } from '../support/redis.ts';
import { initdbPath, usePostgres, useRedis } from '../support/use-databases.ts';

const OOM = { message: expect.stringMatching(/^OOM /) };
const refuseSets = () => [rule(redis({ command: 'SET' }), redisError('OOM'))];

describe('a rule that is added while a connection is busy', () => {
  describe.skipIf(!redisPath)('with Redis', () => {
    const server = useRedis();

    it('answers in order, behind the replies that are owed', async () => {
      const chaos = scenario([]);
      using _ = patchNet(chaos);
      const client = ioredis(server.port);
      await client.set('large', 'é'.repeat(50_000));
      const counts = await Promise.all(Array.from({ length: 500 }, () => client.incr('owed')));
      const owed = [client.blpop('queue', 0), client.strlen('large')];
      chaos.setRules(refuseSets());
      const later = [client.set('owed', 0), client.get('owed')].map(outcome);
      await ioredis(server.port).rpush('queue', 'job');
      expect([counts.at(-1), ...(await Promise.all(owed))]).toEqual([500, ['queue', 'job'], 1e5]);
      expect(await Promise.all(later)).toMatchObject([OOM, { value: '500' }]);
    });

    it('strikes only its own command after thousands that overlapped', async () => {
      const chaos = scenario([]);
      using _ = patchNet(chaos);
      const client = ioredis(server.port);
      const wrong = [];
      let turn = 0;
      async function caller(name) {
        while (++turn < 4000) {
          const value = 'é'.repeat(turn % 100 === 0 ? turn : turn % 7) + turn;
          const given = turn % 2 ? value : Buffer.from(value);
          if (turn === 3900) chaos.setRules(refuseSets());
          const isRefused = turn >= 3900;
          const [set, echo] = await Promise.all(
            [client.set(name, given), client.echo(given)].map(outcome),
          );
          if (echo.value !== value || (set.value === 'OK') === isRefused) wrong.push([set, echo]);
        }
      }
      await Promise.all([...'abcde'].map(caller));
      expect([wrong, chaos.stats()[0].injected]).toEqual([[], 100]);
    });

    it('dooms a transaction that was open already', async () => {
      const chaos = scenario([]);
      using _ = patchNet(chaos);
      const client = ioredis(server.port);
      await client.multi({ pipeline: false });
      await client.incr('queued');
      chaos.setRules(refuseSets());
      expect(await outcome(client.set('a', 1))).toMatchObject(OOM);
      expect((await outcome(client.exec())).message).toMatch(/^EXECABORT/);
      expect(await client.get('queued')).toBeNull();
    });

    it.for([
      ['an error', redisError('OOM'), OOM],
      ['nil', redisNil(), { value: null }],
    ])(
      'gives %s to its own command, behind replies owed from before the patch',
      async ([, effect, given]) => {
        const [client, other] = [ioredis(server.port), ioredis(server.port)];
        await Promise.all([client.mset('a', 'A', 'b', 'B', 'bad', 'kept'), other.ping()]);
        const owed = [client.blpop('queue', 0), client.incr('a').catch(String), client.get('a')];
        using _ = patchNet(scenario([rule(redis({ key: 'bad' }), effect)]));
        const later = [
          client.get('b'),
          client.getdel('bad'),
          client.getdel('bad'),
          client.get('a'),
        ].map(outcome);
        await other.rpush('queue', 'job');
        expect(await Promise.all(owed)).toEqual([
          ['queue', 'job'],
          expect.stringContaining('not an integer'),
          'A',
        ]);
        expect(await Promise.all(later)).toMatchObject([
          { value: 'B' },
          given,
          given,
          { value: 'A' },
        ]);

        // From then on it is in step, and the server hears nothing of a fault.
        await other.config('RESETSTAT');
        expect(await outcome(client.getdel('bad'))).toMatchObject(given);
        expect(await other.info('errorstats')).not.toContain('errorstat_');
        expect(await other.eval("return redis.call('GET', 'bad')", 0)).toBe('kept');
      },
    );

    it.for(['x', '+OK\r\n', '\r\n$99999999\r\n'])(
      'strikes only its own command when the patch comes inside a value of %j',
      async (text) => {
        const client = ioredis(server.port);
        const value = text.repeat(1e6 / text.length);
        await client.set('large', value);
        const owed = client.get('large');
        await once(client.stream, 'data');
        using _ = patchNet(scenario(refuseSets()));
        const later = [client.echo('one'), client.set('large', 1), client.strlen('large')];
        expect(await Promise.all(later.map(outcome))).toMatchObject([
          { value: 'one' },
          OOM,
          { value: value.length },
        ]);
        expect((await owed) === value).toBe(true);
      },
    );

    it('dooms a transaction that was open before the patch', async () => {
      const client = ioredis(server.port);
      await client.multi({ pipeline: false });
      await client.incr('queued');
      using _ = patchNet(scenario(refuseSets()));
      expect(await outcome(client.set('a', 1))).toMatchObject(OOM);
      expect((await outcome(client.exec())).message).toMatch(/^EXECABORT/);
      expect(await client.get('queued')).toBeNull();
    });

    it('discards a transaction that was open before the patch, when its EXEC fails', async () => {
      const client = ioredis(server.port);
      await client.multi({ pipeline: false });
      await client.incr('queued');
      using _ = patchNet(scenario([rule(redis({ command: 'EXEC' }), redisError('OOM'))]));
      expect((await outcome(client.exec())).message).toMatch(/^EXECABORT/);
      expect(await client.get('queued')).toBeNull();
    });

    it('takes a command with the name of a TCP call for a command', async () => {
      using _ = patchNet(scenario([rule(redis(), latency(1))]));
      const client = ioredis(server.port);
      const results = await Promise.all(
        ['CONNECT', 'SEND', 'PING'].map((name) => outcome(client.call(name))),
      );
      const unknown = { message: expect.stringMatching(/^ERR unknown command/) };
      expect(results).toMatchObject([unknown, unknown, { value: 'PONG' }]);
    });
  });

  describe.skipIf(!initdbPath)('with Postgres', () => {
    const server = usePostgres();

    it('knows the statements that were prepared, and waits for those under way', async () => {
      const said = warnings();
      const chaos = scenario([]);
      using _ = patchNet(chaos);
      const client = await pgClient(server.port);
      const sql = pgJs(server.port);
      const named = () => client.query({ name: 'one', text: 'select 1 as one' });
      const one = () => sql`select 1 as one`.execute();
      const slow = () => sql`select 2 as n, pg_sleep(0.05)`.execute();
      for (const prepare of [named, one, slow]) await prepare();
      const owed = slow();
      await new Promise(setImmediate).then(() => new Promise(setImmediate));
      chaos.setRules([rule(postgres({ sql: 'select 1 *' }), postgresError('57014'))]);
      const failed = await Promise.all([one(), named()].map(outcome));
      expect(failed).toMatchObject([{ code: '57014' }, { code: '57014' }]);
      expect([(await owed)[0].n, said]).toEqual([2, []]);
    });

    it('fails its own statement, behind one that was under way before the patch', async () => {
      const [holder, sql] = [await pgClient(server.port), pgJs(server.port)];
      await holder.query('select pg_advisory_lock(1)');
      const owed = sql.unsafe('select 1 as n, pg_advisory_lock(1)').execute();
      const failed = outcome(sql.unsafe('select 1 / 0').execute());
      await eventually(
        async () => (await holder.query('select from pg_locks where not granted')).rowCount,
      ).toBe(1);
      const chaos = scenario([rule(postgres({ sql: 'select 2 *' }), postgresError('57014'))]);
      using _ = patchNet(chaos);
      const later = [2, 3].map((n) => outcome(sql.unsafe(`select ${n} as n`)));
      await eventually(() => chaos.journal()).toHaveLength(1);
      await holder.query('select pg_advisory_unlock(1)');
      expect([await owed, await failed]).toMatchObject([[{ n: 1 }], { code: '22012' }]);
      expect(await Promise.all(later)).toMatchObject([{ code: '57014' }, { value: [{ n: 3 }] }]);
    });

    it('fails only its own statement when the patch comes inside a row', async () => {
      const socket = connect(server.port, host);
      await once(socket, 'connect');
      const sql = pgJs(server.port, { socket: () => socket });
      await sql.unsafe('select 1');
      const owed = sql.unsafe("select repeat('D', 1000000) as text").execute();
      await once(socket, 'data');
      using _ = patchNet(scenario([rule(postgres({ sql: 'select 2 *' }), postgresError('57014'))]));
      const later = [2, 3].map((n) => outcome(sql.unsafe(`select ${n} as n`)));
      expect(await Promise.all(later)).toMatchObject([{ code: '57014' }, { value: [{ n: 3 }] }]);
      expect((await owed)[0].text === 'D'.repeat(1e6)).toBe(true);
    });

    it.for(['read', 'close'])(
      'picks up a connection whose open cursor goes on with %s()',
      async (next) => {
        warnings();
        const client = await pgClient(server.port);
        const cursor = client.query(new Cursor('select generate_series(1, 3)'));
        await cursor.read(1);
        using _ = patchNet(scenario([rule(postgres({ sql: 'select 2' }), postgresError('57014'))]));
        if (next === 'read') expect(await cursor.read(1)).toEqual([{ generate_series: 2 }]);
        await cursor.close();
        expect(await outcome(client.query('select 2'))).toMatchObject({ code: '57014' });
      },
    );
  });

  it('loses and repeats no byte, wherever in a command or a reply it comes', async () => {
    const requests = command('GET', 'a') + command('GET', 'b');
    const replies = '-LOADING not yet\r\n$5\r\nhello\r\n';
    const cut = (text) => fc.integer({ min: 1, max: text.length - 1 });
    const property = fc.asyncProperty(
      cut(requests),
      cut(replies),
      fc.boolean(),
      async (sent, answered, isOneWrite) => {
        const chaos = scenario([]);
        using _ = patchNet(chaos);
        const far = Promise.withResolvers();
        let heard = '';
        const { port } = await serve((socket) =>
          far.resolve(
            socket.setNoDelay().on('data', (bytes) => {
              heard += bytes;
            }),
          ),
        );
        const { socket, read } = await dial(port, { noDelay: true });
        const first = command('GET', 'first') + command('GET', 'second');
        socket.write(first);
        socket.write(requests.slice(0, sent));
        (await far.promise).write(replies.slice(0, answered));
        await expect.poll(() => socket._handle.bytesRead, { interval: 1 }).toBe(answered);

        chaos.setRules([rule(redis({ command: 'SET' }), redisError('OOM', 'full'))]);
        const rest = [requests.slice(sent), command('SET', 'c', '1')];
        for (const text of isOneWrite ? [rest.join('')] : rest) socket.write(text);
        await expect.poll(() => heard, { interval: 1 }).toBe(first + requests);
        (await far.promise).write(replies.slice(answered) + replies);
        const expected = `${replies}${replies}-OOM full\r\n`;
        expect(await read(expected.length)).toBe(expected);
      },
    );
    await fc.assert(property, { seed: 15, numRuns: 60 });
  });
});
