import { createHash } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import tls from 'node:tls';
import { loadScenario } from '@mishap/config';
import {
  afterResponse,
  all,
  always,
  any,
  bursts,
  corrupt,
  crash,
  drop,
  every,
  hang,
  jitter,
  label,
  latency,
  method,
  not,
  nth,
  host as onHost,
  partition,
  respond,
  rule,
  scenario,
  slice,
  stall,
  status,
  throttle,
  truncate,
  withProbability,
} from '@mishap/core';
import { patchHttp2 } from '@mishap/http2';
import {
  budget,
  dns,
  dnsError,
  patchDns,
  patchNet,
  postgres,
  postgresError,
  redis,
  redisError,
  tcp,
} from '@mishap/net';
import { patchHttp } from '@mishap/node';
import { startServer } from '@mishap/server';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { makeCertificate } from '../support/certificate.ts';
import { listen } from '../support/listen.ts';
import { eventually } from '../support/processes.ts';
import { dial, echo, host, PLACES, serve, warnings } from './support.ts';

const sends = () => all(tcp(), method('SEND'));
const turn = () => new Promise(setImmediate);
const calls = (chaos) =>
  chaos.journal().map(({ protocol = 'http', method }) => `${protocol} ${method}`);

describe.for(Object.keys(PLACES))('raw TCP %s', (place) => {
  async function through({ port }, ...rules) {
    const chaos = scenario(rules, { seed: 1 });
    const reached = await PLACES[place](chaos, 'tcp', port);
    return { chaos, port: reached, peer: await dial(reached, { allowHalfOpen: true }) };
  }

  /** Writes each text once the one before it has been judged, so that a proxy reads them apart. */
  async function writeEach({ peer, chaos }, texts) {
    for (const text of texts) {
      const before = chaos.stats()[0].matched;
      peer.socket.write(text);
      while (chaos.stats()[0].matched === before) await turn();
    }
  }

  it('has a call for the connect and one for each write', async () => {
    const origin = await echo();
    const link = await through(
      origin,
      rule(tcp(`${host}:${origin.port}`), () => {}),
    );
    await writeEach(link, ['a', 'b']);
    await link.peer.read(2);
    expect(link.chaos.journal()).toMatchObject(
      ['CONNECT', 'SEND', 'SEND'].map((method) => ({
        protocol: 'tcp',
        method,
        host,
        port: origin.port,
        outcome: 'response',
      })),
    );
  });

  it('keeps every byte in order under delays, and passes a half close on', async () => {
    const link = await through(
      await echo(),
      rule(
        sends(),
        jitter(0, 5),
        withProbability(0.5, slice({ bytes: 1 })),
        withProbability(0.5, afterResponse(jitter(0, 5))),
      ),
    );
    const texts = Array.from({ length: 50 }, (_, i) => `<${i}>`);
    await writeEach(link, texts);
    link.peer.socket.end();
    expect([await link.peer.ended, link.peer.text]).toEqual(['closed', texts.join('')]);
  });

  it('loses writes in bursts, the same ones for the same seed', async () => {
    async function received() {
      const link = await through(
        await echo(),
        rule(sends(), bursts({ enter: 0.2, exit: 0.4 }, drop())),
      );
      await writeEach(link, [...'abcdefghijklmnopqrstuvwxyz']);
      link.peer.socket.end();
      await link.peer.ended;
      expect(link.peer.text).toHaveLength(26 - link.chaos.stats()[0].injected);
      link.chaos.enabled = false;
      return link.peer.text;
    }
    const first = await received();
    expect(first.length).toBeGreaterThan(8);
    expect(first.length).toBeLessThan(24);
    expect(await received()).toBe(first);
  });

  it("acts on a server's greeting as on the reply to the connect", async () => {
    const { peer } = await through(
      await serve((socket) => socket.write('220 hello\r\n')),
      rule(tcp(), truncate(3)),
    );
    expect([await peer.ended, peer.text]).toEqual(['closed', '220']);
  });

  it('corrupts a reply, cuts a request, and answers with bytes of its own', async () => {
    const spoiled = await through(
      await echo(),
      rule(sends(), nth(1, corrupt({ rate: 1 })), nth(1, respond({ body: 'mine' }))),
    );
    spoiled.peer.socket.write('abcd');
    expect(await spoiled.peer.read(4)).not.toMatch(/abcd|mine/);
    spoiled.chaos.setRules([rule(sends(), respond({ body: 'mine' }))]);
    spoiled.peer.socket.write('abcd');
    expect((await spoiled.peer.read(8)).slice(4)).toBe('mine');
    spoiled.chaos.enabled = false;

    const { promise, resolve } = Promise.withResolvers();
    const cut = await through(
      await serve((socket) => socket.toArray().then(resolve)),
      rule(sends(), truncate(2, { direction: 'request' })),
    );
    cut.peer.socket.write('abcd');
    expect([await cut.peer.ended, `${await promise}`]).toEqual(['closed', 'ab']);
  });

  it('warns once of a status, and lets the write pass', async () => {
    const said = warnings();
    const link = await through(await echo(), rule(tcp(), status(503), redisError('OOM')));
    await writeEach(link, ['a', 'b']);
    expect(await link.peer.read(2)).toBe('ab');
    expect(said).toEqual(
      ['status', 'redisError'].map(
        (name) => `mishap: ${name}() means nothing for a tcp call, and let it pass`,
      ),
    );
  });

  it.for([
    [
      'bytes that it reads',
      { bytes: 10 },
      (socket) => socket.write('x'.repeat(100)),
      [],
      'x'.repeat(10),
    ],
    ['bytes that it writes', { bytes: 3 }, (socket) => socket.pipe(socket), ['ab', 'cdef'], 'abc'],
    ['time', { duration: 20 }, (socket) => socket.resume(), [], ''],
  ])(
    'closes a connection that has used up its budget of %s',
    async ([, limits, onSocket, texts, expected]) => {
      const link = await through(await serve(onSocket), rule(tcp(), budget(limits)));
      await writeEach(link, texts);
      expect([await link.peer.ended, link.peer.text]).toEqual(['closed', expected]);
      expect(link.chaos.journal().flatMap(({ notes }) => notes)).toEqual([
        expect.stringMatching(/^budget of/),
      ]);
    },
  );

  it('gives each connection a budget of calls of its own', async () => {
    const link = await through(await echo(), rule(tcp(), budget({ calls: 2 })));
    for (const peer of [link.peer, await dial(link.port)]) {
      for (const size of [1, 2]) peer.socket.write('x') && (await peer.read(size));
      peer.socket.write('x');
      expect([await peer.ended, peer.text]).toEqual(['closed', 'xx']);
    }
  });

  it.for([
    ['no fault', () => {}],
    [
      'delays and a pipe each way',
      throttle({ bytesPerSecond: 1e12, direction: 'request' }),
      slice({ bytes: 30_000 }),
    ],
  ])('carries 30 MB whole, with %s', async ([, ...effects]) => {
    const { port } = await through(await echo(), rule(tcp(), ...effects));
    const [sent, received] = [createHash('sha256'), createHash('sha256')];
    const socket = net.connect({ port, host, allowHalfOpen: true });
    const reading = pipeline(socket, received);
    // One buffer, filled again as soon as the write has called back.
    const buffer = Buffer.alloc(1_500_000);
    for (let i = 0; i < 20; i++) {
      sent.update(buffer.fill(`${i} `));
      await new Promise((resolve) => socket.write(buffer, resolve));
    }
    socket.end();
    await reading;
    expect(received.digest('hex')).toBe(sent.digest('hex'));
  });

  it.for([
    ['a write that hangs holds the client up', hang(), 'client'],
    ['a reply that stalls holds the server up', stall(1), 'server'],
  ])('%s', async ([, effect, side]) => {
    let written = 0;
    function* plenty() {
      for (; written < 2 ** 27; written += 2 ** 16) yield Buffer.alloc(2 ** 16, 1);
    }
    const pour = (socket) =>
      pipeline(Readable.from(plenty(), { objectMode: false }), socket).catch(() => {});
    const origin = await serve((socket) =>
      side === 'server' ? socket.once('data', () => pour(socket)) : socket.resume(),
    );
    const { peer, chaos } = await through(origin, rule(sends(), effect));
    if (side === 'client') pour(peer.socket);
    else peer.socket.write('go');
    const seen = [];
    await eventually(() => seen.push(written) && written > 0 && written === seen.at(-4)).toBe(true);
    expect(written).toBeLessThan(2 ** 25);
    peer.socket.removeAllListeners('data').resume();
    chaos.enabled = false;
    await eventually(() => written).toBe(2 ** 27);
  });
});

