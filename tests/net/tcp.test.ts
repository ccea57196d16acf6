import { createHash } from 'node:crypto';
import net from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  afterResponse,
  all,
  bursts,
  corrupt,
  crash,
  drop,
  hang,
  jitter,
  label,
  nth,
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
import { budget, redisError, tcp } from '@mishap/node/net';
import { startServer } from '@mishap/proxy';
import { describe, expect, it } from 'vitest';
import { dial, echo, host, PLACES, sends, serve, warnings } from '../support/links.ts';
import { eventually } from '../support/processes.ts';

const turn = () => new Promise(setImmediate);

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

  it('lets a reply go at a stop, although an effect waits for its end', async () => {
    const isReading = Promise.withResolvers();
    const when = (reply) => void isReading.resolve() || reply.text();
    const { chaos, peer } = await through(
      await echo(),
      rule(sends(), afterResponse(crash(), { when })),
    );
    peer.socket.write('a');
    await isReading.promise;
    chaos.enabled = false;
    expect(await peer.read(1)).toBe('a');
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
