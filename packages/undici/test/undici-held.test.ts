// A call that effects hold or forward, beside the same call with no Mishap.
import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { Readable } from 'node:stream';
import * as m from '@mishap/core';
import { chaosInterceptor } from '@mishap/undici';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { UNDICI } from '../../../tests/conformance/clients/index.ts';
import { TEXT } from '../../../tests/conformance/portable/failures.ts';
import { only } from '../../../tests/support/calls.ts';
import { makeCertificate } from '../../../tests/support/certificate.ts';
import { survivors } from '../../../tests/support/collect.ts';
import { listen } from '../../../tests/support/listen.ts';
import { startProxy } from '../../../tests/support/proxy.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';
import { patchUndici } from '../src/patch-undici.ts';

const origin = useOrigin();
/** The scenario of the patch that `mishap run` makes. With no rules, it is the control. */
const patched = m.scenario([]);
patchUndici(patched);
const strike = (...effects) => patched.setRules([m.rule(m.always(), ...effects)]);
afterEach(() => {
  patched.setRules([]);
  patched.reset();
});

const EFFECTS = [
  ['a delay', m.latency(5)],
  ['an effect that forwards', (_, next) => next()],
  ['a throttle', m.throttle({ bytesPerSecond: 1e4 })],
];
const outcome = (sent) =>
  sent.then(({ body }) => body.text()).catch((error) => error.code ?? error.name);

function owned(dispatcher) {
  onTestFinished(() => dispatcher.destroy());
  return dispatcher;
}