describe('which rule sees a call', () => {
  const PING = '*1\r\n$4\r\nPING\r\n';
  async function seen(match, options) {
    const { port } = await serve((socket) => socket.on('data', () => socket.write('+PONG\r\n')));
    const chaos = scenario([rule(match, () => {})]);
    using _ = patchNet(chaos, options);
    const peer = await dial(port);
    peer.socket.write(PING);
    await peer.read(7);
    return calls(chaos);
  }

  it.for([
    ['always', always(), []],
    ['a path', '/**', []],
    ['a host', onHost(host), []],
    ['not', not(redis({ command: 'GET' })), []],
    ["a user's function", () => true, []],
    ['another protocol', postgres(), []],
    ['an arm of any that names none', any(redis({ command: 'GET' }), method('PING'), always()), []],
    ['the protocol', redis(), ['redis PING']],
    ['the protocol and its host', all(redis(), onHost(host)), ['redis PING']],
    ['the protocol and another host', all(redis(), onHost('cache')), []],
    [
      'the protocol and an any within it',
      all(redis(), any(redis({ command: 'GET' }), method('PING'))),
      ['redis PING'],
    ],
    ['the protocol but for a command', all(redis(), not(redis({ command: 'PING' }))), []],
    ['TCP', tcp(), ['tcp CONNECT', 'tcp SEND']],
    ['both', any(tcp(), redis()), ['tcp CONNECT', 'redis PING']],
  ])('%s', async ([, match, expected]) => expect(await seen(match)).toEqual(expected));

  it('a partition, by the label of the patch', async () => {
    const split = all(tcp(), method('CONNECT'), partition(['a', host], ['b']));
    expect([
      await seen(split, { labels: { from: 'a' } }),
      await seen(split, { labels: { from: 'b' } }),
    ]).toEqual([[], ['tcp CONNECT']]);
  });

  it('the same in a document', async () => {
    const match = async (text) =>
      (await loadScenario(`rules: [{ match: ${text}, effects: [drop] }]`)).rules[0].match;
    expect(
      await seen(await match('{ any: [{ redis: { command: [get, set] } }, { method: PING }] }')),
    ).toEqual([]);
    expect(await seen(await match(`{ redis: { command: ping }, host: ${host} }`))).toEqual([
      'redis PING',
    ]);
    expect(await seen(await match('{ redis: }'))).toEqual(['redis PING']);
  });

  it('an HTTP rule for a request that it matches, and else a TCP rule', async () => {
    await using origin = await listen(http.createServer((_, res) => res.end('ok')));
    const chaos = scenario([rule('/slow', latency(1)), rule(tcp(), latency(1))]);
    using _ = patchNet(chaos);
    using __ = patchHttp(chaos);
    const agent = new http.Agent({ keepAlive: true });
    onTestFinished(() => agent.destroy());
    for (const path of ['/slow', '/other', '/slow']) {
      const [response] = await once(http.get(origin.url + path, { agent }), 'response');
      expect(`${await response.toArray()}`).toBe('ok');
    }
    expect(calls(chaos)).toEqual(['http GET', 'tcp CONNECT', 'tcp SEND', 'http GET']);
  });

  it("none, for Mishap's own connections", async () => {
    await using origin = await listen(http.createServer((_, res) => res.end('rules: []')));
    const url = origin.url.replace(host, 'localhost');
    const chaos = scenario([
      rule(tcp(`*:${new URL(url).port}`), crash('refused')),
      rule(dns(), dnsError('NXDOMAIN')),
    ]);
    using _ = patchNet(chaos);
    using __ = patchDns(chaos);
    expect((await loadScenario(url)).rules).toEqual([]);
    for (const upstream of [url, url.replace('http', 'tcp')]) {
      await using proxy = await startServer(scenario([]), { upstream });
      expect(await (await fetch(`http://${host}:${proxy.port}`)).text()).toBe('rules: []');
    }
    expect(chaos.journal()).toEqual([]);
    await expect(fetch(origin.url)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } });
  });
});

