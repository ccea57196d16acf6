import { gzipSync } from 'node:zlib';
import * as m from '@mishap/core';
import { expect, it, vi } from 'vitest';
import { BINARY, USER } from '../../support/origin.ts';
import { TEXT } from '../portable/failures.ts';
import { connect } from './connect.ts';

const fail = m.status(503);

/** Rules that only pick statuses, and what six requests in a row get. */
const PICKS = [
  ['times', m.times(2, fail), [503, 503, 200, 200, 200, 200]],
  ['every', m.every(3, fail), [200, 200, 503, 200, 200, 503]],
  ['nth', m.nth(2, fail), [200, 503, 200, 200, 200, 200]],
  [
    'sequence',
    m.sequence(m.status(500), m.latency(1), m.status(429)),
    [500, 200, 429, 200, 200, 200],
  ],
  ['during', m.during({ for: '1h' }, m.times(1, fail)), [503, 200, 200, 200, 200, 200]],
  ['bursts', m.bursts({ enter: 1, exit: 1 }, fail), [503, 200, 503, 200, 503, 200]],
  ['rateLimit', m.rateLimit({ limit: 2, per: '1h', burst: 1 }), [200, 200, 200, 429, 429, 429]],
  [
    'chain',
    m.chain(m.latency(1), m.times(1, fail), m.nth(2, m.status(500))),
    [503, 200, 500, 200, 200, 200],
  ],
];

/** Rules that leave the reply's bytes as they are. */
const HARMLESS = [
  ['latency', m.latency(5)],
  ['jitter', m.jitter(1, 5)],
  ['longTail', m.longTail({ median: 2, p99: 10 })],
  ['throttle', m.throttle({ bytesPerSecond: 20e6 })],
  ['stall', m.stall(1000, 5)],
  ['slice', m.slice({ bytes: 9999, delay: 1 })],
];

