import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { text } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { startServer } from '@mishap/proxy';
import { describe, expect, it } from 'vitest';
import { only } from '../../../tests/support/calls.ts';
import { makeCertificate } from '../../../tests/support/certificate.ts';
import { eventually } from '../../../tests/support/processes.ts';

const calm = () => m.scenario([]);

/** The status, or the error's code, of a request on a new connection. */
const probe = (url, options) =>
  once(
    (url.startsWith('https') ? https : http).get(url, { agent: false, ...options }),
    'response',
  ).then(
    ([reply]) => reply.resume().statusCode,
    (error) => error.code,
  );

describe('a handler', () => {
  it('gets the request, and effects act on its reply', async () => {
    const handler = async (request) =>
      Response.json({ url: request.url, body: await request.text() });
    await using server = await startServer(
      only(m.mapJson((value) => ({ ...value, edited: true }))),
      { handler },
    );
    const reply = await fetch(`${server.url}/a?b`, { method: 'POST', body: 'hi' });
    expect(await reply.json()).toEqual({ url: `${server.url}/a?b`, body: 'hi', edited: true });
  });

  it.for([() => Promise.reject(new Error('oops')), () => 'oops'])(
    'that fails gives a 500 that says why',
    async (handler) => {
      await using server = await startServer(calm(), { handler });
      const reply = await fetch(server.url);
      expect([reply.status, await reply.text(), server.stats().successes]).toEqual([
        500,
        expect.stringContaining('oops'),
        0,
      ]);
    },
  );
});

it("binds to loopback, and matchers see the client's address", async () => {
  await using server = await startServer(
    m.scenario([m.rule(m.label('client', '127.0.0.2'), m.status(403))]),
  );
  expect(server.url).toMatch('http://127.0.0.1:');
  expect([await probe(server.url), await probe(server.url, { localAddress: '127.0.0.2' })]).toEqual(
    [200, 403],
  );
});

it('serves a given key and certificate', async () => {
  const tls = await makeCertificate('given');
  await using server = await startServer(calm(), { tls });
  expect(await probe(server.url, { ca: tls.cert })).toBe(200);
});

it('refuses bad options and a port that is taken', async () => {
  await using server = await startServer(calm());
  await expect(startServer(calm(), { port: server.port })).rejects.toThrow(
    '(EADDRINUSE). Choose another port',
  );
  await expect(startServer(calm(), { upstream: 'localhost:3000' })).rejects.toThrow(
    `'http://host:port'`,
  );
  await expect(startServer(calm(), { connection: { dropOnAccept: -1 } })).rejects.toThrow(
    'dropOnAccept must be',
  );
});

describe('the connection', () => {
  it('is dropped, and then given only a status line, the first so many times', async () => {
    await using server = await startServer(calm(), {
      connection: { dropOnAccept: 2, statusLineOnly: 1 },
    });
    for (let i = 0; i < 2; i++) expect(await probe(server.url)).toMatch(/ECONNRESET|EPIPE/);
    const socket = net.connect(server.port, '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    expect([await text(socket), await probe(server.url)]).toEqual(['HTTP/1.1 200 OK\r\n', 200]);
    expect(server.stats()).toEqual({ connections: 4, requests: 2, successes: 1 });
  });

  it('is left alone while the scenario is disabled', async () => {
    await using server = await startServer(Object.assign(calm(), { enabled: false }), {
      connection: { dropOnAccept: true },
    });
    expect(await probe(server.url)).toBe(200);
  });

  it('is closed when it is idle, although keep-alive was promised', async () => {
    await using server = await startServer(calm(), {
      connection: { closeIdle: { after: 10, times: 1 } },
    });
    const socket = net.connect(server.port, '127.0.0.1');
    socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
    expect(await text(socket)).toMatch(/Connection: keep-alive.*OK\n$/s);
  });

  it('is refused while the server is down, and served again on the same port', async () => {
    const chaos = only(m.times(1, m.hang()));
    await using server = await startServer(chaos);
    const hanging = probe(server.url);
    await eventually(() => chaos.journal().length).toBe(1);
    await server.down();
    expect([await hanging, await probe(server.url)]).toEqual(['ECONNRESET', 'ECONNREFUSED']);
    await server.up();
    expect(await probe(server.url)).toBe(200);
  });

  it('is refused during a planned outage', async () => {
    await using server = await startServer(calm(), { connection: { outage: { for: 1000 } } });
    expect(await probe(server.url)).toBe('ECONNREFUSED');
    await eventually(() => probe(server.url)).toBe(200);
  });

  it('is taken again when the scenario is switched off during an outage', async () => {
    const chaos = calm();
    await using server = await startServer(chaos, { connection: { outage: { for: '1h' } } });
    expect(await probe(server.url)).toBe('ECONNREFUSED');
    chaos.enabled = false;
    await eventually(() => probe(server.url)).toBe(200);
  });
});

describe('closing', () => {
  it('lets a call under way finish, and does not wait for idle connections', async () => {
    const held = Promise.withResolvers();
    const chaos = only(m.nth(2, () => held.promise));
    const server = await startServer(chaos);
    const agent = () => new http.Agent({ keepAlive: true });
    await probe(server.url, { agent: agent() });
    await once(net.connect(server.port, '127.0.0.1'), 'connect');
    const pending = probe(server.url, { agent: agent() });
    await eventually(() => chaos.journal().length).toBe(2);
    const closed = server.close({ grace: '1h' });
    await eventually(() => probe(server.url)).toBe('ECONNREFUSED');
    held.resolve();
    expect(await pending).toBe(200);
    await closed;
  });

  it.for([{ force: true }, { grace: 10 }])('with %o ends calls that hang', async (how) => {
    const chaos = only(m.hang());
    const server = await startServer(chaos);
    const pending = probe(server.url);
    await eventually(() => chaos.journal().length).toBe(1);
    await server.close(how);
    expect(await pending).toBe('ECONNRESET');
    await eventually(() => chaos.journal()[0].outcome).toBe('aborted');
  });
});