describe('patchNet', () => {
  it('takes all its hooks back', async () => {
    const members = (object) => Object.getOwnPropertyDescriptors(object);
    const before = members(net.Socket.prototype);
    const undo = patchNet(scenario([rule(tcp(), () => {})]));
    const peer = await dial((await echo()).port);
    peer.socket.write('a');
    await peer.read(1);
    undo();
    await eventually(() => members(net.Socket.prototype)).toEqual(before);
    expect(Object.keys(members(peer.socket))).not.toContain('push');
    peer.socket.write('b');
    expect(await peer.read(2)).toBe('ab');
  });

  it('counts bytes as the app has seen them, and lets its idle timeout fire', async () => {
    using _ = patchNet(scenario([rule(sends(), nth(1, respond({ body: 'mine' })), hang())]));
    const peer = await dial((await echo()).port);
    peer.socket.write('a');
    await peer.read(4);
    peer.socket.write('bc');
    await once(peer.socket.setTimeout(20), 'timeout');
    expect([peer.socket.bytesWritten, peer.socket.bytesRead]).toEqual([3, 4]);
  });

  it("holds a connect on the scenario's timers, with what was written meanwhile", async () => {
    const { port, sockets } = await echo();
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    using _ = patchNet(scenario([rule(all(tcp(), method('CONNECT')), latency('1h'))]));
    const socket = net.connect(port, host).end('early');
    await vi.advanceTimersByTimeAsync(3_599_000);
    expect([socket.connecting, sockets.size]).toEqual([true, 0]);
    await vi.advanceTimersByTimeAsync(1000);
    expect(`${await socket.toArray()}`).toBe('early');
  });

  it('never connects a socket that was given up while it hung, and serves one that is used again', async () => {
    const { port, sockets } = await echo();
    const chaos = scenario([rule(all(tcp(), method('CONNECT')), nth(1, hang()), latency(1))]);
    using _ = patchNet(chaos);
    const socket = net.connect(port, host);
    await once(socket.destroy(), 'close');
    await eventually(() => chaos.journal()[0].outcome).toBe('aborted');
    await once(socket.connect(port, host), 'connect');
    socket.write('again');
    expect([`${await once(socket, 'data')}`, sockets.size]).toEqual(['again', 1]);
    socket.destroy();
  });

  it.for([
    ['goes on with a connect that was dropped', drop(), 'early'],
    ['still fails a connect that is being reset', crash('reset'), 'ECONNRESET'],
  ])('%s, when it is undone', async ([, effect, expected]) => {
    const { port } = await echo();
    const undo = patchNet(scenario([rule(tcp(), effect)]));
    const socket = net.connect(port, host).end('early');
    undo();
    expect(`${await socket.toArray().catch(({ code }) => code)}`).toBe(expected);
  });

  it('reaches a socket that reads into a buffer of its own', async () => {
    const { port } = await echo();
    using _ = patchNet(scenario([rule(sends(), every(2, afterResponse(latency(2))))]));
    let text = '';
    const onread = {
      buffer: Buffer.alloc(4),
      callback: (size, buffer) => {
        text += buffer.toString('latin1', 0, size);
      },
    };
    const socket = net.connect({ port, host, onread });
    for (const word of ['one two ', 'three four ', 'five']) socket.write(word);
    await once(socket.end(), 'close');
    expect(text).toBe('one two three four five');
  });

  it('sends nothing to a server whose certificate is wrong', async () => {
    let got = '';
    await using origin = await listen(
      tls.createServer(await makeCertificate('stranger'), (socket) =>
        socket.on('data', (bytes) => {
          got += bytes;
        }),
      ),
    );
    using _ = patchNet(scenario([rule(tcp(), latency(1))]));
    const socket = tls.connect({ port: origin.server.address().port, host });
    socket.write('secret');
    expect(await once(socket, 'error')).toMatchObject([{ code: 'DEPTH_ZERO_SELF_SIGNED_CERT' }]);
    await eventually(() => origin.sockets.size).toBe(0);
    expect(got).toBe('');
  });

  it('strikes the connect of an HTTP/2 session, and leaves its frames alone', async () => {
    const http2 = await import('node:http2');
    await using origin = await listen(http2.createServer((_, res) => res.end('ok')));
    const chaos = scenario([rule(tcp(), latency(1))]);
    using net = patchNet(chaos);
    using _ = patchHttp2(chaos);
    const session = http2.connect(origin.url).on('error', () => {});
    expect(`${await session.request().toArray()}`).toBe('ok');
    expect(calls(chaos)).toEqual(['tcp CONNECT']);
    expect(net.disconnect(tcp(), 'closed')).toBe(1);
    await once(session, 'close');
  });
});

