import http from 'node:http';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { chaosHandler, chaosMiddleware } from '@mishap/proxy';
import compression from 'compression';
import connect from 'connect';
import express from 'express';
import { Hono } from 'hono';
import { describe, expect, it, vi } from 'vitest';
import { listen } from '../../../tests/support/listen.ts';
import { BINARY } from '../../../tests/support/origin.ts';
import { eventually } from '../../../tests/support/processes.ts';

const only = (...effects) => m.scenario([m.rule('/api/**', ...effects)]);
const silence = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

/** Each app answers with the length and a header of what it got, and counts its calls. */
const describeRequest = (body, req, calls) =>
  calls.push(req.url) && { length: body.length, tag: req.headers['x-tag'] };
const plainApp = (calls) => async (req, res) => {
  const body = await buffer(req).catch(() => undefined);
  if (body)
    res
      .writeHead(201, { 'content-type': 'application/json', 'set-cookie': ['a=1', 'b=2'] })
      .end(JSON.stringify(describeRequest(body, req, calls)));
};

const APPS = [
  [
    'node:http',
    (middleware, calls) => (req, res) => middleware(req, res, () => plainApp(calls)(req, res)),
  ],
  // A step later, when a small request has arrived whole.
  [
    'Connect',
    (middleware, calls) =>
      connect()
        .use((_, __, next) => setTimeout(next, 20))
        .use(middleware)
        .use(plainApp(calls)),
  ],
  [
    'Express',
    (middleware, calls) =>
      express()
        .use('/api', middleware)
        .use(express.raw({ type: () => true, limit: '9mb' }))
        .use((req, res) =>
          res
            .status(201)
            .append('set-cookie', ['a=1', 'b=2'])
            .json(describeRequest(req.body ?? '', req, calls)),
        ),
  ],
];

describe.for(APPS)('%s', ([, makeApp]) => {
  async function serve(...effects) {
    const chaos = only(...effects);
    const calls = [];
    const site = await listen(http.createServer(makeApp(chaosMiddleware(chaos), calls)));
    return {
      ...site,
      chaos,
      calls,
      post: (body = 'hello') => fetch(`${site.url}/api/a`, { method: 'POST', body }),
    };
  }

  describe.for([
    ['nothing fires', m.times(0, m.crash())],
    ['it is delayed', m.latency(1)],
    ['its body is read', async (call) => void (await call.bytes())],
    [
      'it is throttled both ways',
      m.chain(
        m.throttle({ bytesPerSecond: 1e8, direction: 'request' }),
        m.throttle({ bytesPerSecond: 1e8 }),
      ),
    ],
  ])('when %s', ([, effect]) => {
    it.for([0, 5, 2e6])('a request of %i bytes and its reply pass', async (length) => {
      await using app = await serve(effect);
      const reply = await app.post(Buffer.alloc(length));
      expect([reply.status, reply.headers.getSetCookie(), await reply.json()]).toEqual([
        201,
        ['a=1', 'b=2'],
        { length },
      ]);
      await eventually(() => app.chaos.journal()).toMatchObject([{ path: '/api/a', status: 201 }]);
    });
  });

  it('injects a reply or a crash without the app, and a lost response after it', async () => {
    await using app = await serve(
      m.sequence(m.status(503), m.crash(), m.afterResponse(m.crash('closed'))),
    );
    expect((await app.post()).status).toBe(503);
    await expect(app.post()).rejects.toMatchObject({ cause: { code: 'ECONNRESET' } });
    expect(app.calls).toEqual([]);
    await expect(app.post()).rejects.toMatchObject({ cause: { code: 'UND_ERR_SOCKET' } });
    expect(app.calls).toHaveLength(1);
  });

  it("cuts and edits the app's reply, and edits its request", async () => {
    const edits = m.editHeaders({
      request: { set: { 'x-tag': 'new' } },
      response: { remove: ['set-cookie'] },
    });
    const shorten = m.truncate(2, { how: 'silent', direction: 'request' });
    await using app = await serve(
      m.sequence(m.truncate(3), m.chain(edits, shorten, m.mapJson(Object.values))),
    );
    await expect((await app.post()).text()).rejects.toThrow('terminated');
    const reply = await app.post();
    expect([await reply.json(), reply.headers.getSetCookie()]).toEqual([[2, 'new'], []]);
  });

  it('says once that it cannot duplicate', async () => {
    const warn = silence();
    await using app = await serve(m.duplicate(2));
    expect([(await app.post()).status, app.calls.length, warn.mock.calls.length]).toEqual([
      201, 1, 1,
    ]);
  });
});

