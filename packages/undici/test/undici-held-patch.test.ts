// What a held call keeps only under the patch of `mishap run`, which stands inside the pool.
import { AsyncLocalStorage } from 'node:async_hooks';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import * as m from '@mishap/core';
import { describe, expect, it, vi } from 'vitest';
import { UNDICI } from '../../../tests/conformance/clients/index.ts';
import { TEXT } from '../../../tests/conformance/portable/failures.ts';
import { makeCertificate } from '../../../tests/support/certificate.ts';
import { survivors } from '../../../tests/support/collect.ts';
import { listen } from '../../../tests/support/listen.ts';
import { startProxy } from '../../../tests/support/proxy.ts';
import { EFFECTS, origin, owned, patched, strike, toolsFor } from './held.ts';

describe.for(UNDICI)('%s', ([_name, undici]) => {
  const { get, KINDS } = toolsFor(undici);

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
