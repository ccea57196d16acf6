import { once } from 'node:events';
import { afterResponse, rule, scenario, slice, truncate, withProbability } from '@mishap/core';
import { patchNet, redis, redisError, redisNil } from '@mishap/node/net';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import {
  applying,
  command,
  dial,
  ioredis,
  nodeRedis,
  outcome,
  PLACES,
  warnings,
} from '../support/links.ts';
import { redisPath } from '../support/redis.ts';
import { useRedis } from '../support/use-databases.ts';

const words = (line) => line.trim().split(' ');

/** Each finds nothing in an empty Redis. */
const MISSES =
  `GET k, GETDEL k, GETEX k, GETRANGE k 0 1, SUBSTR k 0 1, MGET k b c, STRLEN k, GETBIT k 1,
  BITCOUNT k, SET k v XX, SET k v XX GET, EXISTS k b, TOUCH k, TYPE k, TTL k, PTTL k, EXPIRETIME k, PEXPIRETIME k,
  DUMP k, RANDOMKEY, KEYS *, SCAN 0, SORT_RO k, DEL k, UNLINK k, PERSIST k, EXPIRE k 9, PEXPIRE k 9, EXPIREAT k 9,
  PEXPIREAT k 9, HGET k f, HMGET k f g, HGETALL k, HKEYS k, HVALS k, HLEN k, HEXISTS k f, HSTRLEN k f, HSCAN k 0,
  HRANDFIELD k, HRANDFIELD k 2, HDEL k f, LINDEX k 0, LLEN k, LRANGE k 0 1, LPOP k, LPOP k 2, RPOP k, RPOP k 2,
  LPOS k a, LPOS k count, LPOS k a count 2, LREM k 0 a, LPUSHX k a, RPUSHX k a, LMOVE k b LEFT LEFT, RPOPLPUSH k b,
  LMPOP 1 k LEFT, BLPOP k 0.01, BRPOP k 0.01, BLMOVE k b LEFT LEFT 0.01, BRPOPLPUSH k b 0.01, BLMPOP 0.01 1 k LEFT,
  SMEMBERS k, SISMEMBER k a, SMISMEMBER k a b, SCARD k, SDIFF k, SINTER k, SUNION k, SINTERCARD 1 k, SPOP k, SPOP k 2,
  SRANDMEMBER k, SRANDMEMBER k 2, SSCAN k 0, SREM k a, SMOVE k b a, ZSCORE k a, ZMSCORE k a b, ZRANK k a, ZREVRANK k a,
  ZCARD k, ZCOUNT k 0 1, ZLEXCOUNT k - +, ZRANGE k 0 1, ZRANGE k 0 1 WITHSCORES, ZREVRANGE k 0 1, ZRANGEBYSCORE k 0 1,
  ZREVRANGEBYSCORE k 1 0, ZRANGEBYLEX k - +, ZREVRANGEBYLEX k + -, ZPOPMIN k, ZPOPMAX k 2, BZPOPMIN k 0.01,
  BZPOPMAX k 0.01, ZMPOP 1 k MIN, BZMPOP 0.01 1 k MIN, ZDIFF 1 k, ZINTER 1 k, ZUNION 1 k, ZINTERCARD 1 k, ZSCAN k 0,
  ZRANDMEMBER k, ZRANDMEMBER k 2, ZREM k a, XLEN k, XRANGE k - +, XREVRANGE k + -, XREAD STREAMS k 0, XDEL k 1-1,
  PFCOUNT k, GEODIST k a b, GEOPOS k a b, GEOHASH k a b, GEOSEARCH k FROMLONLAT 0 0 BYRADIUS 1 m, EVAL return 0`
    .split(',')
    .map(words);