describe.for(UNDICI)('%s', ([name, undici]) => {
  const get = (url, dispatcher, more) => outcome(undici.request(url, { dispatcher, ...more }));
  const KINDS = {
    Agent: (options) => new undici.Agent(options),
    Pool: (options, url = origin.urls.http) => new undici.Pool(url, options),
    Client: ({ connections: _, ...options } = {}, url = origin.urls.http) =>
      new undici.Client(url, options),
  };
  const WAYS = {
    'the patch'(dispatcher, ...effects) {
      strike(...effects);
      return dispatcher;
    },
    'the interceptor': (dispatcher, ...effects) =>
      dispatcher.compose(chaosInterceptor(only(...effects))),
  };

  describe.for(Object.entries(WAYS))('under %s', ([, under]) => {
    /** Runs `program` with no Mishap and under the effects, and gives what both gave. */
    async function alike(program, make, ...effects) {
      const real = await program(owned(make()));
      expect(await program(under(owned(make()), ...effects))).toEqual(real);
      return real;
    }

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

      it("copy is sent though the first one's large reply is unread", async () => {
        const large = 'x'.repeat(2 ** 20);
        await using site = await listen(http.createServer((_, res) => res.end(large)));
        const dispatcher = under(owned(make({ connections: 1 }, site.url)), m.duplicate());
        expect(await get(site.url, dispatcher)).toHaveLength(large.length);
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

  describe.for(Object.entries(KINDS))("under the patch, a %s's", ([, make]) => {
    it('only connection is taken by a held call, until that is aborted', async () => {
      async function program(first) {
        const dispatcher = owned(make({ connections: 1 }));
        const controller = new AbortController();
        const { url, seen } = origin.at('ok');
        const sent = [get(first, dispatcher, { signal: controller.signal }), get(url, dispatcher)];
        await (await fetch(origin.at('slow').url)).text();
        const meanwhile = seen().length;
        controller.abort(new RangeError());
        return [meanwhile, ...(await Promise.all(sent))];
      }
      expect(await program(origin.at('silent').url)).toEqual([0, 'RangeError', TEXT]);
      for (const effect of [m.hang(), m.stall(1), m.afterResponse(m.hang())]) {
        patched.setRules([m.rule('/json/**', effect)]);
        expect(await program(origin.at('json').url)).toEqual([0, 'RangeError', TEXT]);
      }
    });

    it('queued calls keep their order and their async context', async () => {
      const storage = new AsyncLocalStorage();
      const judged = [];
      const remember = () => void judged.push(storage.getStore());
      strike(remember, m.sequence(m.latency(30), EFFECTS[1][1], m.latency(1)));
      const dispatcher = owned(make({ connections: 1 }));
      const { url, seen } = origin.at('ok');
      await Promise.all([0, 1, 2].map((n) => storage.run(n, get, `${url}?n=${n}`, dispatcher)));
      expect([judged, seen().map(({ query }) => Number(query.get('n')))]).toEqual([
        [0, 1, 2],
        [0, 1, 2],
      ]);
    });
  });

  describe('under the patch', () => {
    it("a Pool's stats count held calls", async () => {
      async function program(url) {
        const pool = KINDS.Pool({ connections: 2 });
        const sent = [1, 2, 3].map(() => get(url, pool));
        await (await fetch(origin.at('slow').url)).text();
        const { size, queued, free } = pool.stats;
        await pool.destroy();
        return [size, queued, free, ...(await Promise.all(sent))];
      }
      const real = await program(origin.at('silent').url);
      expect(real.slice(0, 4)).toEqual([3, 1, 0, 'UND_ERR_DESTROYED']);
      patched.setRules([m.rule('/json/**', m.hang())]);
      expect(await program(origin.at('json').url)).toEqual(real);
    });

    it('stats count a call until its slowed reply is over', async () => {
      async function counts(dispatcher, url) {
        const { body } = await undici.request(url, { dispatcher: owned(dispatcher) });
        const { running, size } = dispatcher.stats;
        body.on('error', () => {}).destroy();
        await vi.waitFor(() => expect(dispatcher.stats.size).toBe(0));
        return [running, size];
      }
      await using site = await listen(http.createServer((_, res) => res.write('a')));
      // The Client of undici 6 has none.
      const kinds = [undici.Pool, undici.Client].filter((kind) => 'stats' in kind.prototype);
      for (const Kind of kinds) expect(await counts(new Kind(site.url), site.url)).toEqual([1, 1]);
      strike(m.stall(1, '1h'));
      for (const Kind of kinds)
        expect(await counts(new Kind(origin.urls.http), origin.at('json').url)).toEqual([1, 1]);
    });

    it('copies overlap, on connections that close after them', async () => {
      const pems = await makeCertificate('copies');
      const arrived = [];
      await using site = await listen(
        https.createServer(pems, (_, res) => {
          if (arrived.push(res) === 3) for (const each of arrived) each.end('all here');
        }),
        'https',
      );
      strike(m.duplicate(2));
      const client = owned(
        new undici.Client(site.url, { allowH2: false, connect: { ca: pems.cert } }),
      );
      expect(await get(site.url, client)).toBe('all here');
      await vi.waitFor(() => expect(site.sockets.size).toBe(1));
    });

    it('pipelined calls are held together, and sent in their order', async () => {
      const gates = [];
      const paths = [];
      await using site = await listen(
        http.createServer((req, res) => res.end(`${paths.push(req.url)}`)),
      );
      strike(() => new Promise((resolve) => gates.push(resolve)));
      const client = owned(new undici.Client(site.url, { pipelining: 3 }));
      const sent = ['a', 'b', 'c', 'd'].map((path) =>
        get(`${site.url}/${path}`, client, { blocking: false }),
      );
      await new Promise(setImmediate);
      expect(gates).toHaveLength(3);
      for (const open of gates.toReversed()) open();
      await vi.waitFor(() => gates[3]());
      expect(await Promise.all(sent)).toEqual(['1', '2', '3', '4']);
    });

    it("a rule names the server behind a proxy, and not the proxy's host", async () => {
      await using proxy = await startProxy();
      patched.setRules([m.rule('http://shop.test/cart', m.json(200, 1))]);
      expect(await get('http://shop.test/cart?a', owned(new undici.ProxyAgent(proxy.url)))).toBe(
        '1',
      );
      expect(proxy.targets).toEqual([]);
    });

    it('over HTTP/2 a held call holds up no other, and delayed calls share a connection', async () => {
      const pems = await makeCertificate('h2');
      await using site = await listen(
        http2.createSecureServer(pems, (req, res) => res.end(req.url)),
        'https',
      );
      const options = { allowH2: true, connect: { ca: pems.cert } };
      const client = owned(new undici.Client(site.url, options));
      await get(site.url, client);
      patched.setRules([m.rule('/held', m.hang()), m.rule(m.always(), m.latency(1))]);
      get(`${site.url}/held`, client);
      expect(await get(`${site.url}/a`, client)).toBe('/a');

      async function connections() {
        const before = site.sockets.size;
        const agent = owned(new undici.Agent(options));
        await Promise.all([1, 2, 3].map(() => get(site.url, agent)));
        return site.sockets.size - before;
      }
      const delayed = await connections();
      patched.setRules([]);
      expect(delayed).toBe(await connections());
    });

    it.for([...EFFECTS, ['an injected reply', m.status(503)]])(
      'no finished call is kept after %s',
      async ([, effect]) => {
        const calls = [];
        strike((call) => void calls.push(new WeakRef(call.outgoing)), effect);
        const pool = owned(KINDS.Pool({ connections: 2 }));
        await Promise.all(Array.from({ length: 20 }, () => get(origin.at('ok').url, pool)));
        expect(calls).toHaveLength(20);
        // A connection keeps the async context of the call that opened it.
        expect(await survivors(calls)).toBeLessThanOrEqual(2);
      },
    );
  });
});
