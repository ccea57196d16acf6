import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import * as m from '../src/index.ts';
import { endless, only, request, source } from './harness.ts';

const echo = ({ body }) => new Response(body);
afterEach(() => vi.useRealTimers());

describe('the loop', () => {
  it('stays synchronous while effects return anything but a promise or a Response', () => {
    const order = [];
    const chaos = only(
      () => order.push(1),
      m.chain(
        () => order.push(2),
        m.when(() => false, m.hang()),
      ),
      () => ({ status: 500 }),
    );
    expect(chaos.intercept({ method: 'GET', url: 'https://a.test/' }).reply).toBeUndefined();
    expect(order).toEqual([1, 2]);
  });

  it('an effect that awaits next and returns nothing gives that reply, sent once', async () => {
    const server = vi.fn(() => new Response('real'));
    const reply = await request(
      only(async (_, next) => void (await next())),
      { server },
    );
    expect(server.mock.results.map(({ value }) => value === reply)).toEqual([true]);
  });

  it('later effects see what an earlier one passed to next, through a chain too', async () => {
    const change = (_, next) => next({ headers: { 'x-a': '1' }, body: 'new' });
    const tell = async (call) => new Response(`${call.headers.get('x-a')} ${await call.text()}`);
    expect(await (await request(only(m.chain(change), tell), { body: 'old' })).text()).toBe(
      '1 new',
    );
  });

  it('lets a timer stop a loop that retries with no pause', async () => {
    const chaos = only(m.status(503));
    const signal = AbortSignal.timeout(1);
    for (let i = 0; i < 50_000 && !signal.aborted; i++) await request(chaos);
    expect(signal.aborted).toBe(true);
  });

  it('an abort in the same tick wins over a reply that is at hand', async () => {
    const controller = new AbortController();
    const pending = request(only(m.status(200)), { signal: controller.signal });
    controller.abort();
    await expect(pending).rejects.toMatchObject({ name: 'AbortError' });
  });

  it('changing call.headers does nothing', async () => {
    const server = vi.fn(echo);
    await request(
      only((call) => call.headers.set('x-a', '1'), m.editHeaders({ request: { set: { b: '2' } } })),
      { server },
    );
    expect([...server.mock.calls[0][0].headers]).toEqual([['b', '2']]);
  });

  it('a body that no effect touches keeps its bytes and its encoding', async () => {
    const zipped = gzipSync('hello');
    const server = () => new Response(zipped, { headers: { 'content-encoding': 'gzip' } });
    const reply = await request(only(m.editHeaders({ response: { set: { age: '1' } } })), {
      server,
    });
    expect([reply.headers.get('content-encoding'), Buffer.from(await reply.arrayBuffer())]).toEqual(
      ['gzip', zipped],
    );
  });

  it('says so when an effect passes on a reply that it has read', async () => {
    await expect(
      request(only(async (_, next) => void (await (await next()).text()))),
    ).rejects.toThrow('Read a clone()');
  });

  it('cancels a reply that an effect drops', async () => {
    const upstream = source(endless('a'));
    await request(
      only(async (_, next) => (await next()) && new Response('other')),
      upstream,
    );
    expect(upstream).toMatchObject({ pulled: 0, cancelled: true });
  });

  it('cancels one that an effect has begun to read', async () => {
    const upstream = source(endless('a'));
    const when = (response) => response.body.getReader().read();
    await request(only(m.afterResponse(m.status(500), { when })), upstream);
    expect(upstream.cancelled).toBe(true);
  });

  it('leaves no timer of a sleep that lost a race', async () => {
    vi.useFakeTimers();
    await request(only((call, next) => Promise.race([next(), call.sleep('5s')])));
    expect(vi.getTimerCount()).toBe(0);
  });

  it('does not cancel one that an effect reads only later', async () => {
    const lazily = async (_, next) => {
      const { body } = await next();
      return new Response(
        ReadableStream.from(
          (async function* () {
            yield* body;
          })(),
        ),
      );
    };
    expect(await (await request(only(lazily), source(['a', 'b']))).text()).toBe('ab');
  });
});

