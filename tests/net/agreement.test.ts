// Whatever the faults, and whenever the patch comes, what the server has stored agrees with what the client was told.
import {
  afterResponse,
  crash,
  latency,
  rule,
  scenario,
  slice,
  truncate,
  withProbability,
} from '@mishap/core';
import { patchNet, postgres, postgresError, redis, redisError, redisNil } from '@mishap/node/net';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ioredis, outcome, pgClient, pgJs, warnings } from '../support/links.ts';
import { eventually } from '../support/processes.ts';
import { redisPath } from '../support/redis.ts';
import { initdbPath, usePostgres, useRedis } from '../support/use-databases.ts';

const RUNS = { seed: 26, numRuns: 60 };

const HARMLESS = {
  delay: latency(1),
  pieces: slice({ bytes: 5 }),
  late: afterResponse(latency(1)),
};
const BREAKING = { crash: crash('reset'), lost: afterResponse(crash()), cut: truncate(3) };

/** Some of the effects, some of the kinds of call, and the calls before which the patch and its rule come. */
const plans = (errors, kinds) =>
  fc.record({
    seed: fc.nat(),
    effects: fc
      .tuple(
        fc.shuffledSubarray(Object.keys({ ...HARMLESS, ...errors }), { minLength: 2 }),
        fc.subarray(Object.keys(BREAKING), { maxLength: 1 }),
      )
      .map(([some, breaking]) => [...breaking, ...some]),
    kinds: fc.array(fc.constantFrom(...Object.keys(kinds)), { minLength: 6, maxLength: 12 }),
    patchAt: fc.integer({ min: -1, max: 3 }),
    ruleAfter: fc.nat(2),
  });

/** Sends all the calls while the first is still blocked. `connect` gives the client and what unblocks it. */
async function play({ seed, effects, kinds, patchAt, ruleAfter }, match, errors, connect, call) {
  const chaos = scenario([], { seed });
  const all = { ...HARMLESS, ...errors, ...BREAKING };
  const gated = effects.map((name) => withProbability(name in BREAKING ? 0.08 : 0.2, all[name]));
  using patches = new DisposableStack();
  if (patchAt < 0) patches.use(patchNet(chaos));
  const { client, blocked, unblock } = await connect();
  const told = [];
  for (const [i, kind] of kinds.entries()) {
    if (i === patchAt) patches.use(patchNet(chaos));
    if (i === Math.max(0, patchAt) + ruleAfter) chaos.setRules([rule(match, ...gated)]);
    told.push(call(client, kind, i));
    // postgres.js writes in a turn of its own.
    await new Promise(setImmediate).then(() => new Promise(setImmediate));
  }
  await unblock();
  return { first: await blocked, told: await Promise.all(told) };
}

describe.skipIf(!redisPath)('Redis', () => {
  const server = useRedis();
  const ERRORS = {
    refusal: redisError('OOM'),
    error: redisError('WRONGTYPE'),
    nil: redisNil(),
    'late error': afterResponse(redisError('OOM')),
    'late nil': afterResponse(redisNil()),
  };
  /** Each gives an `[error, value]` for each key that it writes. A value says that it was written. */
  const KINDS = {
    one: async (client, key) => [[null, await client.incrby(key, 7)]],
    unlessTaken: async (client, key) => [[null, await client.set(key, 7, 'NX')]],
    transaction: (client, key, other) => client.multi().incrby(key, 7).set(other, 7, 'NX').exec(),
  };

  it('has stored just the writes that it has acknowledged', async () => {
    warnings();
    const control = ioredis(server.port);
    const seen = new Set();
    const property = fc.asyncProperty(plans(ERRORS, KINDS), async (plan) => {
      let client;
      async function connect() {
        await control.flushall();
        client = ioredis(server.port, { connectionName: 'app' });
        await client.ping();
        const blocked = outcome(client.blpop('queue', 0));
        return { client, blocked, unblock: () => control.rpush('queue', 'job') };
      }
      const { first, told } = await play(
        plan,
        redis({ command: ['INCRBY', 'SET', 'EXEC'] }),
        ERRORS,
        connect,
        (client, kind, i) => outcome(KINDS[kind](client, `a${i}`, `b${i}`)),
      );
      client.disconnect();
      await eventually(() => control.client('LIST')).not.toContain('name=app');
      expect(first).toEqual({ value: ['queue', 'job'] });
      for (const [i, { message, value }] of told.entries()) {
        const stored = await control.mget(`a${i}`, `b${i}`);
        // A connection that breaks tells nothing.
        const isOpen = /connection/i.test(message);
        const results = value?.every(([error]) => !error) ? 'results' : 'partial';
        seen.add(isOpen ? 'broken' : value ? results : 'refused');
        if (isOpen) expect(plan.effects[0]).toBeOneOf(Object.keys(BREAKING));
        else expect(stored).toEqual([0, 1].map((n) => (value?.[n]?.[1] ? '7' : null)));
      }
    });
    await fc.assert(property, RUNS);
    expect(seen).toEqual(new Set(['results', 'partial', 'refused', 'broken']));
  });
});

