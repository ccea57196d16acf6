import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import http, { get as namedGet } from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { chaosAgent, patchHttp } from '@mishap/node';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { describe, expect, it } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { TEXT } from '../../../../tests/conformance/portable/failures.ts';
import { only, reply } from '../../../../tests/support/calls.ts';
import { makeCertificate } from '../../../../tests/support/certificate.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { startProxy } from '../../../../tests/support/proxy.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const origin = useOrigin();
const agentFor = (...effects) => chaosAgent(only(...effects), new http.Agent());

describe.for([
  ['on the direct path', m.times(0, m.crash())],
  ['behind a delay', m.latency(1)],
  ['behind a body effect', m.slice({ bytes: 2 })],
])('%s', ([, effect]) => {
  it('a WebSocket opens and echoes', async () => {
    await using site = await listen(http.createServer());
    new WebSocketServer({ server: site.server }).on('connection', (peer) =>
      peer.on('message', (data) => peer.send(data)),
    );
    const socket = new WebSocket(site.url, { agent: agentFor(effect) });
    await once(socket, 'open');
    socket.send('hello');
    expect(`${await once(socket, 'message')}`).toContain('hello');
    socket.close();
    expect((await once(socket, 'close'))[0]).toBe(1005);
  });

  it('CONNECT gives a tunnel', async () => {
    await using proxy = await startProxy();
    const request = http.request(proxy.url, {
      method: 'CONNECT',
      path: new URL(origin.urls.http).host,
      agent: agentFor(effect),
    });
    const [{ statusCode }, tunnel] = await once(request.end(), 'connect');
    tunnel.write('GET /ok HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n');
    expect([statusCode, await text(tunnel)]).toEqual([200, expect.stringContaining(TEXT)]);
  });

  it.for([200, 417])(
    'Expect: 100-continue is answered by the real server, with %i',
    async (status) => {
      const server = http.createServer().on('checkContinue', async (req, res) => {
        if (status === 200) res.writeContinue();
        res.writeHead(status).end(status === 200 ? await text(req) : '');
      });
      await using site = await listen(server);
      const headers = { expect: '100-continue', 'content-length': 4 };
      const request = http.request(site.url, { method: 'PUT', headers, agent: agentFor(effect) });
      let continued = 0;
      request.on('continue', () => request.end(++continued && 'body'));
      const response = await reply(request);
      expect([response.statusCode, await text(response), continued]).toEqual(
        status === 200 ? [200, 'body', 1] : [417, '', 0],
      );
      request.destroy();
    },
  );

  it('trailers, early hints and an odd status arrive', async () => {
    await using site = await listen(
      http.createServer(async (req, res) => {
        await text(req);
        res.writeEarlyHints({ link: '</a.css>; rel=preload' });
        res.writeHead(799, 'Odd').write('body');
        res.addTrailers({ 'x-sum': req.trailers['x-sum'] });
        res.end();
      }),
    );
    const request = http.request(site.url, { method: 'POST', agent: agentFor(effect) });
    const hints = once(request, 'information');
    request.write('up');
    request.addTrailers({ 'x-sum': '7' });
    const response = await reply(request.end());
    expect([response.statusCode, await text(response), response.trailers['x-sum']]).toEqual([
      799,
      'body',
      '7',
    ]);
    expect((await hints)[0].statusCode).toBe(103);
  });

  it('a Unix socket works', async () => {
    const socketPath = join(mkdtempSync(join(tmpdir(), 'mishap-')), 'http.sock');
    await using server = http.createServer((req, res) => res.end(req.url)).listen(socketPath);
    await once(server, 'listening');
    expect(
      await text(await reply(http.get({ socketPath, path: '/a?b', agent: agentFor(effect) }))),
    ).toBe('/a?b');
  });

  it("the agent's TLS options hold, and the reply shows the certificate", async () => {
    const identity = await makeCertificate('private');
    await using site = await listen(
      https.createServer(identity, (_, res) => res.end()),
      'https',
    );
    const via = (options) =>
      reply(https.get(site.url, { agent: chaosAgent(only(effect), new https.Agent(options)) }));
    const { socket } = await via({ ca: identity.cert });
    expect([socket.remoteAddress, socket.authorized]).toEqual(['127.0.0.1', true]);
    await expect(via({})).rejects.toMatchObject({ code: 'DEPTH_ZERO_SELF_SIGNED_CERT' });
  });

  it("the user's proxy agent is used", async () => {
    await using proxy = await startProxy();
    const chaos = only(effect);
    const agent = chaosAgent(chaos, new HttpsProxyAgent(proxy.url));
    expect(await text(await reply(https.get(origin.at('ok', 'https').url, { agent })))).toBe(TEXT);
    expect([proxy.targets.length, chaos.stats()[0].matched]).toEqual([1, 1]);
  });
});

