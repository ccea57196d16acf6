import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import * as m from '@mishap/core';
import { chaosAgent, patchHttp } from '@mishap/node';
import axios from 'axios';
import * as fc from 'fast-check';
import tunnel from 'tunnel';
import { describe, expect, it, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { TEXT } from '../../../../tests/conformance/portable/failures.ts';
import { only, read, reply } from '../../../../tests/support/calls.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { eventually } from '../../../../tests/support/processes.ts';
import { startProxy } from '../../../../tests/support/proxy.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const origin = useOrigin();
const turn = () => new Promise(setImmediate);

describe('a held call', () => {
  it('begins only when its turn for a socket has come', async () => {
    const gates = [];
    const agent = chaosAgent(
      only(() => new Promise((resolve) => gates.push(resolve))),
      new http.Agent({ maxSockets: 2 }),
    );
    const calls = Array.from({ length: 5 }, () => read(http.get(origin.at('ok').url, { agent })));
    for (let done = 0; done < 5; done++) {
      await eventually(() => gates.length).toBe(Math.min(done + 2, 5));
      gates[done]();
      expect(await calls[done]).toBe(TEXT);
    }
  });

  it('makes unfaulted calls wait for the pool, and lets them go on when it is given up', async () => {
    const chaos = m.scenario([m.rule('/hang', m.hang())]);
    const agent = chaosAgent(chaos, new http.Agent({ keepAlive: true, maxSockets: 1 }));
    const hung = http.get(`${origin.urls.http}/hang`, { agent }).on('error', () => {});
    const { url, seen } = origin.at('ok');
    const waiting = read(http.get(url, { agent }));
    await once(hung, 'finish');
    expect([Object.values(agent.requests).flat().length, seen()]).toEqual([1, []]);
    hung.destroy();
    expect(await waiting).toBe(TEXT);
  });

  it('connects anew if the server closes its idle socket meanwhile', async () => {
    const { url, seen } = origin.at('ok', 'https');
    async function waitForFin() {
      // Newer versions of Node fail any request whose socket has a FIN waiting as it is handed over.
      await turn();
      const { socket } = seen()[0];
      socket.destroySoon();
      await once(socket, 'close');
      // The client polls in the next turn.
      await turn();
      await turn();
    }
    const agent = chaosAgent(only(m.nth(2, waitForFin)), new https.Agent({ keepAlive: true }));
    for (let i = 0; i < 3; i++) {
      expect(await read(https.request(url, { agent, method: 'POST' }).end('abc'))).toBe(TEXT);
      await turn();
    }
    expect(seen().map(({ body }) => `${body}`)).toEqual(['abc', 'abc', 'abc']);
  });

  it('is sent in copies that overlap, even through a pool of one', async () => {
    const arrived = [];
    await using site = await listen(
      http.createServer((_, res) => {
        if (arrived.push(res) === 3) for (const each of arrived) each.end('all here');
      }),
    );
    const agent = chaosAgent(only(m.duplicate(2)), new http.Agent({ maxSockets: 1 }));
    expect(await read(http.get(site.url, { agent }))).toBe('all here');
    await eventually(() => site.sockets.size).toBe(0);
  });

  it('is sent in copies through a tunnel of one, which then serves the next call', async () => {
    await using proxy = await startProxy();
    const through = { host: '127.0.0.1', port: new URL(proxy.url).port };
    const agent = chaosAgent(
      only(m.times(1, m.duplicate(1))),
      tunnel.httpOverHttp({ proxy: through, maxSockets: 1 }),
    );
    const { url, seen } = origin.at('ok');
    for (let i = 0; i < 2; i++) expect(await read(http.get(url, { agent }))).toBe(TEXT);
    expect(seen()).toHaveLength(3);
  });

  it('can be answered by an effect after the real connection has failed', async () => {
    const fallback = (_, next) => next().catch((error) => new Response(error.code));
    const agent = chaosAgent(only(fallback), new http.Agent({ keepAlive: true }));
    const closed = `http://127.0.0.1:${origin.urls.closedPort}`;
    for (let i = 0; i < 2; i++) {
      expect(await read(http.get(closed, { agent }))).toBe('ECONNREFUSED');
      expect(await read(http.get(origin.at('reset').url, { agent }))).toBe('ECONNRESET');
    }
  });

  it("shows the agent's own listeners only the real lookup", async () => {
    const addresses = [];
    class Filtering extends http.Agent {
      createConnection(options) {
        return net.connect(options).on('lookup', (_, address) => addresses.push(address));
      }
    }
    const lookup = (_, __, done) => setImmediate(done, new Error('no such name'));
    const agent = chaosAgent(only(m.latency(5)), new Filtering());
    await expect(reply(http.get('http://api.test', { agent, lookup }))).rejects.toThrow(
      'no such name',
    );
    expect(addresses).toEqual([undefined]);
  });
});

describe('an injected reply or crash', () => {
  it.for([m.status(503), m.crash('reset'), m.chain(m.latency(5), m.json(200, {}))])(
    'needs no lookup and no connection (%#)',
    async (effect) => {
      const lookup = vi.fn();
      const connect = vi.spyOn(net.Socket.prototype, 'connect');
      const agent = chaosAgent(only(effect), new https.Agent({ keepAlive: true, maxSockets: 1 }));
      const calls = [1, 2, 3].map(() => read(https.get('https://api.test', { agent, lookup })));
      await Promise.allSettled(calls);
      expect([lookup.mock.calls, connect.mock.calls]).toEqual([[], []]);
    },
  );

  it.for(['http', 'https'])(
    'leaves a socket over %s that connects for the next call',
    async (scheme) => {
      const module = { http, https }[scheme];
      const chaos = m.scenario([m.rule('/injected', m.status(503))]);
      const agent = chaosAgent(chaos, new module.Agent({ keepAlive: true }));
      const sockets = new Set();
      const warning = vi.spyOn(process, 'emitWarning');
      for (const path of [...Array(15).fill('/injected'), '/ok', '/injected', '/ok']) {
        const request = module.get(origin.urls[scheme] + path, { agent });
        expect(await read(request)).toBe(path === '/ok' ? TEXT : '');
        sockets.add(request.socket);
        await turn();
      }
      expect([sockets.size, warning.mock.calls]).toEqual([1, []]);
    },
  );
});

describe('a request with no agent', () => {
  it('is reached, as ws makes it', async () => {
    await using site = await listen(http.createServer());
    new WebSocketServer({ server: site.server }).on('connection', (peer) =>
      peer.on('message', (data) => peer.send(data)),
    );
    using _ = patchHttp(only(m.sequence(m.status(503), m.crash('refused'), m.latency(5))));
    expect((await once(new WebSocket(site.url), 'error'))[0].message).toContain('503');
    expect((await once(new WebSocket(site.url), 'error'))[0].code).toBe('ECONNREFUSED');
    for (const message of ['behind a delay', 'with no fault']) {
      const socket = new WebSocket(site.url);
      await once(socket, 'open');
      socket.send(message);
      expect(`${(await once(socket, 'message'))[0]}`).toBe(message);
      socket.close(1000);
      expect((await once(socket, 'close'))[0]).toBe(1000);
    }
  });

  it('can bring a connection that is already open', async () => {
    const socket = net.connect(new URL(origin.urls.http).port, '127.0.0.1');
    await once(socket, 'connect');
    using _ = patchHttp(only(m.truncate(4, { how: 'silent' })));
    const request = http.get(origin.at('ok').url, { createConnection: () => socket });
    expect([await read(request), request.socket === socket, request.agent]).toEqual([
      '0123',
      true,
      undefined,
    ]);
  });
});

it('what Node throws at once is still thrown at once', () => {
  using _ = patchHttp(only(m.latency(1)));
  expect(() => https.get(origin.urls.https, { cert: 'no PEM' })).toThrow(/PEM/);
  expect(() => http.get({ port: 70_000 })).toThrow(/port/i);
  expect(() => http.get(origin.urls.http, { localAddress: 'nowhere' })).toThrow(/IP address/);
});

it('a second scenario meets only what the first lets through', async () => {
  const inner = only(m.when((call) => call.headers.has('x-set'), m.json(200, 'inner')));
  const edit = m.editHeaders({ request: { set: { 'x-set': '1' } } });
  const outer = only(m.sequence(m.json(200, 'outer'), m.chain(m.latency(1), edit)));
  using _ = patchHttp(inner);
  using __ = patchHttp(outer);
  const texts = [];
  for (let i = 0; i < 3; i++) texts.push(await read(http.get(origin.at('ok').url)));
  expect(texts).toEqual(['outer', 'inner', TEXT]);
  expect([outer, inner].map((chaos) => chaos.journal().map(({ status }) => status))).toEqual([
    [200, 200, 200],
    [200, 200],
  ]);
});

it('any reply, sound or not, is read behind effects as the client itself would read it', {
  timeout: 120_000,
}, async () => {
  const pick = fc.constantFrom;
  const replies = fc.record({
    interim: pick('', '', 'HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n'),
    line: pick(
      'HTTP/1.1 200 OK',
      'HTTP/1.0 200 OK',
      'HTTP/1.1 200',
      'HTTP/1.1 204 No',
      'HTTP/1.1 205 R',
      'HTTP/1.1 304 \xe9',
      'HTTP/1.1 999 Odd',
      'HTTP/9',
    ),
    fields: fc.subarray([
      'Set-Cookie: a=\x01',
      'X-A: 1',
      'x-a: 2',
      'X-Empty:',
      'X-Latin: caf\xe9',
      'Connection: close',
      `X-Long: ${'a'.repeat(2000)}`,
    ]),
    body: pick(
      'Content-Length: 3\r\n\r\nabc',
      'Content-Length: 9\r\n\r\nabc',
      'Content-Length: 0\r\n\r\n',
      '\r\nto the end',
      'Transfer-Encoding: chunked\r\n\r\n1;x=y\r\na\r\n2\r\nbc\r\n0\r\nX-Sum: 1\r\n\r\n',
      'Transfer-Encoding: chunked\r\n\r\n1\r\na\r\n',
      'Transfer-Encoding: gzip\r\n\r\nraw',
    ),
    options: fc.record({
      method: pick('GET', 'HEAD'),
      insecureHTTPParser: fc.boolean(),
      maxHeaderSize: pick(undefined, 1000),
    }),
  });
  let bytes;
  await using site = await listen(
    net.createServer((socket) => socket.once('data', () => socket.end(bytes, 'latin1'))),
  );
  function see(options) {
    const seen = { body: '' };
    const request = http.request(site.url, options).end();
    request.on('information', ({ rawHeaders }) => Object.assign(seen, { interim: rawHeaders }));
    request.on('response', (res) => {
      const { httpVersion, statusCode, statusMessage, rawHeaders } = res;
      Object.assign(seen, { httpVersion, statusCode, statusMessage, rawHeaders });
      res.on('data', (chunk) => Object.assign(seen, { body: seen.body + chunk }));
      res.on('end', () => Object.assign(seen, { trailers: res.rawTrailers }));
      res.on('error', ({ message }) => Object.assign(seen, { cut: message }));
    });
    request.on('error', ({ code, message }) => Object.assign(seen, { code, message }));
    return new Promise((resolve) => request.on('close', () => setImmediate(resolve, seen)));
  }
  await fc.assert(
    fc.asyncProperty(replies, async ({ interim, line, fields, body, options }) => {
      // What follows a reply that has no body is an error of the connection, and no part of the reply.
      const bodiless = options.method === 'HEAD' || / (204|304) /.test(line);
      bytes =
        interim +
        [line, ...fields, bodiless ? body.replace(/(^|\r\n)\r\n.*/s, '$1\r\n') : body].join('\r\n');
      const bare = await see({ ...options, agent: new http.Agent() });
      for (const effect of [m.latency(1), (_, next) => next()])
        expect(
          await see({ ...options, agent: chaosAgent(only(effect), new http.Agent()) }),
        ).toEqual(bare);
    }),
    { seed: 3, numRuns: 300 },
  );
});

it("leaves no listener behind on a socket that axios's faulted calls share", async () => {
  const httpAgent = new http.Agent({ keepAlive: true });
  using _ = patchHttp(only(m.status(200)));
  const counts = [];
  for (let i = 0; i < 5; i++) {
    const { request } = await axios.get(origin.urls.http, { httpAgent, proxy: false });
    counts.push(request.socket.listenerCount('timeout'));
    await turn();
  }
  expect(new Set(counts).size).toBe(1);
});
