import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { startServer } from '@mishap/proxy';
import { describe, expect, it } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { TEXT } from '../../../tests/conformance/portable/failures.ts';
import { fetchConnection } from '../../../tests/conformance/portable/fetch-client.ts';
import { effectSuite } from '../../../tests/conformance/suites/effects.ts';
import { only } from '../../../tests/support/calls.ts';
import { listen } from '../../../tests/support/listen.ts';
import { BINARY } from '../../../tests/support/origin.ts';
import { eventually, scratch } from '../../../tests/support/processes.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();
const proxyTo = (upstream, ...effects) =>
  startServer(effects.length > 0 ? only(...effects) : m.scenario([]), { upstream });

/** Sends bytes, and gives all that comes back until the server hangs up. */
function rawExchange(port, request) {
  const socket = net.connect(port, '127.0.0.1');
  socket.write(request);
  return text(socket);
}

describe('every effect, through the proxy', () => {
  const client = {
    buffersInKernel: true,
    async open(chaos, options) {
      const proxy = await startServer(chaos, { ...options, upstream: origin.urls.http });
      return {
        ...fetchConnection((url, init) => fetch(url.replace(origin.urls.http, proxy.url), init)),
        close: () => proxy.close({ force: true }),
      };
    },
  };
  effectSuite(client, origin);
});