/** Every effect, with the same visible result through `client`. */
export function effectSuite(client, origin) {
  const open = (...effects) => connect(client, effects);

  it.for(PICKS)('%s picks the same calls', async ([, effect, expected]) => {
    await using http = await open(effect);
    expect(await http.statuses(origin.at('ok').url, 6)).toEqual(expected);
  });

  it('the journal names a GraphQL operation, whether or not the call gets a fault', async () => {
    // A dispatcher under fetch, and the proxy, get every body as a stream, which only an effect can read.
    const naming = /undici \d fetch|global dispatcher|proxy/.test(client.name ?? 'proxy')
      ? [m.nameOperation()]
      : [];
    await using http = await open(...naming, m.nth(1, fail));
    const body = JSON.stringify({ query: 'mutation Pay { pay }' });
    const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
    expect(await http.statuses(origin.at('ok').url, 3, request)).toEqual([503, 200, 200]);
    expect(http.chaos.journal().map(({ operation }) => operation)).toEqual(
      Array(3).fill('mutation Pay'),
    );
  });

  it('withProbability and oneOf draw from the seed alone', async () => {
    const effect = m.withProbability(0.6, m.oneOf(m.status(500), m.status(502)));
    const { url } = origin.at('ok');
    await using http = await open(effect);
    const reference = m.scenario([m.rule(m.always(), effect)], { seed: 7 });
    const expected = [];
    for (let i = 0; i < 20; i++) {
      const { reply } = reference.intercept({ method: 'GET', url });
      expected.push(reply ? (await reply).status : 200);
    }
    expect(await http.statuses(url, 20)).toEqual(expected);
    expect(new Set(expected).size).toBeGreaterThan(1);
  });

  it.for(HARMLESS)('%s delivers the same bytes and length', async ([name, effect]) => {
    await using http = await open(effect);
    const { bytes, headers } = await http.read(origin.at('binary').url);
    expect(bytes.equals(BINARY)).toBe(true);
    expect(headers['content-length']).toBe(`${BINARY.length}`);
    expect(http.chaos.journal()[0].notes.join()).toContain(name);
  });

  it('json and respond reply without the server', async () => {
    const { url, seen } = origin.at('ok');
    const teapot = m.respond({ status: 418, headers: { 'x-a': '1' }, body: 'tea' });
    await using http = await open(m.sequence(m.json(402, { no: 1 }), teapot));
    expect(await http.read(url)).toMatchObject({
      status: 402,
      text: '{"no":1}',
      headers: { 'content-type': 'application/json' },
    });
    expect(await http.read(url)).toMatchObject({
      status: 418,
      text: 'tea',
      headers: { 'x-a': '1' },
    });
    expect(await http.read(url, { method: 'HEAD' })).toMatchObject({ status: 200, text: '' });
    expect(seen()).toHaveLength(1);
  });

  it('an injected reply to HEAD has no body', async () => {
    await using http = await open(m.json(200, USER));
    expect((await http.read(origin.at('ok').url, { method: 'HEAD' })).text).toBe('');
  });

  it('a silent truncate ends cleanly, and a body within the limit passes whole', async () => {
    await using http = await open(
      m.sequence(m.truncate(4, { how: 'silent' }), m.truncate(100), m.truncate(100)),
    );
    expect((await http.read(origin.at('ok').url)).text).toBe('0123');
    expect((await http.read(origin.at('ok').url)).text).toBe(TEXT);
    expect((await http.read(origin.at('chunked').url)).text).toBe(TEXT);
    expect(http.chaos.stats()[0]).toMatchObject({ matched: 3, injected: 1 });
  });

  it('corrupt changes bytes and keeps the length', async () => {
    await using http = await open(m.corrupt({ rate: 1 }));
    const { bytes } = await http.read(origin.at('ok').url);
    expect([...bytes].map((byte, i) => byte === TEXT.charCodeAt(i))).toEqual(
      Array(100).fill(false),
    );
  });

  it.for(['json', 'gzip', 'br', 'deflate'])('mapJson edits a %s reply', async (route) => {
    await using http = await open(m.mapJson((user) => ({ ...user, name: 'Grace Hopper' })));
    expect(JSON.parse((await http.read(origin.at(route).url)).text)).toEqual({
      ...USER,
      name: 'Grace Hopper',
    });
  });

  it('byte limits count decoded bytes, of an injected reply too', async () => {
    const zipped = m.respond({
      headers: { 'content-encoding': 'gzip' },
      body: gzipSync('{"name":"injected"}'),
    });
    await using http = await open(m.truncate(12, { how: 'silent' }), m.nth(2, zipped));
    expect((await http.read(origin.at('gzip').url)).text).toBe('{"name":"Ada');
    expect((await http.read(origin.at('gzip').url)).text).toBe('{"name":"inj');
  });

  it('editHeaders edits both directions and leaves the rest', async () => {
    const { url, seen } = origin.at('ok');
    const request = { set: { 'x-set': 'new' }, remove: ['x-drop-*'] };
    await using http = await open(
      m.editHeaders({ request, response: { keep: [], set: { age: '9' } } }),
    );
    const reply = await http.read(url, {
      method: 'POST',
      body: 'abc',
      headers: { 'x-set': 'old', 'x-drop-me': '1', 'x-stay': '2' },
    });
    const [{ headers, body }] = seen();
    expect([headers['x-set'], headers['x-drop-me'], headers['x-stay'], `${body}`]).toEqual([
      'new',
      undefined,
      '2',
      'abc',
    ]);
    expect([reply.headers.age, reply.headers['content-type'], reply.text]).toEqual([
      '9',
      undefined,
      TEXT,
    ]);
  });

  it('duplicate sends every copy whole and gives one reply', async () => {
    const { url, seen } = origin.at('ok');
    await using http = await open(m.duplicate(2));
    expect((await http.read(url, { method: 'POST', body: 'order' })).text).toBe(TEXT);
    expect(seen().map(({ body }) => `${body}`)).toEqual(['order', 'order', 'order']);
  });

  it('when reads the body, and the server still gets it', async () => {
    const { url, seen } = origin.at('ok');
    await using http = await open(m.when(async (call) => (await call.text()) === 'bad', fail));
    expect((await http.read(url, { method: 'POST', body: 'bad' })).status).toBe(503);
    expect((await http.read(url, { method: 'POST', body: 'good' })).status).toBe(200);
    expect(seen().map(({ body }) => `${body}`)).toEqual(['good']);
  });

  it('afterResponse lets the server act first, and picks by the reply', async () => {
    const { url, seen } = origin.at('ok');
    const when = async (response) => (await response.text()) === TEXT;
    await using http = await open(m.afterResponse(m.crash(), { when }));
    await expect(http.read(url, { method: 'POST', body: 'pay' })).rejects.toThrow();
    expect(`${seen()[0].body}`).toBe('pay');
    expect(JSON.parse((await http.read(origin.at('json').url)).text)).toEqual(USER);
  });

  it('an upload is throttled whole, or cut silently', async () => {
    const { url, seen } = origin.at('ok');
    const slow = m.throttle({ bytesPerSecond: 1e4, direction: 'request' });
    await using http = await open(
      m.sequence(slow, m.chain(slow, m.truncate(3, { how: 'silent', direction: 'request' }))),
    );
    await http.read(url, { method: 'POST', body: TEXT });
    await http.read(url, { method: 'POST', body: TEXT });
    expect(seen().map(({ body }) => `${body}`)).toEqual([TEXT, '012']);
    if (!client.rechunksUploads) expect(seen()[0].headers['content-length']).toBe('100');
  });

  it('partition goes by the labels of the adapter', async () => {
    let from = 'a';
    const match = m.partition(['a'], ['b', '127.0.0.1']);
    await using http = await connect(client, [fail], { match, labels: () => ({ from }) });
    expect((await http.read(origin.at('ok').url)).status).toBe(503);
    from = 'b';
    expect((await http.read(origin.at('ok').url)).status).toBe(200);
  });

  it('rules see the method, URL, query and headers as sent', async () => {
    const url = `${origin.at('ok').url}/caf%C3%A9?page=2`;
    const match = m.all(
      m.method('put'),
      m.path('/ok/*/café'),
      m.query('page', '2'),
      m.header('X-*', 'A*'),
    );
    let seenUrl;
    await using http = await connect(
      client,
      [
        (call) => {
          seenUrl = call.url;
        },
        fail,
      ],
      { match },
    );
    expect(
      (await http.read(url, { method: 'PUT', body: 'x', headers: { 'x-tenant': 'acme' } })).status,
    ).toBe(503);
    expect(seenUrl).toBe(url);
  });

  it("a user's effect can resend, replace a body, and rewrite a reply of another length", async () => {
    const { url, seen } = origin.at('ok');
    await using http = await open(async (_, next) => {
      await next();
      await next();
      const reply = await next({ body: 'a longer body' });
      return new Response(`${await reply.text()}!`, reply);
    });
    expect((await http.read(url, { method: 'POST', body: 'short' })).text).toBe(`${TEXT}!`);
    expect(seen().map(({ body }) => `${body}`)).toEqual(['short', 'short', 'a longer body']);
  });

  it('a discarded reply frees its connection', { skip: client.leaksBodies }, async () => {
    const { url, seen } = origin.at('events');
    await using http = await open(m.afterResponse(m.json(500, {})));
    expect((await http.read(url)).status).toBe(500);
    await vi.waitFor(() => expect(seen()[0].closed).toBe(true), 10_000);
  });

  // A client that buffers never returns from an endless body.
  if (client.buffers) return;

  it('body effects act on an endless stream as it flows, and let go when the reader does', async () => {
    const { url, seen } = origin.at('events');
    await using http = await open(
      m.slice({ bytes: 4 }),
      m.throttle({ bytesPerSecond: 1e5 }),
      m.mapJson(({ n }) => n * 2),
    );
    let text = '';
    for await (const chunk of (await http.send({ url })).body) {
      text += Buffer.from(chunk);
      if (text.includes('data: 4\n')) break;
    }
    expect(text).toContain('data: 0\n\ndata: 2\n\ndata: 4\n');
    if (client.leaksBodies) seen()[0].socket.destroy();
    else await vi.waitFor(() => expect(seen()[0].closed).toBe(true), 10_000);
  });

  it('an effect is pulled no further than the buffers below the reader hold', {
    skip: client.leaksBodies,
  }, async () => {
    let pulled = 0;
    const count = m.pipeBody(
      () =>
        async function* (chunks) {
          for await (const chunk of chunks) {
            pulled += chunk.length;
            yield chunk;
          }
        },
    );
    await using http = await connect(client, [count], { match: m.path('/flood/**') });
    const chunks = (await http.send({ url: origin.at('flood').url })).body[Symbol.asyncIterator]();
    await chunks.next();
    // Whole exchanges on another connection give an unbraked pump ample turns to run ahead.
    for (let i = 0; i < 200; i++) await (await fetch(origin.at('binary').url)).arrayBuffer();
    expect(pulled).toBeLessThan((client.buffersInKernel ? 16 : 2) * 2 ** 20);
    await chunks.return();
  });
}
