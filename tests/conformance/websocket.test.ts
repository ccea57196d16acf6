import { once } from 'node:events';
import http from 'node:http';
import * as m from '@mishap/core';
import { patchHttp } from '@mishap/node';
import { startServer } from '@mishap/proxy';
import { chaosInterceptor } from '@mishap/undici';
import * as undici from 'undici';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocketServer, WebSocket as Ws } from 'ws';
import { listen } from '../support/listen.ts';

const SENT = ['1', '2', '3', '4'];

/** It echoes, compressed if the client allows, until it is sent `bye`. `act` may misbehave in place of an echo. */
async function echoServer(act = () => false) {
  const server = await listen(http.createServer());
  onTestFinished(server.close);
  const got = [];
  const sockets = new WebSocketServer({
    server: server.server,
    perMessageDeflate: { threshold: 0 },
  });
  sockets.on('connection', (socket, req) => {
    socket.on('error', () => {});
    socket.on('message', (data, binary) => {
      if (`${data}` === 'bye') return socket.close(1000, 'done');
      got.push(`${data}`);
      // Through a plain frame, which is out before a fault that follows it.
      if (!act(`${data}`, socket, req.socket)) socket.send(data, { binary, compress: false });
    });
  });
  return { url: server.url, got };
}

function withGlobalDispatcher(chaos) {
  const before = undici.getGlobalDispatcher();
  undici.setGlobalDispatcher(new undici.Agent().compose(chaosInterceptor(chaos)));
  onTestFinished(() => undici.setGlobalDispatcher(before));
}

const WAYS = {
  ws(chaos, url) {
    if (chaos) onTestFinished(patchHttp(chaos));
    return () => new Ws(url);
  },
  'the global WebSocket'(chaos, url) {
    if (chaos) withGlobalDispatcher(chaos);
    return () => new WebSocket(url);
  },
  async 'the proxy'(chaos, url) {
    const proxy = chaos && (await startServer(chaos, { upstream: url }));
    onTestFinished(() => proxy?.close({ force: true }));
    return () => new Ws(proxy?.url ?? url);
  },
};

/** All that a client sees, which sends its messages and then `bye`. */
async function talk(open, messages = SENT, { bye = true } = {}) {
  const socket = open();
  const seen = [];
  socket.binaryType = 'arraybuffer';
  socket.onopen = () => {
    for (const message of [...messages, ...(bye ? ['bye'] : [])]) socket.send(message);
  };
  socket.onmessage = ({ data }) => seen.push(typeof data === 'string' ? data : Buffer.from(data));
  socket.onerror = () => seen.push('error');
  const { code, reason, wasClean } = await new Promise((resolve) => {
    socket.onclose = resolve;
  });
  return [...seen, { code, reason, wasClean }];
}

const DONE = { code: 1000, reason: 'done', wasClean: true };
const on = (text, effect) => m.when(async (call) => (await call.text()) === text, effect);
const later = (act) => setTimeout(act, 100);

describe.for(Object.keys(WAYS))('a WebSocket through %s', (way) => {
  async function through(effect, options) {
    const server = await echoServer();
    const chaos = m.scenario([m.rule('ws://127.0.0.1:*/**', effect)], { seed: 7, ...options });
    return { chaos, server, open: await WAYS[way](chaos, server.url) };
  }

  it.for([
    ['a lost message', (text) => text === '2', m.nth(2, m.drop())],
    [
      'a repeated one',
      (text, socket) => void (text === '2' && socket.send(text, { compress: false })),
      m.nth(2, m.duplicate()),
    ],
    [
      'two that swap',
      (text, socket) => {
        if (text === '3') for (const one of ['3', '2']) socket.send(one, { compress: false });
        return text === '2' || text === '3';
      },
      m.nth(2, m.reorder()),
    ],
    [
      'a close',
      (text, socket) => text === '3' && !socket.close(1011, 'oops'),
      m.nth(3, m.closeSocket(1011, 'oops')),
      false,
    ],
    [
      'a close with no code',
      (text, socket) => text === '3' && !socket.close(),
      m.nth(3, m.closeSocket(1005)),
      false,
    ],
    [
      'a FIN',
      (text, _, tcp) => text > '2' && later(() => tcp.end()),
      m.nth(3, m.chain(m.latency(100), m.closeSocket(1006))),
      false,
    ],
    [
      'an RST',
      (text, _, tcp) => text > '2' && later(() => tcp.destroyed || tcp.resetAndDestroy()),
      m.nth(3, m.chain(m.latency(100), m.crash('reset'))),
      false,
    ],
  ])('cannot tell %s from the real one', async ([, act, effect, bye = true]) => {
    const real = await talk(await WAYS[way](undefined, (await echoServer(act)).url), SENT, { bye });
    expect(real).not.toEqual([...SENT, DONE]);
    expect(await talk((await through(m.eachMessage(effect))).open, SENT, { bye })).toEqual(real);
  });

  it('keeps the order under delays of any length, and every kind of message as it is', async () => {
    const messages = ['', 'é'.repeat(70), Buffer.alloc(70_000, 1), ...SENT];
    const { open } = await through(
      m.eachMessage(m.chain(m.jitter(1, 30), m.slice({ bytes: 9999 })), { direction: 'both' }),
    );
    expect(await talk(open, messages)).toEqual([...messages, DONE]);
  });

  it("acts on the client's messages", async () => {
    const effect = m.chain(
      on('1', m.drop()),
      on('2', m.reorder()),
      on('4', m.duplicate()),
      on(
        '3',
        m.mapJson((n) => n * 100),
      ),
    );
    const { open, server, chaos } = await through(m.eachMessage(effect, { direction: 'request' }));
    expect(await talk(open)).toEqual(['300', '2', '4', '4', DONE]);
    expect(server.got).toEqual(['300', '2', '4', '4']);
    expect(chaos.stats()).toMatchObject([{ matched: 1, injected: 1 }]);
  });

  it.for([
    ['closes', m.closeSocket(4000, 'no'), { code: 4000, reason: 'no' }],
    ['fails', m.crash(), { code: 1006 }],
  ])(
    '%s in place of a message of the client, which the server never gets',
    async ([, effect, closed]) => {
      const { open, server } = await through(
        m.eachMessage(m.nth(1, effect), { direction: 'request' }),
      );
      expect((await talk(open)).at(-1)).toMatchObject(closed);
      expect(server.got).toEqual([]);
    },
  );

  it('is closed as soon as it is open, without eachMessage', async () => {
    expect(await talk((await through(m.closeSocket(1013))).open, [], { bye: false })).toEqual([
      { code: 1013, reason: '', wasClean: true },
    ]);
  });

  it.for(['request', 'response'])('passes a %s message that is too large', async (direction) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { open } = await through(m.eachMessage(m.latency(1), { direction }), {
      maxBodyBytes: 1000,
    });
    const messages = ['1', 'x'.repeat(300_000), '2'];
    expect(await talk(open, messages)).toEqual([...messages, DONE]);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('over 1000 bytes pass'));
  });

  it('lets held messages go at a stop', async () => {
    const { open, chaos } = await through(m.eachMessage(m.sequence(m.reorder(), m.latency('1h'))));
    const socket = open();
    const seen = [];
    socket.onmessage = ({ data }) => seen.push(data);
    await once(socket, 'open');
    for (const text of ['1', '2']) socket.send(text);
    await expect.poll(() => chaos.journal()[0].notes).toHaveLength(2);
    chaos.enabled = false;
    await expect.poll(() => seen.toSorted()).toEqual(['1', '2']);
    socket.close();
  });
});