describe.for([
  ['with no rule matching', []],
  ['behind a delay', [m.latency(1)]],
])('%s', ([, effects]) => {
  it.for(['binary', 'gzip', 'br', 'repeated', 'empty', 'chunked', 'unavailable'])(
    '/%s passes byte for byte',
    async (route) => {
      await using proxy = await proxyTo(origin.urls.http, ...effects);
      const { url, seen } = origin.at(route);
      const endToEnd = (raw) =>
        raw.filter((_, i) => !/^(connection|keep-alive)$/i.test(raw[i - (i % 2)]));
      async function exchange(base) {
        const headers = [
          'X-Twice',
          '1',
          'Host',
          new URL(origin.urls.http).host,
          'X-Other',
          'b',
          'Content-Length',
          `${BINARY.length}`,
        ];
        const request = http.request(base, {
          method: 'PUT',
          path: `${new URL(url).pathname}/../%7e?a=%20`,
          headers,
        });
        const [reply] = await once(request.end(BINARY), 'response');
        const body = await buffer(reply);
        const sent = seen().at(-1);
        return [
          reply.statusCode,
          reply.statusMessage,
          endToEnd(reply.rawHeaders),
          body.toString('base64'),
          sent.url,
          endToEnd(sent.rawHeaders),
          sent.body.equals(BINARY),
        ];
      }
      expect(await exchange(proxy.url)).toEqual(await exchange(origin.urls.http));
    },
  );

  it('an event stream flows, and a client that leaves frees the upstream', async () => {
    await using proxy = await proxyTo(origin.urls.http, ...effects);
    const { url, seen } = origin.at('events');
    const reader = (await fetch(proxy.url + new URL(url).pathname)).body.getReader();
    expect(`${Buffer.from((await reader.read()).value)}`).toContain('data: {"n":0}');
    await reader.cancel();
    await eventually(() => seen()[0].closed).toBe(true);
  });

  it('a client that leaves before the reply frees the upstream', async () => {
    await using proxy = await proxyTo(origin.urls.http, ...effects);
    const { url, seen } = origin.at('silent');
    const request = http.get(proxy.url + new URL(url).pathname).on('error', () => {});
    await eventually(() => seen().length).toBe(1);
    request.destroy();
    await eventually(() => seen()[0].closed).toBe(true);
  });

  it('header bytes beyond ASCII pass both ways, as does the body of an h2c offer', async () => {
    const disposition = 'Content-Disposition: attachment; filename="中é.txt"';
    let got = '';
    const answer = (socket) =>
      socket.on('data', (data) => {
        got += data;
        if (got.endsWith('hi'))
          socket.end(`HTTP/1.1 200 OK\r\nContent-Length: 2\r\n${disposition}\r\n\r\nok`);
      });
    await using upstream = await listen(net.createServer(answer));
    await using proxy = await proxyTo(upstream.url, ...effects);
    const head =
      'POST / HTTP/1.1\r\nHost: a\r\nX-Name: José\r\nConnection: close, Upgrade\r\nUpgrade: h2c\r\nContent-Length: 2';
    expect(await rawExchange(proxy.port, `${head}\r\n\r\nhi`)).toContain(disposition);
    expect(got).toContain('X-Name: José');
  });

  it('hop-by-hop headers end at the proxy, and the body keeps its framing', async () => {
    let got;
    await using upstream = await listen(
      http.createServer(async (req, res) => {
        got = { ...req.headers, body: await text(req) };
        res
          .writeHead(200, {
            connection: 'x-inner',
            'x-inner': '1',
            'proxy-authenticate': 'Basic',
            'x-outer': '1',
          })
          .end();
      }),
    );
    await using proxy = await proxyTo(upstream.url, ...effects);
    const head =
      'DELETE / HTTP/1.1\r\nHost: a\r\nConnection: close, X-Secret, Content-Length\r\nX-Secret: 1\r\nTE: trailers\r\nProxy-Authorization: x\r\nContent-Length: 2';
    const reply = await rawExchange(proxy.port, `${head}\r\n\r\nhi`);
    expect(got).toEqual({
      host: new URL(upstream.url).host,
      connection: 'keep-alive',
      'content-length': '2',
      body: 'hi',
    });
    expect([/x-inner|proxy-auth/i.test(reply), reply.includes('x-outer')]).toEqual([false, true]);
  });

  it('no request can choose another upstream, or leave its prefix', async () => {
    await using other = await listen(http.createServer(() => expect.unreachable()));
    await using upstream = await listen(http.createServer((req, res) => res.end(`[${req.url}]`)));
    await using proxy = await proxyTo(`${upstream.url}/base/`, ...effects);
    const { host } = new URL(other.url);
    const ask = (line) =>
      rawExchange(proxy.port, `${line} HTTP/1.1\r\nHost: ${host}\r\nConnection: close\r\n\r\n`);
    expect(await ask(`GET ${other.url}/a?b`)).toContain('[/base/a?b]');
    expect(await ask(`GET //${host}/a`)).toContain(`[/base//${host}/a]`);
    expect(await ask('GET /a/%2e%2e/../admin')).toContain('[/base/admin]');
    expect(await ask(`CONNECT ${host}`)).toContain('405');
    expect(other.sockets.size).toBe(0);
  });

  it('a dead upstream gives a 502 that says so, and one that dies cuts the reply', async () => {
    await using dead = await proxyTo(`http://127.0.0.1:${origin.urls.closedPort}`, ...effects);
    const reply = await fetch(dead.url, { method: 'POST', body: BINARY });
    expect([reply.status, await reply.text()]).toEqual([
      502,
      expect.stringMatching(/upstream http:.* did not answer \(ECONNREFUSED\)/),
    ]);
    await using proxy = await proxyTo(origin.urls.http, ...effects);
    for (const route of ['reset', 'closed', 'garbage'])
      expect((await fetch(`${proxy.url}/${route}`)).status).toBe(502);
    for (const route of ['short', 'short-chunked', 'reset-in-body']) {
      await expect((await fetch(`${proxy.url}/${route}`)).text()).rejects.toThrow('terminated');
    }
  });

  it('a WebSocket passes', async () => {
    await using upstream = await listen(http.createServer());
    const peers = new WebSocketServer({ server: upstream.server }).on('connection', (peer) =>
      peer.on('message', (data) => peer.send(data)),
    );
    await using proxy = await proxyTo(upstream.url, ...effects);
    const socket = new WebSocket(proxy.url);
    await once(socket, 'open');
    socket.send('hello');
    expect(`${(await once(socket, 'message'))[0]}`).toBe('hello');
    socket.terminate();
    await eventually(() => peers.clients.size).toBe(0);
  });

  it('the upstream can be https or a Unix socket', async () => {
    await using secure = await proxyTo(origin.urls.https, ...effects);
    expect(await (await fetch(`${secure.url}/ok`)).text()).toBe(TEXT);
    const path = join(scratch().folder, 'app.sock');
    await using app = http.createServer((req, res) => res.end(req.url)).listen(path);
    await once(app, 'listening');
    await using local = await proxyTo(`unix:${path}`, ...effects);
    expect(await (await fetch(`${local.url}/a`)).text()).toBe('/a');
  });

  it('malformed requests, unfinished headers and odd replies do not end it', async () => {
    const odd = [
      'HTTP/1.1 099 Low\r\n\r\n',
      'HTTP/1.1 200 \x7f\r\nContent-Length: 0\r\n\r\n',
      'HTTP/1.1 304 No\r\nTrailer: a\r\n\r\n',
      'HTTP/1.1 101 Up\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n',
    ];
    await using upstream = await listen(
      net.createServer((socket) =>
        socket.once('data', () =>
          socket.end(odd.shift() ?? 'HTTP/1.1 200 OK\r\nConnection: close\r\n\r\nfine'),
        ),
      ),
    );
    await using proxy = await proxyTo(upstream.url, ...effects);
    const slow = net.connect(proxy.port, '127.0.0.1').on('error', () => {});
    slow.write('GET / HTTP/1.1\r\nHo');
    const close = 'Host: a\r\nConnection: close\r\n';
    const requests = [
      ...Array(4).fill(`GET / HTTP/1.1\r\n${close}\r\n`),
      '\0\x01\x02',
      'GET / HTTP/1.0\r\n\r\n',
      `OPTIONS * HTTP/1.1\r\n${close}\r\n`,
      `GET /\xff%zz HTTP/1.1\r\nHost: [\r\nConnection: close\r\nTrailer: a\r\n\r\n`,
      `POST / HTTP/1.1\r\n${close}Transfer-Encoding: chunked\r\n\r\nzz\r\n`,
      `GET / HTTP/1.1\r\n${close}X: ${'a'.repeat(20_000)}\r\n\r\n`,
    ];
    for (const request of requests) await rawExchange(proxy.port, request).catch(() => {});
    expect(await (await fetch(proxy.url)).text()).toBe('fine');
  });
});

it('a WebSocket can be refused or cut', async () => {
  await using upstream = await listen(http.createServer());
  new WebSocketServer({ server: upstream.server }).on('connection', (peer) => peer.send(TEXT));
  await using proxy = await proxyTo(upstream.url, m.sequence(m.status(503), m.truncate(10)));
  expect((await once(new WebSocket(proxy.url), 'error'))[0].message).toContain('503');
  expect((await once(new WebSocket(proxy.url), 'close'))[0]).toBe(1006);
});
