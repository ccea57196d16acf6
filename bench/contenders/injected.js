import { rule, scenario, status } from 'mishap/core';
import { chaosFetch } from 'mishap/fetch';
import { CLIENTS } from './clients.js';
import { expectStatus, timed } from './timing.js';

// Nothing listens here, and no contender sends anything.
const ORIGIN = 'http://127.0.0.1:8';
const makeUrl = (n) => `${ORIGIN}/api/users/${n}`;
const failing = () => scenario([rule('GET /api/**', status(503))]);

const head = (fetch, batch) =>
  timed(makeUrl, async (url) => expectStatus((await fetch(url)).status, 503), { batch });
const whole = ({ get }) =>
  timed(makeUrl, async (url) => expectStatus(await get(url), 503), { batch: 20 });

async function startNock() {
  const { default: nock } = await import('nock');
  nock(ORIGIN)
    .persist()
    .get(/^\/api\//)
    .reply(503);
}

export const bareResponse = () => head(async () => new Response(null, { status: 503 }), 1000);

export const mishapFetch = () => head(chaosFetch(failing()), 1000);

export async function mswFetch() {
  const { http, HttpResponse } = await import('msw');
  const { setupServer } = await import('msw/node');
  setupServer(http.get(`${ORIGIN}/api/*`, () => new HttpResponse(null, { status: 503 }))).listen();
  return head(fetch, 10);
}

export async function nockFetch() {
  await startNock();
  return head(fetch, 10);
}

export const mishap = async ({ client }) => whole(await CLIENTS[client](failing()));

/** What undici's `request` costs by itself, over a dispatcher that answers with no work at all. */
export async function undiciFloor() {
  const controller = { pause() {}, resume() {}, abort() {} };
  function dispatch(_, handler) {
    setImmediate(() => {
      handler.onRequestStart(controller);
      handler.onResponseStart(controller, 503, {}, '');
      handler.onResponseEnd(controller, {});
    });
  }
  const { Dispatcher } = await import('undici');
  return whole(await CLIENTS.undici(undefined, Object.assign(new Dispatcher(), { dispatch })));
}

/** MockAgent for undici, and nock for the others. */
export async function rival({ client }) {
  if (client !== 'undici') return whole(await startNock().then(() => CLIENTS[client]()));
  const { MockAgent } = await import('undici');
  const mock = new MockAgent();
  mock
    .get(ORIGIN)
    .intercept({ path: /^\/api\// })
    .reply(503, '')
    .persist();
  return whole(await CLIENTS.undici(undefined, mock));
}
