import { afterResponse, crash, latency, rule, scenario, slice, truncate } from '@mishap/core';
import { patchNet, postgres, postgresError, redis, redisError, redisNil } from '@mishap/node/net';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { ioredis, outcome, pgClient, pgJs, warnings } from '../../../../tests/support/links.ts';
import { eventually } from '../../../../tests/support/processes.ts';
import { redisPath } from '../../../../tests/support/redis.ts';
import { initdbPath, usePostgres, useRedis } from '../../../../tests/support/use-databases.ts';

function patch(...rules) {
  const chaos = scenario(rules, { seed: 1 });
  onTestFinished(patchNet(chaos));
  return chaos;
}

/** The control is a connection that Mishap has followed from its start. */
async function oldAndNew(play) {
  const old = await play();
  onTestFinished(patchNet(scenario([])));
  expect(old).toEqual(await play());
  return old;
}

describe.skipIf(!redisPath)('a Redis connection from before the patch', () => {
  const server = useRedis();
  let control;
  beforeEach(async () => {
    control = ioredis(server.port);
    await control.flushall();
  });

  it.for([
    ['an error on EXEC', 'EXEC', redisError('OOM'), [null, null]],
    ['nil on EXEC', 'EXEC', redisNil(), [null, null]],
    ['a lost reply to EXEC', 'EXEC', afterResponse(crash()), ['1', '1']],
    ['an error among the results', 'INCR', redisError('WRONGTYPE'), ['1', null]],
    ['nil among the results', 'HGET', redisNil(), ['1', '1']],
    ['a crash', 'GET', crash('reset'), [null, null]],
    ['a lost reply', 'GET', afterResponse(crash()), undefined],
    ['a cut reply', 'GET', truncate(1), undefined],
    ["an effect's own reply", 'GET', () => new Response('+mine\r\n'), ['1', '1']],
  ])('gives a pending BLPOP its job, and %s to its own call', async ([, name, effect, stored]) => {
    const said = warnings();
    const [popped, , , held] = await oldAndNew(async () => {
      await control.multi().flushall().call('HSET', 'hash', 'a', 'there').exec();
      const client = ioredis(server.port);
      await client.ping();
      const owed = outcome(client.blpop('queue', 0));
      using _ = patchNet(scenario([rule(redis({ command: name }), effect)]));
      const got = outcome(client.get('a'));
      const done = outcome(client.multi().set('a', 1).incr('b').hget('hash', 'a').exec());
      await control.rpush('queue', 'job');
      const told = [await owed, await got, await done];
      return [...told, stored && (await control.mget('a', 'b'))];
    });
    expect([popped, held, said]).toEqual([{ value: ['queue', 'job'] }, stored, []]);
  });

  it('sends the server nothing of its own for a delay', async () => {
    const client = ioredis(server.port);
    await client.multi({ pipeline: false });
    patch(rule(redis(), latency(1)));
    await client.incr('n');
    expect(await client.exec()).toEqual([[null, 1]]);
  });

  it.for([
    ['an error', 'INCR', redisError('WRONGTYPE')],
    ['a lost reply', 'EXEC', afterResponse(crash())],
  ])('spares a call %s, and says why, if the rule comes inside MULTI', async ([, name, effect]) => {
    const said = warnings();
    const client = ioredis(server.port);
    await client.ping();
    const chaos = patch();
    await client.multi({ pipeline: false });
    chaos.setRules([rule(redis({ command: name }), effect)]);
    await client.incr('n');
    expect(await client.exec()).toEqual([[null, 1]]);
    expect(chaos.stats()[0].injected).toBe(0);
    expect(said).toEqual([expect.stringContaining('was open before patchNet()')]);
  });

  it('says so if a fault has aborted a transaction that it could not know of', async () => {
    const said = warnings();
    const client = ioredis(server.port);
    await client.multi({ pipeline: false });
    patch(rule(redis({ command: 'INCR' }), slice({ bytes: 1 })));
    await client.incr('n');
    expect((await outcome(client.exec())).message).toMatch(/^EXECABORT/);
    expect(await control.get('n')).toBeNull();
    expect(said).toEqual([expect.stringContaining('aborted a transaction')]);
  });

  it('takes no message for the reply to a PING, if it had subscribed', async () => {
    const client = ioredis(server.port);
    const heard = [];
    await client.on('message', (_, text) => heard.push(text)).subscribe('news');
    const read = [];
    const when = async (reply) => void read.push(await reply.text());
    patch(rule(redis({ command: 'PING' }), afterResponse(crash(), { when })));
    await client.ping();
    // Redis sleeps until both have come, and then reads them in their order.
    const published = control.pipeline().call('DEBUG', 'SLEEP', 0.05).publish('news', 'hi').exec();
    await Promise.all([published, client.ping()]);
    await eventually(() => heard).toEqual(['hi']);
    expect(read).toEqual(Array(2).fill(expect.stringContaining('pong')));
  });
});

describe.skipIf(!initdbPath)('a Postgres connection from before the patch', () => {
  const server = usePostgres();
  let control;
  beforeEach(async () => {
    control = await pgClient(server.port);
    await control.query('create table if not exists log (n int)');
  });
  const takeRows = async () => (await control.query('delete from log')).rowCount;

  it.for([
    ['an error', postgresError('40001'), 0],
    ['the end of the session', postgresError('57P01'), 0],
    ['a crash', crash('reset'), 0],
    ['a lost reply', afterResponse(crash()), 1],
    ['a cut reply', truncate(3), 1],
  ])('gives a pending statement its rows, and %s to the COMMIT', async ([, effect, rows]) => {
    const said = warnings();
    const [owed, commit, stored] = await oldAndNew(async () => {
      const sql = await pgJs(server.port).reserve();
      await control.query('select pg_advisory_lock(1)');
      await sql.unsafe('begin; insert into log values (1)');
      const owed = outcome(sql.unsafe('select 7 as n from pg_advisory_xact_lock(1)').execute());
      await eventually(
        async () => (await control.query('select from pg_locks where not granted')).rowCount,
      ).toBe(1);
      const chaos = scenario([rule(postgres({ sql: 'commit' }), effect)]);
      using _ = patchNet(chaos);
      const commit = outcome(sql.unsafe('commit').execute());
      await eventually(() => chaos.journal()).toHaveLength(1);
      await control.query('select pg_advisory_unlock(1)');
      return [[...(await owed).value], (await commit).code, await takeRows()];
    });
    expect([owed, typeof commit, stored, said]).toEqual([[{ n: 7 }], 'string', rows, []]);
  });

  it.for([
    ['a transaction that has failed', 'begin; select 1/0', 'rollback'],
    [
      'one that has yet to choose its isolation',
      'begin',
      'set transaction isolation level serializable',
    ],
    ['a statement that may be in no transaction', '', 'vacuum log'],
  ])('gets in step without harm to %s', async ([, before, sql]) => {
    const client = await pgClient(server.port);
    await outcome(client.query(before));
    const chaos = patch(rule(postgres({ sql }), slice({ bytes: 1 })));
    await client.query(sql);
    expect(chaos.stats()[0].injected).toBe(1);
  });
});