describe('a streamed upload', () => {
  const twice = async (_, next) => (await next()) && next();

  it('can be resent only after call.bytes()', async () => {
    const send = (...effects) =>
      request(only(...effects), { body: source(['a', 'b']).body, server: echo });
    await expect(send(twice)).rejects.toThrow('await call.bytes() first');
    expect(await (await send((call) => call.bytes(), twice)).text()).toBe('ab');
  });

  it('is refused past maxBodyBytes, and still arrives whole if the effect goes on', async () => {
    const errors = [];
    const read = (call) => call.bytes().catch((error) => errors.push(error.message));
    const chaos = m.scenario([m.rule('/a', read)], { maxBodyBytes: 3 });
    expect(
      await (await request(chaos, { body: source(['ab', 'cd', 'ef']).body, server: echo })).text(),
    ).toBe('abcdef');
    expect(errors).toEqual([expect.stringContaining('over 3 bytes. Raise maxBodyBytes')]);
  });

  it('is sent once and whole by duplicate, if it is too large to copy', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const server = vi.fn(echo);
    const chaos = m.scenario([m.rule('/a', m.duplicate(2))], { maxBodyBytes: 3 });
    const reply = await request(chaos, { body: source(['ab', 'cd', 'ef']).body, server });
    expect([await reply.text(), server.mock.calls.length]).toEqual(['abcdef', 1]);
    expect(chaos.journal()).toMatchObject([{ injected: false }]);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('only once'));
  });
});

it("duplicate frees a copy's connection for the copies that wait for one", async () => {
  let sent = 0;
  let free = Promise.resolve();
  async function server() {
    if (sent++ === 0) return new Response('own');
    const [before, after] = [free, Promise.withResolvers()];
    free = after.promise;
    await before;
    return new Response(new ReadableStream({ cancel: after.resolve }));
  }
  expect(await (await request(only(m.duplicate(3)), { server })).text()).toBe('own');
  expect(sent).toBe(4);
});

describe('body effects', () => {
  const EFFECTS = [
    m.throttle({ bytesPerSecond: 1e9 }),
    m.slice({ bytes: 9 }),
    m.corrupt({ rate: 0.5 }),
    m.stall(1, 0),
    m.truncate(1e6),
  ];

  it.for(EFFECTS)(
    'case %# pulls no faster than the reader, and cancels the upstream',
    async (effect) => {
      const upstream = source(endless('abc'));
      const reader = (await request(only(effect), upstream)).body.getReader();
      expect(upstream.pulled).toBe(0);
      for (let i = 0; i < 5; i++) await reader.read();
      await reader.cancel();
      expect(upstream.pulled).toBeLessThanOrEqual(5);
      expect(upstream.cancelled).toBe(true);
    },
  );

  it('a reader that stops during a stall leaves no timer', async () => {
    vi.useFakeTimers();
    const reader = (await request(only(m.stall(0)))).body.getReader();
    const read = reader.read();
    await vi.advanceTimersByTimeAsync(2 ** 32);
    expect(vi.getTimerCount()).toBe(1);
    await reader.cancel();
    await vi.advanceTimersByTimeAsync(0);
    expect([(await read).done, vi.getTimerCount()]).toEqual([true, 0]);
  });

  it('corrupt spoils the same bytes however the body is chunked', async () => {
    const spoil = async (chunks) =>
      (await request(only(m.corrupt({ rate: 0.1 })), source(chunks))).bytes();
    const whole = await spoil([new Uint8Array(10_000)]);
    expect(await spoil(Array(100).fill(new Uint8Array(100)))).toEqual(whole);
    expect(whole.filter(Boolean).length / 10_000).toBeCloseTo(0.1, 1.7);
  });

  it('mapJson keeps the digits of a 64-bit id', async () => {
    const text =
      '{"ids":[1234567890123456789,1234567890123456790],"text":"\\"1234567890123456789","x":0.12345678901234568}';
    expect(
      await (
        await request(only(m.mapJson((value) => ({ ...value }))), {
          server: () => new Response(text),
        })
      ).text(),
    ).toBe(text);
  });

  it('mapJson leaves what is not JSON, and takes an edit in place', async () => {
    const chaos = only(m.mapJson((value) => void value.pop()));
    const through = async (text, type) =>
      (
        await request(chaos, {
          server: () => new Response(text, { headers: { 'content-type': type } }),
        })
      ).text();
    expect(await through('<h1>Bad Gateway', 'application/json')).toBe('<h1>Bad Gateway');
    expect(await through('[1,2]', 'application/json')).toBe('[1]');
    expect(await through('[1,2]\n[3]', 'application/x-ndjson')).toBe('[1]\n[]');
    expect(await through('id: [1]\r\ndata: [1]\r\n\r\ndata: [DONE]\n\n', 'text/event-stream')).toBe(
      'id: [1]\r\ndata: []\r\n\r\ndata: [DONE]\n\n',
    );
  });
});

