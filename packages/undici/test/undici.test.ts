import { once } from 'node:events';
import http from 'node:http';
import { Readable } from 'node:stream';
import * as m from '@mishap/core';
import { chaosInterceptor } from '@mishap/undici';
import { describe, expect, it, vi } from 'vitest';
import { WebSocketServer } from 'ws';
import { UNDICI } from '../../../tests/conformance/clients/index.ts';
import { TEXT } from '../../../tests/conformance/portable/failures.ts';
import { only } from '../../../tests/support/calls.ts';
import { listen } from '../../../tests/support/listen.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();

describe.for(UNDICI)('%s', ([name, undici]) => {
  function compose(chaos, more = [], options = {}, base = new undici.Agent()) {
    const dispatcher = base.compose([chaosInterceptor(chaos, options), ...more]);
    const request = (url, settings) => undici.request(url, { ...settings, dispatcher });
    return { dispatcher, request, [Symbol.asyncDispose]: () => base.close() };
  }

  it('its errors are instances of its own classes', async () => {
    await using client = compose(
      only(m.sequence(m.crash('closed'), m.crash('garbage'), m.crash('connect-timeout'))),
    );
    for (const kind of ['SocketError', 'HTTPParserError', 'ConnectTimeoutError']) {
      await expect(client.request(origin.urls.http)).rejects.toBeInstanceOf(undici.errors[kind]);
    }
  });

  it('the redirect interceptor follows an injected redirect, and each hop is judged', async () => {
    const chaos = only(m.times(1, m.status(307, { headers: { location: '/ok' } })));
    await using client = compose(chaos, [undici.interceptors.redirect({ maxRedirections: 2 })]);
    const { body } = await client.request(`${origin.urls.http}/old`, { method: 'POST', body: 'x' });
    expect(await body.text()).toBe(TEXT);
    expect(chaos.journal().map(({ path, status }) => [path, status])).toEqual([
      ['/old', 307],
      ['/ok', 200],
    ]);
  });

  it("effects act on a MockAgent's reply", async () => {
    const mock = new undici.MockAgent();
    mock.disableNetConnect();
    mock
      .get('http://api.test')
      .intercept({ path: '/user', method: 'POST', body: 'id=1' })
      .reply(201, { id: 1 }, { headers: { 'content-type': 'application/json' } });
    await using client = compose(only(m.mapJson(({ id }) => ({ id: id + 1 }))), [], {}, mock);
    const { statusCode, body } = await client.request('http://api.test/user', {
      method: 'POST',
      body: 'id=1',
    });
    expect([statusCode, await body.json()]).toEqual([201, { id: 2 }]);
  });

  it('takes timeouts from its options when the request has none', async () => {
    await using client = compose(
      only(m.sequence(m.hang(), m.chain(m.stall(1), m.json(200, [1])))),
      [],
      { headersTimeout: 20, bodyTimeout: 20 },
    );
    await expect(client.request(origin.urls.http)).rejects.toBeInstanceOf(
      undici.errors.HeadersTimeoutError,
    );
    const { body } = await client.request(origin.urls.http, { headersTimeout: 0 });
    await expect(body.text()).rejects.toBeInstanceOf(undici.errors.BodyTimeoutError);
  });

  it('gives a paused handler no data until it resumes', async () => {
    await using client = compose(only(m.slice({ bytes: 1 }), m.respond({ body: 'abc' })));
    const chunks = [];
    const done = Promise.withResolvers();
    let resume;
    const handler =
      name === 'undici 6'
        ? {
            onConnect() {},
            onHeaders: (_, __, onResume) => {
              resume = onResume;
            },
            onData: (chunk) => !chunks.push(`${chunk}`),
            onComplete: done.resolve,
            onError: done.reject,
          }
        : {
            onRequestStart: (controller) => {
              resume = () => controller.resume();
            },
            onResponseData: (controller, chunk) => chunks.push(`${chunk}`) && controller.pause(),
            onResponseEnd: done.resolve,
            onResponseError: (_, error) => done.reject(error),
          };
    client.dispatcher.dispatch({ origin: origin.urls.http, path: '/', method: 'GET' }, handler);
    for (const expected of [['a'], ['a', 'b'], ['a', 'b', 'c']]) {
      await vi.waitUntil(() => chunks.length >= expected.length, { interval: 5 });
      await (await fetch(origin.at('ok').url)).text();
      expect(chunks).toEqual(expected);
      resume();
    }
    await done.promise;
  });

  it('rules see the query option, and effects can read and slow a form', async () => {
    const { url, seen } = origin.at('ok');
    const read = vi.fn();
    const effects = [
      async (call) => read(await call.text()),
      m.throttle({ bytesPerSecond: 1e6, direction: 'request' }),
    ];
    await using client = compose(m.scenario([m.rule(m.query('page', 2), ...effects)]));
    const body = new undici.FormData();
    body.append('name', 'Ada');
    await (await client.request(url, { method: 'POST', body, query: { page: 2 } })).body.text();
    const [{ headers, body: sent }] = seen();
    expect(read).toHaveBeenCalledWith(`${sent}`);
    expect((await new Response(sent, { headers }).formData()).get('name')).toBe('Ada');
  });

  it('refuses to resend a streamed upload that was not read first', async () => {
    await using client = compose(only(async (_, next) => next().then(() => next())));
    const sent = client.request(origin.at('ok').url, {
      method: 'POST',
      body: Readable.from(['a']),
    });
    await expect(sent).rejects.toThrow('await call.bytes() first');
  });

  it('an upload that fails during a delay fails the call', async () => {
    await using client = compose(only(m.latency('1h')));
    const body = new Readable({ read() {} });
    const sent = client.request(origin.at('ok').url, { method: 'POST', body });
    body.destroy(new Error('no such file'));
    await expect(sent).rejects.toThrow('no such file');
  });

  it('the wait for a free connection does not count against headersTimeout', async () => {
    await using client = compose(only(m.latency(1)), [], {}, new undici.Agent({ connections: 1 }));
    const { body } = await client.request(origin.at('events').url);
    const queued = client.request(origin.at('ok').url, { headersTimeout: 500 });
    setTimeout(() => body.on('error', () => {}).destroy(), 700);
    expect(await (await queued).body.text()).toBe(TEXT);
  });

  it('an upgrade works behind a delay', async () => {
    await using site = await listen(http.createServer());
    new WebSocketServer({ server: site.server }).on('connection', (peer) => peer.send('hello'));
    await using client = compose(only(m.latency(1)));
    const socket = new undici.WebSocket(site.url.replace('http', 'ws'), {
      dispatcher: client.dispatcher,
    });
    expect((await once(socket, 'message'))[0].data).toBe('hello');
    socket.close();
  });
});
