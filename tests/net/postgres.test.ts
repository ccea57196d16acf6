import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import {
  afterResponse,
  all,
  crash,
  every,
  hang,
  jitter,
  method,
  nth,
  rule,
  scenario,
  slice,
  times,
  withProbability,
} from '@mishap/core';
import { patchNet, postgres, postgresError, tcp } from '@mishap/node/net';
import { startServer } from '@mishap/proxy';
import pg from 'pg';
import copy from 'pg-copy-streams';
import Cursor from 'pg-cursor';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import {
  applying,
  dial,
  host,
  outcome,
  PLACES,
  pgClient,
  pgJs,
  warnings,
} from '../support/links.ts';
import { eventually, start } from '../support/processes.ts';
import { initdbPath, psqlPath, usePostgres } from '../support/use-databases.ts';

/** Delays, or cuts the reply in pieces, at random. Neither may change what the client is told. */
const shaken = (match = postgres()) =>
  rule(
    match,
    withProbability(0.4, jitter(0, 4)),
    withProbability(0.3, slice({ bytes: 7 })),
    withProbability(0.3, afterResponse(jitter(0, 4))),
  );

describe.skipIf(!initdbPath)('Postgres', () => {
  const server = usePostgres();
  let control;
  const rows = async (table = 'log') =>
    (await control.query(`table ${table} order by 1`)).rows.map(({ n }) => n);
  beforeEach(async () => {
    control = await pgClient(server.port);
    await control.query(`
      select pg_terminate_backend(pid) from pg_stat_activity where pid <> pg_backend_pid() and datname = 'postgres';
      drop table if exists log, account;
      create table log (n int);
      create table account as select 1 as id, 0 as n union select 2, 0`);
  });

  /** Each gives a function that runs a statement on one connection. */
  const CLIENTS = {
    async 'pg, simple'(port) {
      const client = await pgClient(port);
      return (sql) => client.query(sql);
    },
    async 'pg, prepared'(port) {
      const client = await pgClient(port);
      return (sql) => client.query({ name: sql.slice(0, 60), text: sql });
    },
    async 'postgres.js'(port) {
      const connection = await pgJs(port).reserve();
      return (sql) => connection.unsafe(sql, [], { prepare: true, simple: false });
    },
  };

  const UPDATE = 'update account set n = n + 1 where id = 1';
  const waitsForLock = () =>
    eventually(
      async () => (await control.query('select from pg_locks where not granted')).rowCount,
    ).toBe(1);

  /** Each makes UPDATE fail for real, given the function that runs it. */
  const REAL = {
    async 40001(update) {
      await control.query('update account set n = 0');
      return update();
    },
    async '40P01'(update, run) {
      await run('select from account where id = 2 for update');
      const rival = await pgClient(server.port);
      await rival.query(
        "set deadlock_timeout = '1h'; begin; select from account where id = 1 for update",
      );
      const blocked = rival.query('select from account where id = 2 for update; rollback');
      await waitsForLock();
      return update().finally(() => blocked);
    },
    async '57P01'(update) {
      const rival = await pgClient(server.port);
      await rival.query('begin; lock account');
      const result = update();
      await waitsForLock();
      await control.query('select pg_terminate_backend(pid) from pg_locks where not granted');
      return result.finally(() => rival.query('rollback'));
    },
  };

  describe.for(Object.keys(PLACES))('%s', (place) => {
    const apply = applying(place, 'postgres', server);

    describe.for(Object.keys(CLIENTS))('through %s', (client) => {
      it.for(Object.keys(REAL))(
        '%s is as the real error, and so is the transaction after it',
        async (code) => {
          async function transact(port, fail) {
            const run = await CLIENTS[client](port);
            await run('begin isolation level repeatable read');
            await run('insert into log values (1)');
            const failure = await fail(() => outcome(run(UPDATE)), run);
            if (failure.severity === 'FATAL') return [failure, await rows()];
            const after = await outcome(run('insert into log values (2)'));
            const { command } = await run('commit');
            await run(UPDATE.replace('n + 1', '0'));
            return [failure, after, command, await rows()];
          }
          const real = await transact(server.port, REAL[code]);
          expect(real[0].code).toBe(code);
          const { port } = await apply(rule(postgres({ sql: UPDATE }), postgresError(code)));
          expect(await transact(port, (update) => update())).toEqual(real);
        },
      );

      it('rolls back a COMMIT that fails, and runs the same statements again', async () => {
        const { port } = await apply(
          rule(postgres({ sql: 'commit' }), times(1, postgresError('40001'))),
          rule(postgres({ sql: 'insert *' }), nth(2, postgresError('40P01'))),
        );
        const run = await CLIENTS[client](port);
        const results = [];
        for (let i = 0; i < 3; i++) {
          await run('begin');
          results.push(
            (await outcome(run('insert into log values (1)').then(() => run('commit')))).code,
            await rows(),
          );
          if (i === 1) await run('rollback');
        }
        expect(results).toEqual(['40001', [], '40P01', [], undefined, [1]]);
      });
    });

    it('stores exactly the transactions that the client was told of, under errors on any statement', async () => {
      const { port } = await apply(
        rule(
          all(postgres(), method('BEGIN', 'INSERT', 'SAVEPOINT', 'COMMIT', 'ROLLBACK')),
          withProbability(0.15, postgresError('40001')),
          jitter(0, 2),
        ),
      );
      const pool = new pg.Pool({ host, port, user: 'postgres', max: 3 }).on('error', () => {});
      onTestFinished(() => pool.end());
      const told = await Promise.all(
        Array.from({ length: 50 }, async (_, n) => {
          const client = await pool.connect();
          try {
            await client.query('BEGIN');
            await client.query('INSERT INTO log VALUES ($1)', [n]);
            return (await client.query('COMMIT')).command === 'COMMIT' ? n : [];
          } catch {
            await outcome(client.query('ROLLBACK'));
            return [];
          } finally {
            client.release();
          }
        }),
      );
      expect(told.flat().length).toBeGreaterThan(15);
      expect(told.flat().length).toBeLessThan(45);
      expect(await rows()).toEqual(told.flat());
    });

    it('recovers at a savepoint', async () => {
      const { port } = await apply(
        rule(postgres({ sql: 'insert *' }), nth(2, postgresError('23505', 'duplicate key'))),
      );
      await pgJs(port).begin(async (sql) => {
        await sql`insert into log values (${1})`;
        expect(
          await outcome(sql.savepoint((inner) => inner`insert into log values (${2})`)),
        ).toMatchObject({ code: '23505', message: 'duplicate key' });
        await sql`insert into log values (${3})`;
      });
      expect(await rows()).toEqual([1, 3]);
    });

    it('keeps the order of pipelined prepared statements, and knows their SQL when it is not sent again', async () => {
      const { port, chaos } = await apply(
        rule(postgres({ sql: 'insert *' }), every(3, postgresError('40001')), jitter(0, 3)),
        shaken(),
      );
      const sql = pgJs(port);
      const calls = Array.from({ length: 30 }, (_, n) => [
        sql`insert into log values (${n}) returning n`,
        sql`select ${n}::int as n`,
      ]);
      const results = await Promise.all(calls.flat().map(outcome));
      expect(results.map(({ value, code }) => code ?? value[0].n)).toEqual(
        calls.flatMap((_, n) => [n % 3 === 2 ? '40001' : n, n]),
      );
      expect(chaos.stats()[0].matched).toBe(30);
    });

    it('fails the rest of a batch that shares one Sync, as the server does', async () => {
      const message = (type, body) =>
        Buffer.concat([
          Buffer.from(type),
          Buffer.from([0, 0, 0, body.length + 4]),
          Buffer.from(body),
        ]);
      const statement = (sql) => [
        message('P', `\0${sql}\0\0\0`),
        message('B', '\0'.repeat(8)),
        message('E', '\0'.repeat(5)),
      ];
      async function batch(port, second) {
        const peer = await dial(port);
        peer.socket.write(message('', '\0\x03\0\0user\0postgres\0\0'));
        await eventually(() => peer.text).toMatch(/Z\0\0\0.I$/);
        peer.text = '';
        const statements = [
          'insert into log values (1)',
          second,
          'insert into log values (3)',
        ].flatMap(statement);
        peer.socket.write(
          Buffer.concat([...statements, message('S', ''), message('Q', 'select 4\0')]),
        );
        await eventually(() => peer.text).toMatch(/SELECT 1\0Z\0\0\0.I$/);
        return [peer.text.match(/INSERT 0 1|SERROR|SELECT 1|Z\0\0\0.I/g), await rows()];
      }
      const real = await batch(server.port, 'select 1/0');
      const { port } = await apply(
        rule(postgres({ sql: 'select 2' }), postgresError('22012')),
        shaken(),
      );
      expect(await batch(port, 'select 2')).toEqual(real);
    });

    it.for(['postgres', 'tcp'])(
      'carries COPY and cursors under a %s rule, and fails a COPY before its data',
      async (protocol) => {
        const { port } = await apply(
          rule(postgres({ sql: 'copy account *' }), postgresError('53100')),
          shaken(protocol === 'tcp' ? tcp(`*:${server.port}`) : postgres()),
        );
        const client = await pgClient(port);
        const numbers = Array.from({ length: 60 }, (_, n) => n);
        const lines = numbers.map((n) => `${n}\n`);
        await pipeline(Readable.from(lines), client.query(copy.from('copy log from stdin')));
        expect(
          await outcome(
            pipeline(Readable.from(['3\t3\n']), client.query(copy.from('copy account from stdin'))),
          ),
        ).toMatchObject({ code: '53100' });
        expect(await text(client.query(copy.to('copy log to stdout')))).toBe(lines.join(''));
        const cursor = client.query(new Cursor('select n from log where n < $1', [50]));
        const pages = [await cursor.read(20), await cursor.read(20), await cursor.read(20)];
        await cursor.close();
        expect(pages.flat().map(({ n }) => n)).toEqual(numbers.slice(0, 50));
        const sql = pgJs(port);
        await pipeline(Readable.from(lines), await sql`copy log from stdin`.writable());
        expect(await sql`select count(*)::int as n from log`).toMatchObject([{ n: 120 }]);
      },
    );

    it('ends a reply for the effects where the server asks for a password or for data', async () => {
      await control.query(
        "drop role if exists eve; create role eve superuser login password 'secret'",
      );
      const read = [];
      const when = async (reply) => void read.push((await reply.text())[0]);
      const { port } = await apply(rule(postgres(), afterResponse(crash(), { when })));
      const client = await pgClient(port, { user: 'eve', password: 'secret' });
      const copyIn = (line) =>
        outcome(pipeline(Readable.from([line]), client.query(copy.from('copy log from stdin'))));
      expect([(await copyIn('x\n')).code, (await copyIn('1\n')).code]).toEqual([
        '22P02',
        undefined,
      ]);
      expect(read).toEqual(['R', 'G', 'G']);
      expect(await rows()).toEqual([1]);
    });

    it('fails a statement with a large parameter, and goes on', async () => {
      const { port } = await apply(
        rule(postgres({ sql: 'insert *' }), times(1, postgresError('53200'))),
      );
      const client = await pgClient(port);
      const insert = () =>
        outcome(client.query('insert into log values (length($1))', ['x'.repeat(3_000_000)]));
      expect([(await insert()).code, (await insert()).code, await rows()]).toEqual([
        '53200',
        undefined,
        [3_000_000],
      ]);
    });

    it('lets a notification by while a statement is held', async () => {
      const { port } = await apply(rule(postgres({ sql: 'select 1' }), hang()));
      const client = await pgClient(port);
      await client.query('listen news');
      outcome(client.query('select 1'));
      const heard = once(client, 'notification');
      await control.query("notify news, 'hello'");
      expect(await heard).toMatchObject([{ payload: 'hello' }]);
    });

    it('refuses a session as a full server does', async () => {
      const { port } = await apply(
        rule(all(postgres(), method('STARTUP')), times(1, postgresError('53300'))),
      );
      expect(await outcome(pgClient(port))).toMatchObject({
        code: '53300',
        severity: 'FATAL',
        message: 'sorry, too many clients already',
      });
      expect((await (await pgClient(port)).query('select 1')).rowCount).toBe(1);
    });

    it('loses the reply to a COMMIT that the server has made, but never denies one', async () => {
      const said = warnings();
      const { port } = await apply(
        rule(postgres({ sql: 'commit' }), afterResponse(crash())),
        rule(postgres({ sql: 'end' }), afterResponse(postgresError('57P01'))),
      );
      const client = await pgClient(port);
      const results = [];
      for (const word of ['end', 'commit']) {
        await client.query('begin; insert into log values (1)');
        results.push((await outcome(client.query(word))).code);
      }
      expect([results, await rows()]).toEqual([
        [undefined, 'ECONNRESET'],
        [1, 1],
      ]);
      expect(said).toEqual([expect.stringContaining('had already run it')]);
    });

    it('keeps literals and parameters out of the journal', async () => {
      const { port, chaos } = await apply(rule(postgres({ sql: 'select *' }), () => {}));
      const client = await pgClient(port);
      await client.query(
        "/* secret */ SELECT 'it''s secret', 1815,\n  $q$secret$q$, E'\\'secret' -- secret",
      );
      await client.query('select $1::text, n from log where n in (1815, 2)', ['secret']);
      await outcome(client.query('select 1815/0'));
      // pg rejects at the error, but the reply goes on until the server is ready again.
      await client.query('reset all');
      expect(chaos.journal()).toMatchObject([
        { protocol: 'postgres', method: 'SELECT', path: 'SELECT ?, E?' },
        { path: 'select $1::text, n from log where n in (?)', error: undefined },
        { path: 'select ?/?', error: '22012', injected: false },
      ]);
    });
  });

  it('is read above the TLS that a client starts on its open connection', async () => {
    const said = warnings();
    using _ = patchNet(
      scenario([
        rule(postgres({ sql: 'insert *' }), every(2, postgresError('40001'))),
        shaken(tcp()),
      ]),
    );
    const ssl = { ca: server.certificate };
    for (const insert of [await pgClient(server.port, { ssl }), pgJs(server.port, { ssl })].map(
      (one) => (sql) => (one.query ?? one.unsafe).call(one, sql),
    )) {
      expect((await outcome(insert('insert into log values (1)'))).code).toBeUndefined();
      expect((await outcome(insert('insert into log values (2)'))).code).toBe('40001');
    }
    expect([await rows(), said]).toEqual([[1, 1], []]);
  });

  it('strikes a pool that was open before the patch, and says which statements it cannot know', async () => {
    const said = warnings();
    const client = await pgClient(server.port);
    const prepared = { name: 'one', text: 'select 1' };
    await client.query(prepared);
    using _ = patchNet(scenario([rule(postgres({ sql: 'select *' }), postgresError('57014'))]));
    expect((await client.query(prepared)).rowCount).toBe(1);
    expect(said).toEqual([expect.stringContaining('prepared before Mishap met the connection')]);
    expect(await outcome(client.query('select $1::int', [1]))).toMatchObject({ code: '57014' });
  });

  it.for([
    ['in the clear', '', {}, 'prefer'],
    ['with TLS to the upstream', '?sslmode=require', {}, 'prefer'],
    ['with TLS to the client', '', { tls: 'self-signed' }, 'require'],
    [
      'with TLS on both sides',
      '?sslmode=require',
      { tls: 'self-signed' },
      'require channel_binding=disable',
    ],
  ])('works for psql with a password through the proxy, %s', async ([, query, options, mode]) => {
    await control.query(
      "drop role if exists ada; create role ada superuser login password 'lovelace'",
    );
    const chaos = scenario([rule(postgres({ sql: 'commit' }), times(1, postgresError('40001')))]);
    await using proxy = await startServer(chaos, {
      upstream: `postgres://${host}:${server.port}${query}`,
      ...options,
    });
    const psql = start(psqlPath, [
      '-XAtq',
      `host=${host} port=${proxy.port} user=ada password=lovelace dbname=postgres sslmode=${mode}`,
    ]);
    psql.child.stdin.end(
      'begin; insert into log values (1); commit;\ncopy log from stdin;\n2\n\\.\ntable log;\nselect ssl from pg_stat_ssl where pid = pg_backend_pid();',
    );
    expect(await psql.done).toMatchObject({
      stdout: `2\n${query ? 't' : 'f'}\n`,
      stderr: 'ERROR:  could not serialize access due to concurrent update\n',
    });
  });
});