describe.skipIf(!initdbPath)('Postgres', () => {
  const server = usePostgres();
  const ERRORS = {
    error: postgresError('40001'),
    'late error': afterResponse(postgresError('40P01')),
  };
  const insert = (n) => `insert into log values (${n})`;
  /** The queries of each, which are sent without waiting. A list is a prepared one. */
  const KINDS = {
    one: (n) => [insert(n)],
    several: (n) => [`${insert(n)}; ${insert(n + 1)}`],
    transaction: (n) => [`begin; ${insert(n)}`, [insert(n + 1)], 'commit'],
    prepared: (n) => [`begin; ${insert(n)}`, ['select 1'], insert(n + 1), ['commit']],
    undone: (n) => [`begin; ${insert(n)}`, insert(n + 1), 'rollback'],
    savepoint: (n) => [
      `begin; ${insert(n)}`,
      `savepoint a; ${insert(n + 1)}`,
      'rollback to a',
      'commit',
    ],
  };
  /** Which of the two rows stay, if the last query succeeds. */
  const KEPT = { one: [0], undone: [], savepoint: [0] };

  it('has stored just the rows whose commit it has acknowledged', async () => {
    warnings();
    const control = await pgClient(server.port);
    await control.query('create table log (n int)');
    const seen = new Set();
    const count = (from) => async () => (await control.query(`select from ${from}`)).rowCount;
    const property = fc.asyncProperty(plans(ERRORS, KINDS), async (plan) => {
      let sql;
      async function connect() {
        await control.query('delete from log; select pg_advisory_lock(1)');
        sql = pgJs(server.port, { fetch_types: false, connection: { application_name: 'app' } });
        await sql.unsafe('select 1');
        const blocked = outcome(
          sql.unsafe('select 7 as n from pg_advisory_xact_lock(1)').execute(),
        );
        await eventually(count('pg_locks where not granted')).toBe(1);
        return {
          client: sql,
          blocked,
          unblock: () => control.query('select pg_advisory_unlock(1)'),
        };
      }
      const run = (client, query) =>
        outcome(
          client.unsafe(`${query}`, [], { prepare: true, simple: !Array.isArray(query) }).execute(),
        );
      const match = postgres({ sql: /^(?!select pg_advisory)/ });
      const { first, told } = await play(plan, match, ERRORS, connect, (client, kind, i) =>
        Promise.all(KINDS[kind](10 * i).map((query) => run(client, query))),
      );
      await sql.end({ timeout: 0 });
      await eventually(count("pg_stat_activity where application_name = 'app'")).toBe(0);
      expect(first).toMatchObject({ value: [{ n: 7 }] });
      const { rows } = await control.query('select n from log order by n');
      for (const [i, results] of told.entries()) {
        const { name, code, value } = results.at(-1);
        seen.add(name === 'Error' ? name : (code ?? value.command ?? 'several'));
        // A connection that breaks tells nothing, and the client sends the rest on another.
        if (results.some((one) => one.name === 'Error')) break;
        const stored = rows.map(({ n }) => n - 10 * i).filter((n) => n === 0 || n === 1);
        const isKept = value && value.command !== 'ROLLBACK';
        expect([i, stored]).toEqual([i, isKept ? (KEPT[plan.kinds[i]] ?? [0, 1]) : []]);
      }
    });
    await fc.assert(property, { ...RUNS, numRuns: 40 });
    expect([...seen]).toEqual(expect.arrayContaining(['COMMIT', 'ROLLBACK', '40001', 'Error']));
  });
});
