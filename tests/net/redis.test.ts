import { once } from 'node:events';
import {
  afterResponse,
  all,
  crash,
  drop,
  duplicate,
  every,
  hang,
  jitter,
  label,
  latency,
  nth,
  rule,
  scenario,
  sequence,
  slice,
  status,
  times,
  truncate,
  withProbability,
} from '@mishap/core';
import { budget, patchNet, redis, redisError, redisNil, tcp } from '@mishap/node/net';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { applying, dial, ioredis, nodeRedis, outcome, PLACES, warnings } from '../support/links.ts';
import { eventually } from '../support/processes.ts';
import { redisPath } from '../support/redis.ts';
import { useRedis } from '../support/use-databases.ts';

/** Delays, or cuts the reply in pieces, at random. Neither may change what the client is told. */
const shaken = () =>
  rule(
    redis(),
    withProbability(0.4, jitter(0, 4)),
    withProbability(0.3, slice({ bytes: 3 })),
    withProbability(0.3, afterResponse(jitter(0, 4))),
  );

const OOM = { message: expect.stringMatching(/^OOM /) };

describe.skipIf(!redisPath)('Redis', () => {
  const server = useRedis();
  let control;
  beforeEach(async () => {
    control = ioredis(server.port);
    await control.flushall();
  });

  describe.for(Object.keys(PLACES))('%s', (place) => {
    const apply = applying(place, 'redis', server);

    /** Each puts the real server into the state, and gives what takes it out. */
    const STATES = {
      async OOM() {
        await control.config('SET', 'maxmemory', '1');
        return () => control.config('SET', 'maxmemory', '0');
      },
      async READONLY() {
        await control.replicaof('127.0.0.1', server.port);
        return () => control.replicaof('NO', 'ONE');
      },
      async LOADING() {
        await control.call('DEBUG', 'POPULATE', 3000, 'filler', 100);
        await control.config(
          'SET',
          'key-load-delay',
          '250',
          'loading-process-events-interval-bytes',
          '1024',
          'rdbcompression',
          'no',
        );
        const loaded = ioredis(server.port).call('DEBUG', 'RELOAD');
        await eventually(() => control.info('persistence')).toMatch(/\bloading:1/);
        return () => loaded;
      },
    };

    it.for(Object.keys(STATES))(
      '%s is as the real error, alone and inside MULTI, and stores as little',
      async (code) => {
        async function tries(connect) {
          const [io, node] = await connect();
          const results = await Promise.all([
            outcome(io.set('a', 1)),
            outcome(node.set('b', '1')),
            outcome(io.multi().set('c', 1).exec()),
            outcome(node.multi().set('d', '1').exec()),
          ]);
          return [...results, await outcome(io.multi().exec())];
        }
        const clients = async (port) => {
          const io = ioredis(port);
          await io.ping();
          return [io, await nodeRedis(port)];
        };
        const bare = await clients(server.port);
        const leave = await STATES[code]();
        const real = await tries(() => bare).finally(leave);
        expect(real[0].message).toContain(code);

        const { port } = await apply(rule(redis({ command: 'SET' }), redisError(code)));
        const injected = await tries(() => clients(port));
        expect(injected.slice(0, 4)).toEqual(real.slice(0, 4));
        expect(injected[4]).toEqual({ value: [] });
        expect(await control.mget('a', 'b', 'c', 'd')).toEqual([null, null, null, null]);
      },
    );

    it('keeps the order of a pipeline, whatever happens to each command', async () => {
      const { port, chaos } = await apply(
        rule(redis({ key: 'bad:*' }), every(2, redisError('OOM')), jitter(0, 3)),
        shaken(),
      );
      const pipeline = ioredis(port).pipeline();
      for (let i = 0; i < 100; i++) pipeline.incr('n').incr('bad:n');
      const results = (await pipeline.exec()).map(
        ([error, value]) => error?.message.slice(0, 3) ?? value,
      );
      expect(results).toEqual(
        Array.from({ length: 100 }, (_, i) => [i + 1, i % 2 ? 'OOM' : i / 2 + 1]).flat(),
      );
      expect(chaos.stats()[1].injected).toBeGreaterThan(50);
    });

    it('judges a pipeline at once, so that its delays overlap', async () => {
      let arrived = 0;
      const { promise, resolve } = Promise.withResolvers();
      const { port } = await apply(
        rule(redis({ command: 'INCR' }), () => (++arrived === 3 ? resolve() : promise)),
      );
      const client = ioredis(port);
      expect(await Promise.all([1, 2, 3].map(() => client.incr('n')))).toEqual([1, 2, 3]);
    });

    it('runs a transaction whole or not at all, as the client is told', async () => {
      const said = warnings();
      const { port } = await apply(
        rule(
          redis({ command: ['MULTI', 'INCR', 'EXEC'] }),
          withProbability(0.15, redisError('READONLY')),
        ),
      );
      const client = ioredis(port);
      const results = await Promise.all(
        Array.from({ length: 60 }, () => outcome(client.multi().incr('a').incr('b').exec())),
      );
      const done = results.filter(({ value }) => value).length;
      expect(done).toBeGreaterThan(10);
      expect(results.filter(({ message }) => /^EXECABORT/.test(message))).toHaveLength(60 - done);
      expect(await control.mget('a', 'b')).toEqual([`${done}`, `${done}`]);
      expect(said).toEqual([expect.stringContaining('Redis does not refuse MULTI')]);
    });

    it('gives nil for a read, inside a transaction, and as a WATCH conflict', async () => {
      await control.set('a', 'there');
      const { port } = await apply(
        rule(redis({ command: 'GET' }), redisNil()),
        rule(redis({ command: 'EXEC' }), nth(2, redisNil())),
      );
      const client = ioredis(port);
      expect(await client.get('a')).toBeNull();
      expect(await client.multi().get('a').incr('n').exec()).toEqual([
        [null, null],
        [null, 1],
      ]);
      expect(await client.multi().incr('n').exec()).toBeNull();
      expect(await (await nodeRedis(port, { RESP: 3 })).get('a')).toBeNull();
      expect(await control.mget('a', 'n')).toEqual(['there', '1']);
    });

    it('does not say that a transaction failed after the server has run it', async () => {
      const said = warnings();
      const { port } = await apply(
        rule(redis({ command: 'EXEC' }), afterResponse(redisError('OOM'))),
      );
      expect(await ioredis(port).multi().incr('n').exec()).toEqual([[null, 1]]);
      expect(said).toEqual([expect.stringContaining('had already taken it')]);
    });

    it.for([2, 3])('keeps messages apart from replies in RESP%i', async (RESP) => {
      const { port } = await apply(
        rule(redis({ command: 'PING' }), every(2, redisError('BUSY'))),
        shaken(),
      );
      const client = await nodeRedis(port, { RESP });
      const heard = [];
      const hear = (message) => heard.push(Number(message));
      await Promise.all([client.subscribe(['a', 'b'], hear), client.pSubscribe('p*', hear)]);
      const pings = [];
      for (let i = 0; i < 30; i++) {
        pings.push(outcome(client.ping()));
        await control.publish(['a', 'b', 'px'][i % 3], i);
      }
      await eventually(() => heard).toEqual(Array.from({ length: 30 }, (_, i) => i));
      await Promise.all([client.unsubscribe(), client.pUnsubscribe()]);
      expect((await Promise.all(pings)).map((one) => 'value' in one)).toEqual(
        heard.map((i) => i % 2 === 0),
      );
      expect([await outcome(client.ping()), await client.incr('n')]).toEqual([
        { value: 'PONG' },
        1,
      ]);
    });

    it("lets RESP3's pushes by while a command is held", async () => {
      const { port } = await apply(rule(redis({ command: 'INCR' }), hang()));
      const client = await nodeRedis(port, { RESP: 3 });
      const { promise, resolve } = Promise.withResolvers();
      await client.subscribe('news', resolve);
      outcome(client.incr('n'));
      await control.publish('news', 'hello');
      expect(await promise).toBe('hello');
    });

    it('answers a command that follows a blocking one only after that', async () => {
      const { port, chaos } = await apply(rule(redis({ command: 'GET' }), redisError('OOM')));
      const client = ioredis(port);
      const order = [];
      const both = [client.blpop('queue', 0), client.get('a')].map((call, i) =>
        outcome(call).then((one) => order.push(i) && one),
      );
      await eventually(() => chaos.stats()[0].injected).toBe(1);
      await control.rpush('queue', 'job');
      expect(await Promise.all(both)).toMatchObject([{ value: ['queue', 'job'] }, OOM]);
      expect(order).toEqual([0, 1]);
    });

    it('sends nothing that comes after a crash, and answers what came before', async () => {
      const { port } = await apply(
        rule(redis({ key: 'b' }), crash('reset')),
        rule(redis({ key: 'a' }), latency(20)),
      );
      const client = ioredis(port);
      const results = await Promise.all(['a', 'b', 'c'].map((key) => outcome(client.incr(key))));
      expect(results.map(({ value }) => value)).toEqual([1, undefined, undefined]);
      expect(await control.keys('*')).toEqual(['a']);
    });

    it('strikes an open connection when a rule is switched on, and heals it when that is switched off', async () => {
      const cut = { ...rule(redis({ command: 'INCR' }), hang()), enabled: false };
      const { port, chaos } = await apply(cut);
      const client = ioredis(port);
      expect(await client.incr('n')).toBe(1);
      cut.enabled = true;
      const held = client.incr('n');
      await eventually(() => chaos.journal()).toMatchObject([{ outcome: 'pending' }]);
      expect(await control.get('n')).toBe('1');
      cut.enabled = false;
      expect([await held, await client.incr('n')]).toEqual([2, 3]);
    });

    it.for([
      ['Redis', redis({ command: 'INCR' })],
      ['TCP', tcp()],
    ])(
      'never sends a command that a %s rule drops, and resets its connection at a stop',
      async ([, match]) => {
        const { port, chaos } = await apply();
        const client = ioredis(port);
        await client.ping();
        chaos.setRules([rule(match, drop())]);
        const lost = outcome(client.incr('n'));
        await eventually(() => chaos.journal()).toHaveLength(1);
        chaos.enabled = false;
        const next = outcome(client.echo('not for INCR'));
        const closed = { message: 'Connection is closed.' };
        expect([await lost, await next]).toMatchObject([closed, closed]);
        expect(await control.get('n')).toBeNull();
      },
    );

    it('resets a connection that can no longer be read while an injected reply waits its turn', async () => {
      const said = warnings();
      const { port } = await apply(rule(redis({ command: 'INCR' }), redisError('OOM')));
      const peer = await dial(port);
      peer.socket.write('*3\r\n$5\r\nBLPOP\r\n$1\r\nq\r\n$1\r\n0\r\nINCR n\r\n');
      await eventually(() => control.info('clients')).toContain('blocked_clients:1');
      peer.socket.write('CLIENT REPLY OFF\r\n');
      expect([await peer.ended, peer.text]).toEqual(['ECONNRESET', '']);
      expect(said).toEqual([expect.stringContaining('is reset in the middle of a fault')]);
    });

    it('sends a duplicate, and gives the client one reply', async () => {
      const { port } = await apply(rule(redis({ command: 'INCR' }), times(1, duplicate(2))));
      const client = ioredis(port);
      expect(await Promise.all([client.incr('n'), client.incr('n')])).toEqual([1, 4]);
    });

    it('carries large values through effects, and fails a large write without storing it', async () => {
      const value = Buffer.alloc(3_000_000, 'abc');
      const { port } = await apply(
        rule(redis({ key: 'no' }), redisError('OOM')),
        rule(redis(), latency(1), slice({ bytes: 50_000 })),
      );
      const client = ioredis(port);
      const results = await Promise.all(
        [client.set('yes', value), client.set('no', value), client.getBuffer('yes')].map(outcome),
      );
      expect(results.slice(0, 2)).toMatchObject([{ value: 'OK' }, OOM]);
      expect(results[2].value.equals(value)).toBe(true);
      expect(await control.keys('*')).toEqual(['yes']);
    });

    it('closes a connection after the reply that uses up its budget', async () => {
      const { port } = await apply(rule(redis({ command: 'INCR' }), budget({ calls: 2 })));
      for (const expected of [
        [1, 2],
        [3, 4],
      ]) {
        const client = ioredis(port);
        const results = await Promise.all([1, 2, 3].map(() => outcome(client.incr('n'))));
        expect(results.map(({ value }) => value)).toEqual([...expected, undefined]);
      }
    });

    it('warns once of an effect that means nothing here, and does not hang', async () => {
      const said = warnings();
      const { port, chaos } = await apply(
        rule(redis({ command: 'INCR' }), status(503)),
        rule(redis({ command: 'DECR' }), () => new Response(null, { status: 500 })),
        rule(redis({ command: 'GET' }), truncate(2, { how: 'silent' })),
      );
      const client = ioredis(port);
      expect([await client.incr('n'), await client.incr('n'), await client.decr('n')]).toEqual([
        1, 2, 1,
      ]);
      expect(said).toEqual([
        expect.stringContaining('status() means nothing for a redis call'),
        expect.stringContaining('is not HTTP'),
      ]);
      expect(chaos.stats()[0].injected).toBe(0);
      expect(await outcome(client.get('n'))).toMatchObject({ message: 'Connection is closed.' });
    });

    it('keeps values, ids and credentials out of the journal', async () => {
      const { port, chaos } = await apply(rule(redis(), nth(1, redisError('OOM'))));
      const client = ioredis(port);
      const commands = [
        ['SET', 'cart:ada1815:items', 'secret'],
        ['AUTH', 'secret'],
        ['ECHO', 'secret'],
        ['GET', 'ada@example.com'],
        ['EVAL', 'return "secret"', 1, 'user/ada', 'secret'],
        ['LPOP', 'visits', 'x'],
      ];
      for (const words of commands) await outcome(client.call(...words));
      expect(JSON.stringify(chaos.journal())).not.toMatch(/secret|ada/);
      expect(chaos.journal()).toMatchObject([
        {
          protocol: 'redis',
          method: 'SET',
          path: 'cart:*',
          port: server.port,
          error: 'OOM',
          status: undefined,
          forwarded: false,
        },
        { method: 'ECHO', path: '', outcome: 'response' },
        { method: 'GET', path: '*' },
        { method: 'EVAL', path: 'user/*' },
        { method: 'LPOP', path: 'visits', error: 'ERR', injected: false },
      ]);
    });

    it('has a command in the journal from when it is judged, in order', async () => {
      const seen = [];
      const { port, chaos } = await apply(
        rule(redis({ command: 'ECHO' }), () => void seen.push(...chaos.journal())),
        rule(redis({ command: 'TYPE' }), () => chaos.reset()),
        rule(redis({ command: ['GET', 'STRLEN'] }), () => {}),
      );
      const client = ioredis(port);
      await client.type('a');
      await client.pipeline().get('a').strlen('a').echo('a').exec();
      expect(seen).toMatchObject([
        { method: 'GET', forwarded: true, outcome: 'pending' },
        { method: 'STRLEN', forwarded: true, outcome: 'pending' },
        { method: 'ECHO', forwarded: false, outcome: 'pending' },
      ]);
      const done = { forwarded: true, outcome: 'response' };
      expect(chaos.journal()).toMatchObject([done, done, done]);
    });

    it('passes over an empty line, as Redis does', async () => {
      const said = warnings();
      const { port } = await apply(rule(redis({ command: 'ECHO' }), redisError('OOM', 'full')));
      const peer = await dial(port);
      peer.socket.write('*1\r\n$4\r\nPING\r\n\r\n\n*2\r\n$4\r\nECHO\r\n$1\r\na\r\n\r\nPING\r\n');
      expect([await peer.read(25), said]).toEqual(['+PONG\r\n-OOM full\r\n+PONG\r\n', []]);
    });

    it('judges a command once: by a Redis rule if one matches, and else as a TCP write', async () => {
      const { port, chaos } = await apply(
        rule(
          all(tcp(), ({ method }) => method === 'SEND'),
          () => {},
        ),
        rule(redis({ command: 'GET' }), () => {}),
      );
      const peer = await dial(port);
      peer.socket.write('*2\r\n$3\r\nGET\r\n$1\r\na\r\n*1\r\n$4\r\nPING\r\n');
      expect(await peer.read(12)).toBe('$-1\r\n+PONG\r\n');
      expect(chaos.journal().map(({ protocol, method }) => `${protocol} ${method}`)).toEqual([
        'redis GET',
        'tcp SEND',
      ]);
    });
  });

  describe('patchNet', () => {
    it('reaches a connection that was open before it, and leaves that working when it is undone', async () => {
      const client = ioredis(server.port);
      await client.ping();
      for (let round = 1; round <= 2; round++) {
        const undo = patchNet(
          scenario([rule(redis({ command: 'INCR' }), sequence(redisError('OOM'), hang()))]),
        );
        onTestFinished(undo);
        expect(await outcome(client.incr('n'))).toMatchObject(OOM);
        const held = client.incr('n');
        undo();
        expect([await held, await client.incr('n')]).toEqual([2 * round - 1, 2 * round]);
      }
    });

    it('reaches Redis on a Unix socket, where there is no TCP', async () => {
      const chaos = scenario([
        rule(tcp(), crash('refused')),
        rule(redis({ command: 'GET' }), redisError('OOM')),
      ]);
      using _ = patchNet(chaos);
      const client = ioredis(undefined, { path: `${server.folder}/redis.sock` });
      expect([await client.incr('n'), await outcome(client.get('n'))]).toMatchObject([1, OOM]);
    });

    it('disconnects a subscriber that only listens', async () => {
      using net = patchNet(scenario([]), { labels: { role: 'worker' } });
      const subscriber = ioredis(server.port);
      await subscriber.subscribe('news');
      const failed = once(subscriber, 'error');
      expect(net.disconnect(tcp('db:*'))).toBe(0);
      expect(net.disconnect(all(redis(), label('role', 'worker')))).toBe(1);
      expect(await failed).toMatchObject([{ code: 'ECONNRESET', syscall: 'read' }]);
      expect(() => net.disconnect(label('role'))).toThrow('names a protocol');
    });

    it('serves two scenarios on one connection', async () => {
      const client = ioredis(server.port);
      onTestFinished(patchNet(scenario([rule(redis({ key: 'a' }), redisError('OOM'))])));
      await client.ping();
      onTestFinished(patchNet(scenario([rule(redis({ key: 'b' }), redisError('BUSY'))])));
      const results = await Promise.all(
        ['a', 'c', 'b', 'c'].map((key) => outcome(client.incr(key))),
      );
      expect(results.map(({ value, message }) => value ?? message.slice(0, 3))).toEqual([
        'OOM',
        1,
        'BUS',
        2,
      ]);
    });
  });
});