/** For the commands whose keys have no fixed place. */
const MOVABLE =
  `ZUNIONSTORE d 2 a b WEIGHTS 1 2, ZINTERSTORE d 1 a AGGREGATE MAX, ZDIFFSTORE d 2 a b, ZUNION 2 a b,
  ZINTER 1 a WITHSCORES, ZDIFF 2 a b, ZINTERCARD 2 a b LIMIT 1, SINTERCARD 1 a LIMIT 1, LMPOP 2 a b LEFT,
  BLMPOP 1 2 a b LEFT, ZMPOP 1 a MIN, BZMPOP 1 1 a MIN, EVAL s 1 a b, EVAL_RO s 0 a, EVALSHA s 2 a b c,
  EVALSHA_RO s 1 a, FCALL f 1 a b, FCALL_RO f 1 a b, SORT a BY store GET b LIMIT 0 1 STORE d, SORT_RO a BY b,
  GEORADIUS a 0 0 1 m STORE d, GEORADIUSBYMEMBER a store 1 m COUNT 1 STOREDIST d, MIGRATE h 1 a 0 1 COPY,
  MIGRATE h 1  0 1 AUTH keys KEYS a b, XREAD COUNT 1 STREAMS a streams 0 0, XREADGROUP GROUP g c STREAMS a b 0 0`
    .split(',')
    .map(words);