it("keeps earlier middleware's headers on an injected reply, and streams a piped one", async () => {
  const app = express()
    .use((_, res, next) => res.set('access-control-allow-origin', '*') && next())
    .use(
      chaosMiddleware(only(m.sequence(m.afterResponse(m.status(502)), m.slice({ bytes: 50_000 })))),
    )
    .use((_, res) => Readable.from(Array(10).fill(BINARY)).pipe(res.set('x-app', '1')));
  await using site = await listen(http.createServer(app));
  const { status, headers } = await fetch(`${site.url}/api`);
  expect([status, headers.get('access-control-allow-origin'), headers.get('x-app')]).toEqual([
    502,
    '*',
    null,
  ]);
  expect((await (await fetch(`${site.url}/api`)).bytes()).length).toBe(10 * BINARY.length);
});

it.for([m.json(503, 'x'.repeat(2e6)), m.throttle({ bytesPerSecond: 1e8 })])(
  'case %# works behind compression',
  async (effect) => {
    const app = express()
      .use(compression())
      .use(chaosMiddleware(only(effect)))
      .use((_, res) => Readable.from(Array(20).fill('x'.repeat(1e5))).pipe(res.type('text')));
    await using site = await listen(http.createServer(app));
    const reply = await fetch(`${site.url}/api`);
    expect([reply.headers.has('content-encoding'), (await reply.text()).length]).toEqual([
      true,
      2e6,
    ]);
  },
);

it('an app that is watched by an effect may reuse its buffer and remove headers', async () => {
  const app = express()
    .use(chaosMiddleware(only(m.afterResponse(m.latency(5)))))
    .use((_, res) => {
      const buffer = Buffer.from('a');
      res.removeHeader('x-powered-by');
      res.write(buffer, () => res.end(buffer.fill('b')));
    });
  await using site = await listen(http.createServer(app));
  const reply = await fetch(`${site.url}/api`);
  expect([await reply.text(), reply.headers.has('x-powered-by')]).toEqual(['ab', false]);
});

describe('a Hono app', () => {
  const app = new Hono().post('/api/a', async (context) =>
    context.json({ body: await context.req.text(), env: context.env }),
  );
  const post = (chaos) =>
    chaosHandler(chaos, app.fetch)(
      new Request('http://a.test/api/a', {
        method: 'POST',
        body: 'hi',
        headers: { 'content-length': '2' },
      }),
      'bindings',
    );

  it('gets its request and its bindings, and effects act on its reply', async () => {
    const reading = m.when((call) => call.text(), m.duplicate(1));
    expect(await (await post(only(reading, m.mapJson(Object.values)))).json()).toEqual([
      'hi',
      'bindings',
    ]);
    expect((await post(only(m.status(503)))).status).toBe(503);
  });

  it('has a stand-in for a crash where it has no socket', async () => {
    const warn = silence();
    const reply = await post(only(m.crash()));
    await expect(reply.text()).rejects.toThrow();
    expect([reply.status, warn.mock.calls.length]).toEqual([502, 1]);
  });

  it('is really reset on its Node server', async () => {
    const { createAdaptorServer } = await import('@hono/node-server');
    await using site = await listen(
      createAdaptorServer({
        fetch: chaosHandler(only(m.crash()), app.fetch),
        overrideGlobalObjects: false,
      }),
    );
    await expect(fetch(`${site.url}/api/a`)).rejects.toMatchObject({
      cause: { code: 'ECONNRESET' },
    });
  });
});