describe('any stack', () => {
  const small = fc.integer({ min: 1, max: 40 });
  const gentle = fc.oneof(
    small.map(m.latency),
    small.map((n) => m.jitter(0, n)),
    small.map((n) => m.longTail({ median: n, p99: 3 * n })),
    fc
      .tuple(small, fc.constantFrom('request', 'response'), fc.boolean())
      .map(([n, direction, shared]) => m.throttle({ bytesPerSecond: 100 * n, direction, shared })),
    fc.tuple(small, small).map(([bytes, delay]) => m.slice({ bytes, delay })),
    fc.tuple(small, small).map((pair) => m.stall(...pair)),
    small.map((n) => m.afterResponse(m.latency(n))),
  );
  const harsh = fc.oneof(
    small.map((n) => m.truncate(n)),
    fc.constantFrom(
      m.crash(),
      m.hang(),
      m.stall(3),
      m.json(500, {}),
      m.duplicate(1),
      m.afterResponse(m.crash()),
    ),
  );
  const stackOf = (effect) =>
    fc.array(
      fc.oneof(
        effect,
        fc.array(effect, { minLength: 1, maxLength: 3 }).map((list) => m.chain(...list)),
        effect.map((one) => m.withProbability(0.7, one)),
      ),
      { minLength: 1, maxLength: 4 },
    );
  const chunks = fc.array(fc.uint8Array({ maxLength: 30 }), { maxLength: 5 });
  const SEEDED = { seed: 4, numRuns: 150 };

  it('of effects that only delay or re-chunk delivers the same bytes', async () => {
    vi.useFakeTimers();
    await fc.assert(
      fc.asyncProperty(stackOf(gentle), chunks, async (effects, parts) => {
        const bytes = request(only(...effects), { body: source(parts).body, server: echo }).then(
          (reply) => reply.bytes(),
        );
        await vi.runAllTimersAsync();
        expect(Buffer.from(await bytes)).toEqual(Buffer.concat(parts));
      }),
      SEEDED,
    );
  });

  it('settles exactly once when aborted at any moment, and leaves no timer', async () => {
    vi.useFakeTimers();
    await fc.assert(
      fc.asyncProperty(
        stackOf(fc.oneof(gentle, harsh)),
        chunks,
        fc.nat(200),
        async (effects, parts, moment) => {
          const controller = new AbortController();
          const chaos = only(...effects);
          const outcomes = new Set();
          chaos.subscribe(({ outcome }) => outcomes.add(outcome));
          const settled = vi.fn();
          const late = [];
          const server = () => late.push(controller.signal.aborted) && source(parts).server();
          request(chaos, { body: 'up', signal: controller.signal, server })
            .then((reply) => reply.bytes())
            .then(settled, settled);
          await vi.advanceTimersByTimeAsync(moment);
          controller.abort();
          await vi.advanceTimersByTimeAsync(0);
          expect([
            settled.mock.calls.length,
            outcomes.size,
            vi.getTimerCount(),
            late.includes(true),
          ]).toEqual([1, 1, 0, false]);
        },
      ),
      SEEDED,
    );
  });
});