describe.skipIf(!redisPath)('Redis', () => {
  const server = useRedis();
  let control;
  beforeEach(async () => {
    control = ioredis(server.port);
    await control.flushall();
  });

  /** The bytes that come for these commands. */
  async function replies(port, version, commands) {
    const peer = await dial(port);
    const all = [['HELLO', version], ['ECHO', 'start'], ...commands, ['ECHO', 'end']];
    peer.socket.write(all.map((one) => command(...one)).join(''));
    while (!peer.text.endsWith('\nend\r\n')) await once(peer.socket, 'data');
    return peer.text.slice(peer.text.indexOf('start')).split('\r\n');
  }

  describe.for(Object.keys(PLACES))('%s', (place) => {
    const apply = applying(place, 'redis', server);

    it.for(['2', '3'])(
      'gives for nil what it gives for a missing key, in RESP%s',
      async (version) => {
        const labelled = MISSES.flatMap((one) => [['ECHO', one.join(' ')], one]);
        const queued = MISSES.filter(([name]) => !/^B[LR](MOVE|POPLPUSH)/.test(name));
        const commands = [...labelled, ['MULTI'], ...queued, ['PING'], ['EXEC']];
        const real = await replies(server.port, version, commands);
        await control.set('k', 'there');
        const { port } = await apply(
          rule(redis({ command: MISSES.map(([name]) => name) }), redisNil()),
        );
        expect(await replies(port, version, commands)).toEqual(real);
        expect(await control.call('OBJECT', 'REFCOUNT', 'k')).toBe(1);
      },
    );

    it('gives nil only to a write that can end without storing anything', async () => {
      const said = warnings();
      const { port } = await apply(rule(redis({ command: ['SET', 'INCR'] }), redisNil()));
      const client = ioredis(port);
      const calls = [client.set('a', 'nx'), client.incr('b'), client.set('c', 1, 'NX')];
      expect(await Promise.all(calls)).toEqual(['OK', 1, null]);
      expect(await control.mget('a', 'b', 'c')).toEqual(['nx', '1', null]);
      expect(said).toEqual(
        ['SET', 'INCR'].map((name) =>
          expect.stringContaining(`never answers that ${name} with nil`),
        ),
      );
    });

    it.for([
      ['WRONGTYPE', undefined, ['LPUSH', 'text', 'a']],
      ['NOSCRIPT', undefined, ['EVALSHA', '0'.repeat(40), '0']],
      ['ERR', 'value is not an integer or out of range', ['INCR', 'text']],
      ['ERR', "wrong number of arguments for 'incr' command", ['INCR']],
    ])('has %s %s inside MULTI where the real error is', async ([code, message, failing]) => {
      const value = '$9\r\n'.repeat(30_000);
      const before = [['SET', 'a', value], ['GET', 'a'], failing, ['MGET', 'a', 'b']];
      const commands = [['MULTI'], ...before, failing, ['EXEC'], ['STRLEN', 'a']];
      await control.set('text', 'x');
      const real = await replies(server.port, '2', [...commands, ...commands]);
      await control.flushall();
      const { port } = await apply(
        rule(redis({ command: failing[0] }), redisError(code, message)),
        rule(redis(), withProbability(0.5, slice({ bytes: 20_000 }))),
      );
      expect(await replies(port, '2', [...commands, ...commands])).toEqual(real);
      expect(await control.exists('text')).toBe(0);
    });

    it('denies no write that the server has made, but may deny a read', async () => {
      const said = warnings();
      await control.rpush('queue', 'job');
      const { port } = await apply(
        rule(redis({ command: ['SET', 'GET'] }), afterResponse(redisError('OOM'))),
        rule(redis({ command: 'LPOP' }), afterResponse(redisNil())),
      );
      const client = ioredis(port);
      const calls = [client.set('a', 1), client.lpop('queue'), client.get('a')];
      expect(await Promise.all(calls.map(outcome))).toMatchObject([
        { value: 'OK' },
        { value: 'job' },
        { message: expect.stringMatching(/^OOM/) },
      ]);
      expect(said).toEqual(Array(2).fill(expect.stringContaining('had already taken it')));
    });

    it.for([
      ['an error', redisError('READONLY')],
      ['nil', redisNil()],
      ['bytes of its own', () => new Response('+mine\r\n')],
    ])('closes the connection in the middle of %s, as in a real reply', async ([, effect]) => {
      const { port } = await apply(
        rule(redis({ key: 'injected' }), truncate(2), effect),
        rule(redis({ key: 'real' }), truncate(2)),
      );
      for (const key of ['real', 'injected']) {
        const peer = await dial(port);
        peer.socket.write(command('GET', key));
        expect([await peer.ended, peer.text.length]).toEqual(['closed', 2]);
      }
    });
  });

  it.for([2, 3])(
    'gives nil for a hash in RESP%i, although its HELLO came before the patch',
    async (RESP) => {
      const client = await nodeRedis(server.port, { RESP });
      const real = await client.hGetAll('hash');
      await control.hset('hash', 'a', 1);
      using _ = patchNet(scenario([rule(redis({ command: 'HGETALL' }), redisNil())]));
      expect(await client.hGetAll('hash')).toEqual(real);
    },
  );

  it('matches the keys that COMMAND GETKEYS gives, for every command', async () => {
    const listed = (await control.command()).flatMap((one) => (one[9].length > 0 ? one[9] : [one]));
    const isMovable = ([, , flags]) => flags.includes('movablekeys');
    expect(new Set(MOVABLE.map(([name]) => name.toLowerCase()))).toEqual(
      new Set(listed.filter(isMovable).map(([name]) => name)),
    );
    // A channel counts as a key here. The rest are no calls, or change how the connection is read.
    const spared = /subscribe|publish|^(hello|auth|client|p?sync|multi|exec|discard|reset)\b/;
    const fixed = listed
      .filter((one) => !isMovable(one) && !spared.test(one[0]))
      .map(([name, arity]) => {
        const size = arity < 0 ? 2 - arity : arity;
        return Array.from({ length: size }, (_, i) => name.split('|')[i] ?? `w${i}`);
      });
    const commands = [...MOVABLE, ...fixed];
    const real = [];
    for (const one of commands)
      real.push([one[0], ...new Set(await control.command('GETKEYS', ...one).catch(() => []))]);

    const candidates = [...new Set(commands.flat())].filter((word) => /^\w+$/.test(word));
    const matchers = candidates.map((key) => [key, redis({ key: new RegExp(`^${key}$`) })]);
    const seen = [];
    const note = (call) =>
      void seen.push(matchers.filter(([, match]) => match(call)).map(([key]) => key));
    onTestFinished(patchNet(scenario([rule(redis(), note, redisError('OOM'))])));
    const peer = await dial(server.port);
    peer.socket.write(commands.map((one) => command(...one)).join(''));
    expect(seen.map((keys, i) => [commands[i][0], ...keys.sort()].join(' '))).toEqual(
      real.map(([name, ...keys]) => [name, ...keys.sort()].join(' ')),
    );
  });
});
