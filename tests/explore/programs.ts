import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import http from 'node:http';
import { json } from 'node:stream/consumers';
import { patchAxios } from '@mishap/axios';
import { chaosFetch, patchFetch } from '@mishap/fetch';
import { chaosHooks } from '@mishap/got';
import { chaosObject } from '@mishap/integrations/points';
import { chaosHandlers } from '@mishap/msw';
import { chaosAgent } from '@mishap/node';
import { chaosInterceptor } from '@mishap/undici';
import axios from 'axios';
import got from 'got';
import { HttpResponse, http as mock } from 'msw';
import { setupServer } from 'msw/node';
import { Agent, request } from 'undici';
import { listen } from '../support/listen.ts';

/** A new server on a new port. It records each POST, once per idempotency key. */
async function startShop() {
  const posts = new Map();
  const site = await listen(
    http.createServer((req, res) => {
      if (req.method === 'POST') posts.set(req.headers['idempotency-key'] ?? randomUUID(), req.url);
      res.setHeader('content-type', 'application/json').end(JSON.stringify({ price: 7 }));
    }),
  );
  return { ...site, posts };
}

const attempt = (work) => work.catch(() => undefined);

async function okJson(response) {
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.json();
}

/**
 * Small programs, each with a planted bug unless it is `mended`. `faults` is the smallest set that
 * shows the bug, and `line` is a part of the source line that the first fault's call comes from.
 */
export const PROGRAMS = [
  {
    name: 'a double charge (got)',
    faults: ['lost-response POST /orders/:id/charge 1'],
    line: 'client.post(',
    async run(chaos, mended) {
      await using shop = await startShop();
      const retry = {
        limit: 2,
        methods: ['POST'],
        calculateDelay: ({ computedValue }) => computedValue && 1,
      };
      const client = got.extend({ hooks: chaosHooks(chaos), retry });
      const headers = mended ? { 'idempotency-key': randomUUID() } : {};
      await attempt(client.post(`${shop.url}/orders/${randomUUID()}/charge`, { headers }));
      assert.ok(shop.posts.size <= 1, 'charged twice');
    },
  },
  {
    name: 'a fallback that breaks only on two faults (axios)',
    faults: ['reset GET /primary 1', 'reset GET /replica 1'],
    line: "api.get('/primary')",
    async run(chaos, mended) {
      await using shop = await startShop();
      const api = axios.create({ baseURL: shop.url, proxy: false });
      patchAxios(chaos, api);
      const replica = () => (mended ? attempt(api.get('/replica')) : api.get('/replica'));
      const reply = await api.get('/primary').catch(replica);
      assert.ok([7, undefined].includes(reply?.data.price));
    },
  },
  {
    name: 'an unguarded body read (fetch)',
    faults: ['truncated GET /price 1'],
    line: 'await attempt(fetch(',
    async run(chaos, mended) {
      await using shop = await startShop();
      patchFetch(chaos);
      const response = await attempt(fetch(`${shop.url}/price`));
      if (response?.ok) await (mended ? attempt(response.json()) : response.json());
    },
  },
  {
    name: 'a cached error (undici)',
    faults: ['reset GET /price 1'],
    line: 'await request(',
    options: { depth: 1 },
    async run(chaos, mended) {
      await using shop = await startShop();
      const dispatcher = new Agent().compose(chaosInterceptor(chaos));
      async function load() {
        const { body } = await request(`${shop.url}/price`, { dispatcher });
        return body.json();
      }
      let cached;
      async function price() {
        cached ??= load();
        const value = await attempt(cached);
        if (mended && !value) cached = undefined;
        return value;
      }
      assert.deepEqual((await price()) ?? (await price()), { price: 7 });
    },
  },
  {
    name: 'a swallowed failure (fetch, mustFail)',
    faults: ['503 POST /save 1'],
    line: 'await send(',
    options: { mustFail: true },
    async run(chaos, mended) {
      await using shop = await startShop();
      const send = chaosFetch(chaos);
      const response = await send(`${shop.url}/save`, { method: 'POST' });
      if (mended) await okJson(response);
    },
  },
  {
    name: 'an error page taken for data (node:http)',
    faults: ['503 GET /price 1'],
    line: 'http.get(',
    async run(chaos, mended) {
      await using shop = await startShop();
      const agent = chaosAgent(chaos, new http.Agent());
      const read = (res) => (res.statusCode === 200 ? json(res) : mended ? undefined : {});
      const sent = new Promise((resolve, reject) => {
        http.get(`${shop.url}/price`, { agent }, (res) => resolve(read(res))).on('error', reject);
      });
      const reply = await attempt(sent);
      assert.ok(!reply || reply.price === 7);
    },
  },
  {
    name: 'one optional widget that takes the page down (concurrent fetch)',
    faults: ['reset GET /ads 1'],
    line: 'const load = ',
    options: { depth: 1 },
    async run(chaos, mended) {
      await using shop = await startShop();
      const load = (path) => chaosFetch(chaos)(shop.url + path).then(okJson);
      await Promise.all([
        attempt(load('/news')),
        mended ? attempt(load('/ads')) : load('/ads'),
        attempt(load('/weather')),
      ]);
    },
  },
  {
    name: 'a lock that is not released (points)',
    faults: ['reset CALL db.save 1'],
    line: 'await db.save(',
    async run(chaos, mended) {
      const db = chaosObject(chaos, 'db', { save: async () => 'saved' });
      let locked = false;
      async function update() {
        locked = true;
        try {
          await db.save();
          locked = false;
        } finally {
          if (mended) locked = false;
        }
      }
      await attempt(update());
      assert.equal(locked, false);
    },
  },
  {
    name: 'a spinner that never stops (msw)',
    faults: ['reset GET /user 1'],
    line: "fetch('http://",
    options: { timeout: 2000, depth: 1 },
    async run(chaos, mended) {
      const server = setupServer(
        ...chaosHandlers(chaos, [mock.get('*/user', () => HttpResponse.json({}))]),
      );
      server.listen();
      await new Promise((stopSpinner) => {
        const loading = fetch('http://127.0.0.1:8/user').then(okJson);
        loading.then(stopSpinner, mended ? stopSpinner : () => {}).finally(() => server.close());
      });
    },
  },
];