it("the proxy's label client picks clients", async () => {
  const chaos = scenario([rule(all(tcp(), label('client', '127.0.0.2')), crash('closed'))]);
  const port = await PLACES['in the proxy'](chaos, 'tcp', (await echo()).port);
  const [spared, struck] = [await dial(port), await dial(port, { localAddress: '127.0.0.2' })];
  spared.socket.write('a');
  expect([await spared.read(1), await struck.ended]).toEqual(['a', 'closed']);
});

it.for(['sslmode=requre', 'ssl=true'])(
  'the proxy refuses %s, and never falls back to the clear',
  (query) =>
    expect(startServer(scenario([]), { upstream: `postgres://${host}?${query}` })).rejects.toThrow(
      'sslmode=disable, require or verify-full',
    ),
);

it.for([
  [() => tcp('redis://user:secret@db'), /like 'db:5432'.*"redis:\/\/…@db"/],
  [() => redis({ command: 'CONFIG SET' }), /one word/],
  [() => redis({ command: 'auth' }), /only tcp\(\) reaches/],
  [() => redis({ keys: 'a' }), /one of command, key/],
  [() => redisError('oom now'), /one word in capitals/],
  [() => redisError('ERR', 'two\r\n+lines'), /one line/],
  [() => postgresError('4001'), /five characters/],
  [() => postgresError('00000'), /of an error/],
  [() => dns('http://a'), /no scheme/],
  [() => dnsError('FAIL'), /one of NOERROR/],
  [() => postgresError(400), /five characters/],
  [() => budget({}), /at least one/],
  [() => budget({ bytes: -1 }), /0 or more/],
])('refuses %s', ([build, message]) => expect(build).toThrow(message));
