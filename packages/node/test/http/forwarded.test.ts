// A node:http call that effects forward at once, beside the same call with no Mishap.
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { duplexPair } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { patchHttp } from '@mishap/node';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { only, read, reply } from '../../../../tests/support/calls.ts';
import { makeCertificate } from '../../../../tests/support/certificate.ts';
import { listen } from '../../../../tests/support/listen.ts';

const edits = { request: { set: { 'x-in': '1' } }, response: { set: { 'x-out': '1' } } };

describe.for([
  ['no Mishap', undefined],
  ['an effect that forwards', (_, next) => next()],
  ['edited headers', m.editHeaders(edits)],
  ['a slow upload', m.throttle({ bytesPerSecond: 1e7, direction: 'request' })],
])('under %s,', ([, effect]) => {
  beforeEach(() => effect && patchHttp(only(effect)));

  describe.for(['a new', 'a used'])('on %s connection', (age) => {
    it.for([
      ['no body', 'GET', []],
      ['one write', 'PUT', ['abc']],
      ['several writes', 'PUT', ['a', 'b', 'c']],
      ['a large write', 'PUT', ['x'.repeat(300_000)]],
    ])(
      'a request with %s arrives if its sender hangs up once it is out',
      async ([, method, parts]) => {
        const arrival = Promise.withResolvers();
        await using site = await listen(
          http.createServer((req, res) =>
            req.url === '/' ? res.end() : arrival.resolve(text(req)),
          ),
        );
        const agent = new http.Agent({ keepAlive: true });
        if (age === 'a used')
          await Promise.all([read(http.get(site.url, { agent })), once(agent, 'free')]);
        const request = http.request(`${site.url}/event`, { method, agent }).on('error', () => {});
        for (const part of parts.slice(0, -1)) request.write(part);
        request.end(parts.at(-1), () => request.destroy());
        expect(request.reusedSocket).toBe(age === 'a used');
        expect(await arrival.promise).toBe(parts.join(''));
      },
    );
  });

  it('an upload arrives whole though the server answers first', async () => {
    const arrival = Promise.withResolvers();
    await using site = await listen(
      http.createServer((req, res) => {
        arrival.resolve(text(req));
        res.end('accepted');
      }),
    );
    const agent = new http.Agent({ keepAlive: true });
    const request = http.request(site.url, { method: 'PUT', agent }).end('x'.repeat(200_000));
    expect(await read(request)).toBe('accepted');
    expect(await arrival.promise).toHaveLength(200_000);
  });

  it('a connection that the server closes right after its reply is pooled first', async () => {
    using _ = vi.spyOn(performance, 'now').mockReturnValue(0);
    const packet = 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok';
    await using site = await listen(
      net.createServer((socket) => socket.once('data', () => socket.end(packet))),
    );
    const agent = new http.Agent({ keepAlive: true });
    const pooled = () => Object.values(agent.freeSockets).flat().length;
    const seen = [];
    agent.on('free', () => seen.push(pooled()));
    const request = http.get(site.url, { agent });
    const closed = once(request, 'socket').then(([socket]) => once(socket, 'close'));
    expect(await read(request)).toBe('ok');
    await closed;
    expect([...seen, pooled()]).toEqual([1, 0]);
  });

  it('an upload in one write that meets a closed connection hears so from its read', async () => {
    using _ = vi.spyOn(performance, 'now').mockReturnValue(0);
    const packet = 'HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok';
    await using site = await listen(
      net.createServer((socket) =>
        socket.once('data', () => socket.write(packet, () => socket.destroy())),
      ),
    );
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const requests = [
      http.get(site.url, { agent }),
      http.request(site.url, { agent, method: 'PUT' }).end('x'),
    ];
    const outcomes = requests.map((request) => read(request).catch(({ code }) => code));
    expect(await Promise.all(outcomes)).toEqual(['ok', 'ECONNRESET']);
  });

  it('chunks that come in one packet arrive together', async () => {
    const packet =
      'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n1\r\nb\r\n0\r\n\r\n';
    await using site = await listen(
      net.createServer((socket) => socket.once('data', () => socket.write(packet))),
    );
    const response = await reply(http.get(site.url));
    await new Promise(process.nextTick);
    expect([response.complete, await text(response)]).toEqual([true, 'ab']);
  });

  it("a reply that is waiting on the app's own connection is read", async () => {
    const [near, far] = duplexPair();
    const request = http.get({ createConnection: () => near });
    far.resume().end('HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok');
    expect(await read(request)).toBe('ok');
  });

  it('TLS can be renegotiated', async () => {
    const pems = await makeCertificate('again');
    await using site = await listen(
      https.createServer({ ...pems, maxVersion: 'TLSv1.2' }, (_, res) => res.write('a')),
      'https',
    );
    const { socket } = await reply(https.get(site.url, { ca: pems.cert }));
    const first = socket.getFinished();
    await new Promise((resolve) => socket.renegotiate({}, resolve));
    expect(socket.getFinished()).not.toEqual(first);
    socket.destroy();
  });
});

it.for([
  ['no Mishap', undefined],
  ['a throttle', m.throttle({ bytesPerSecond: 1e4, direction: 'request' })],
])('a request over TLS closes when the server refuses its upload, with %s', async ([, effect]) => {
  using _ = effect && patchHttp(only(effect));
  const pems = await makeCertificate('origin');
  const refuse = (req, res) =>
    req.once('data', () => res.writeHead(413, { connection: 'close' }).end('no'));
  await using site = await listen(https.createServer(pems, refuse), 'https');
  const request = https.request(site.url, { method: 'PUT', ca: pems.cert, agent: false });
  const closed = new Promise((resolve) => request.on('error', () => {}).on('close', resolve));
  expect(await read(request.end('x'.repeat(10_000)))).toBe('no');
  await closed;
});

it("a duplicated and slowed call has its own reply's trailers", async () => {
  let count = 0;
  await using site = await listen(
    http.createServer((_, res) => {
      res.writeHead(200, { number: ++count, trailer: 'number' }).addTrailers({ number: count });
      res.end('a');
    }),
  );
  using _ = patchHttp(only(m.slice({ bytes: 1, delay: 1 }), m.duplicate()));
  const [response] = await once(http.get(site.url), 'response');
  await once(response.resume(), 'end');
  expect(response.trailers.number).toBe(response.headers.number);
});