describe('chaosAgent', () => {
  it('sees a header that is set after the request was made, and the path as it is sent', async () => {
    const chaos = m.scenario([m.rule(m.all(m.header('x-late'), m.path('/a/../b')), m.status(418))]);
    const request = http.request(origin.urls.http, { path: '/a/../b', agent: chaosAgent(chaos) });
    request.setHeader('x-late', '1');
    expect((await reply(request.end())).statusCode).toBe(418);
  });

  it('refuses or cuts a WebSocket', async () => {
    await using site = await listen(http.createServer());
    new WebSocketServer({ server: site.server }).on('connection', (peer) =>
      peer.send('x'.repeat(100)),
    );
    const agent = agentFor(m.sequence(m.status(503), m.truncate(10)));
    expect((await once(new WebSocket(site.url, { agent }), 'error'))[0].message).toContain('503');
    expect((await once(new WebSocket(site.url, { agent }), 'close'))[0]).toBe(1006);
  });

  it('does not report a connection that was refused as made', async () => {
    const events = [];
    const request = http.get(origin.urls.http, { agent: agentFor(m.crash('refused')) });
    request.on('socket', (socket) => socket.on('connect', () => events.push('connect')));
    events.push((await once(request, 'error'))[0].code);
    expect(events).toEqual(['ECONNREFUSED']);
  });

  it('lets a large upload finish although the reply was injected', async () => {
    const agent = chaosAgent(only(m.status(413)), new http.Agent({ keepAlive: true }));
    const request = http.request(origin.urls.http, { method: 'POST', agent });
    const closed = once(request, 'close');
    (await reply(request.end(Buffer.alloc(5e6)))).resume();
    await closed;
    expect(request.writableFinished).toBe(true);
    expect(Object.values(agent.freeSockets)).toEqual([[request.socket]]);
  });

  it('does not count the wait for a free socket against the timeout', async () => {
    const agent = chaosAgent(only(m.latency(1)), new http.Agent({ maxSockets: 1 }));
    const first = await reply(http.get(origin.at('events').url, { agent }));
    const queued = http.get(origin.at('ok').url, { agent, timeout: 500 });
    queued.on('timeout', () => queued.destroy());
    setTimeout(() => first.destroy(), 700);
    expect(await text(await reply(queued))).toBe(TEXT);
  });

  it('ends a held request when it is destroyed', async () => {
    const agent = agentFor(m.hang());
    const request = http.get(origin.urls.http, { agent });
    await once(request, 'socket');
    agent.destroy();
    expect((await once(request, 'error'))[0].message).toBe('socket hang up');
  });

  it("forwards a method that Node's parser does not know", async () => {
    await using site = await listen(
      net.createServer((socket) =>
        socket.once('data', (head) => socket.end(`HTTP/1.1 200 OK\r\n\r\n${head}`)),
      ),
    );
    const request = http.request(site.url, { method: 'LIST', agent: agentFor(m.latency(1)) });
    expect(await text(await reply(request.end()))).toMatch(/^LIST \//);
  });

  it('refuses what is no scenario or no agent', () => {
    expect(() => chaosAgent([])).toThrow('chaosAgent(): the first argument must be a scenario');
    expect(() => chaosAgent(only(m.hang()), { keepAlive: true })).toThrow(
      'like new http.Agent(), but got {"keepAlive":true}',
    );
  });
});

describe('patchHttp', () => {
  const statusOf = async (request) => (await reply(request)).resume().statusCode;

  it('reaches named imports and requests with no pool, until it is undone', async () => {
    const before = Object.getOwnPropertyDescriptors(http.Agent.prototype);
    const { url } = origin.at('ok');
    const undo = patchHttp(only(m.status(503)));
    expect([
      await statusOf(namedGet(url)),
      await statusOf(http.get(url, { agent: false })),
    ]).toEqual([503, 503]);
    undo();
    expect(await statusOf(http.get(url))).toBe(200);
    expect(Object.getOwnPropertyDescriptors(http.Agent.prototype)).toEqual(before);
    expect(Object.hasOwn(http.ClientRequest.prototype, 'agent')).toBe(false);
  });

  it('judges a request once when its agent is wrapped too', async () => {
    const chaos = only(m.latency(1));
    using _ = patchHttp(chaos);
    expect(
      await statusOf(http.get(origin.at('ok').url, { agent: chaosAgent(chaos, new http.Agent()) })),
    ).toBe(200);
    expect(chaos.stats()[0].matched).toBe(1);
  });

  it('reaches an agent that is no http.Agent', async () => {
    const agent = { addRequest: () => expect.unreachable() };
    using _ = patchHttp(only(m.status(503)));
    expect(await statusOf(http.get(origin.at('ok').url, { agent }))).toBe(503);
  });
});
