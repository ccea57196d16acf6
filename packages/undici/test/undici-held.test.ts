import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import * as m from '@mishap/core';
import { describe, expect, it, vi } from 'vitest';
import { UNDICI } from '../../../tests/conformance/clients/index.ts';
import { TEXT } from '../../../tests/conformance/portable/failures.ts';
import { makeCertificate } from '../../../tests/support/certificate.ts';
import { listen } from '../../../tests/support/listen.ts';
import { startProxy } from '../../../tests/support/proxy.ts';
import { comparing, EFFECTS, origin, outcome, owned, toolsFor, WAYS } from './held.ts';

describe.for(UNDICI)('%s', ([name, undici]) => {
  const { get, KINDS } = toolsFor(undici);

  describe.for(Object.entries(WAYS))('under %s', ([, under]) => {
    const alike = comparing(under);

    it.for([...EFFECTS, ['an injected reply', m.status(503)]])(
      'what undici refuses is refused before %s',
      async ([, effect]) => {
        const { url, seen } = origin.at('ok');
        const requests = [
          { headers: ['a', {}] },
          { headers: ['a'] },
          { headers: { a: 'b\nc' } },
          { headers: new Map([['a', {}]]) },
          { headers: { 'transfer-encoding': 'chunked' } },
          { method: 'NO SUCH' },
        ];
        const program = (agent) => Promise.all(requests.map((each) => get(url, agent, each)));
        const codes = await alike(program, KINDS.Agent, effect);
        expect([new Set(codes), seen()]).toEqual([new Set(['UND_ERR_INVALID_ARG']), []]);
      },
    );

    it.for(EFFECTS)('a handler hears the same, once, after %s', async ([, effect]) => {
      const program = (agent) =>
        new Promise((resolve) => {
          const heard = [];
          const controllers = new Set();
          const hear = (step, then) => (first) => {
            if (heard.at(-1) !== step || step !== 'data') heard.push(step);
            if (name !== 'undici 6' && step !== 'sent') controllers.add(first);
            then?.({ heard, controllers: controllers.size });
          };
          const names =
            name === 'undici 6'
              ? ['onConnect', 'onHeaders', 'onData', 'onComplete', 'onError']
              : ['Request', 'Response'].map((part) => `on${part}Start`);
          names.push('onResponseData', 'onResponseEnd', 'onResponseError');
          const hooks = [hear('start'), hear('head'), hear('data'), hear('end', resolve), resolve];
          const handler = Object.fromEntries(hooks.map((hook, i) => [names[i], hook]));
          agent.dispatch({ origin: origin.urls.http, path: '/ok', method: 'GET' }, handler);
        });
      expect((await alike(program, KINDS.Agent, effect)).heard).toEqual([
        'start',
        'head',
        'data',
        'end',
      ]);
    });

    it.for(EFFECTS.slice(0, 2))(
      'a small reply is whole with its head after %s',
      async ([, effect]) => {
        await using site = await listen(
          http.createServer((_, res) => {
            res.addTrailers({ sum: '1' });
            res.writeHead(200, { trailer: 'sum' }).end('a');
          }),
        );
        const program = async (dispatcher) => ({
          ...(await undici.request(site.url, { dispatcher })).trailers,
        });
        expect(await alike(program, KINDS.Agent, effect)).toEqual({ sum: '1' });
      },
    );

    it.for(EFFECTS)('an upload is destroyed with the error after %s', async ([, effect]) => {
      async function program(dispatcher) {
        const body = new Readable({ read() {} });
        body.push('a');
        const failed = once(body, 'error');
        const code = await get(origin.at('reset-upload').url, dispatcher, { method: 'POST', body });
        return [code, (await failed)[0].code];
      }
      expect(await alike(program, KINDS.Agent, effect)).toEqual(['ECONNRESET', 'ECONNRESET']);
    });

    it("what a handler throws at an error is its Client's error event", async () => {
      async function program(dispatcher, client) {
        const heard = once(client, 'error');
        function fail() {
          throw new RangeError();
        }
        const steps =
          name === 'undici 6'
            ? ['onConnect', 'onHeaders', 'onData', 'onComplete', 'onError']
            : [
                'onRequestStart',
                'onResponseStart',
                'onResponseData',
                'onResponseEnd',
                'onResponseError',
              ];
        const handler = Object.fromEntries(steps.map((step, i) => [step, i < 4 ? vi.fn() : fail]));
        dispatcher.dispatch(
          { path: new URL(origin.at('reset').url).pathname, method: 'GET' },
          handler,
        );
        return (await heard)[0].name;
      }
      const [real, struck] = [owned(KINDS.Client()), owned(KINDS.Client())];
      expect(await program(real, real)).toBe('RangeError');
      expect(await program(under(struck, m.crash()), struck)).toBe('RangeError');
    });

    it.for(EFFECTS)(
      'a stream of the wrong length is refused unsent after %s',
      async ([, effect]) => {
        const { url, seen } = origin.at('ok');
        const ask = (agent, method, length) => {
          const body = new Readable({ read: () => body.push('abc') && body.push(null) });
          return get(url, agent, { method, body, headers: { 'content-length': length } });
        };
        const program = async (agent) => [
          await ask(agent, 'POST', '5'),
          await ask(agent, 'PUT', '0'),
        ];
        expect([await alike(program, KINDS.Agent, effect), seen()]).toEqual([
          Array(2).fill('UND_ERR_REQ_CONTENT_LENGTH_MISMATCH'),
          [],
        ]);
      },
    );

    it('a forwarded call that cannot connect is never said to have started', async () => {
      function startsOn(dispatcher) {
        let starts = 0;
        const request = {
          origin: `http://127.0.0.1:${origin.urls.closedPort}`,
          path: '/',
          method: 'GET',
        };
        return new Promise((resolve) => {
          const [start, fail] = [() => void starts++, () => resolve(starts)];
          const legacy = {
            onConnect: start,
            onError: fail,
            onHeaders() {},
            onData() {},
            onComplete() {},
          };
          dispatcher.dispatch(
            request,
            name.includes('6') ? legacy : { onRequestStart: start, onResponseError: fail },
          );
        });
      }
      expect(await startsOn(owned(new undici.Agent()))).toBe(0);
      expect(await startsOn(under(owned(new undici.Agent()), (_, next) => next()))).toBe(0);
    });

    it.skipIf(name.includes('6'))(
      "a forwarded HTTP/2 reply's raw headers keep their form",
      async () => {
        const pems = await makeCertificate('h2');
        await using site = await listen(
          http2.createSecureServer(pems, (_, res) => res.end('a')),
          'https',
        );
        const agent = () => owned(new undici.Agent({ allowH2: true, connect: { ca: pems.cert } }));
        const isList = (dispatcher) =>
          new Promise((resolve, reject) =>
            dispatcher.dispatch(
              { origin: site.url, path: '/', method: 'GET' },
              {
                onRequestStart() {},
                onResponseStart: ({ rawHeaders }) => resolve(Array.isArray(rawHeaders)),
                onResponseData() {},
                onResponseEnd() {},
                onResponseError: (_, error) => reject(error),
              },
            ),
          );
        const real = await isList(agent());
        expect(await isList(under(agent(), (_, next) => next()))).toBe(real);
      },
    );

    it('a pause in an upload does not count against headersTimeout', async () => {
      async function* parts() {
        yield 'a';
        await new Promise((resolve) => setTimeout(resolve, 1100));
        yield 'b';
      }
      const program = (agent) =>
        get(origin.at('ok').url, agent, { method: 'POST', body: parts(), headersTimeout: 1000 });
      const sent = program(under(owned(KINDS.Agent()), EFFECTS[1][1]));
      expect(await sent).toBe(TEXT);
    });

    it('an abort reaches a call that was let go', async () => {
      async function program(dispatcher) {
        const { url, seen } = origin.at('silent');
        const controller = new AbortController();
        const sent = get(url, dispatcher, { signal: controller.signal });
        await vi.waitUntil(() => seen()[0]);
        controller.abort(new RangeError());
        await vi.waitUntil(() => seen()[0].closed, 10_000);
        return sent;
      }
      expect(await alike(program, KINDS.Agent, m.latency(20))).toBe('RangeError');
    });

    it('a tracer sees one whole request for a delayed call, and its header is sent', async () => {
      async function program(agent) {
        const { url, seen } = origin.at('ok');
        const steps = [];
        const requests = new Set();
        const channels = ['create', 'bodySent', 'headers', 'trailers', 'error'].map((step) => [
          `undici:request:${step}`,
          ({ request }) => {
            if (step === 'create') request.addHeader('traceparent', '1');
            steps.push(step);
            requests.add(request);
          },
        ]);
        for (const each of channels) subscribe(...each);
        await get(url, agent);
        for (const each of channels) unsubscribe(...each);
        return [steps.join(), requests.size, seen()[0].headers.traceparent];
      }
      expect(await alike(program, KINDS.Agent, m.latency(5))).toEqual([
        'create,bodySent,headers,trailers',
        1,
        '1',
      ]);
    });

    describe.for(Object.entries(KINDS))("a %s's", ([, make]) => {
      it.for(EFFECTS)('close waits for %s, and lets no new request in', async ([, effect]) => {
        async function program(dispatcher) {
          const { url, seen } = origin.at('ok');
          const sent = [get(url, dispatcher), get(url, dispatcher)];
          const closed = dispatcher.close().then(() => seen().length);
          return Promise.all([get(url, dispatcher), closed, ...sent]);
        }
        const results = await alike(program, () => make({ connections: 1 }), effect);
        expect(results).toEqual(['UND_ERR_CLOSED', 2, TEXT, TEXT]);
      });

      it.for([1, 20])("copy is sent though the first one's %i MiB are unread", async (size) => {
        const large = 'x'.repeat(size * 2 ** 20);
        const onRequest = vi.fn((_, res) => res.end(large));
        await using site = await listen(http.createServer(onRequest));
        const dispatcher = under(owned(make({ connections: 1 }, site.url)), m.duplicate());
        expect(await get(site.url, dispatcher)).toHaveLength(large.length);
        await vi.waitFor(() => expect(onRequest).toHaveBeenCalledTimes(2), 20_000);
      });

      it('destroy ends a held call', async () => {
        async function program(dispatcher) {
          const sent = get(origin.at('silent').url, dispatcher);
          await dispatcher.destroy(new RangeError());
          return sent;
        }
        expect(await alike(program, make, m.hang())).toBe('RangeError');
      });

      it('own origin is matched', async () => {
        const dispatcher = under(owned(make()), m.when(m.host('127.0.0.1'), m.json(200, 1)));
        const named = make === KINDS.Agent && { origin: origin.urls.http };
        expect(await outcome(dispatcher.request({ ...named, path: '/ok', method: 'GET' }))).toBe(
          '1',
        );
      });
    });

    it("the headersTimeout of an agent, and of a proxy's, ends a hang", async () => {
      await using proxy = await startProxy();
      const timeout = { headersTimeout: 50, noProxy: '', proxyTunnel: true };
      const agents = () =>
        [
          KINDS.Agent(timeout),
          new undici.EnvHttpProxyAgent({ ...timeout, httpProxy: '' }),
          new undici.EnvHttpProxyAgent({ ...timeout, httpProxy: proxy.url }),
          new undici.ProxyAgent({ ...timeout, uri: proxy.url }),
        ].map(owned);
      const real = await Promise.all(agents().map((agent) => get(origin.at('silent').url, agent)));
      expect(real).toEqual(Array(4).fill('UND_ERR_HEADERS_TIMEOUT'));
      const hung = agents().map((agent) => get(origin.at('ok').url, under(agent, m.hang())));
      expect(await Promise.all(hung)).toEqual(real);
    });

    it('a host rule matches beneath the DNS interceptor', async () => {
      const lookup = (_, __, done) => done(null, [{ address: '127.0.0.1', family: 4, ttl: 1e4 }]);
      const url = origin.at('ok').url.replace('127.0.0.1', 'shop.test');
      const ask = (agent) => get(url, agent.compose(undici.interceptors.dns({ lookup })));
      expect(await ask(owned(KINDS.Agent()))).toBe(TEXT);
      const effect = m.when(m.host('shop.test'), m.json(200, 'struck'));
      expect(await ask(under(owned(KINDS.Agent()), effect))).toBe('struck');
    });

    it.for(EFFECTS)("a MockAgent's reply comes after %s", async ([, effect]) => {
      const mock = new undici.MockAgent();
      mock.disableNetConnect();
      mock
        .get('http://api.test')
        .intercept({ path: '/', headers: { a: '1' } })
        .reply(200, 'mock');
      const ran = vi.fn();
      const dispatcher = under(mock, ran, effect);
      expect(await get('http://api.test', dispatcher, { headers: { a: '1' } })).toBe('mock');
      expect(ran).toHaveBeenCalledOnce();
    });
  });
});
