const http = require('node:http');
const axios = require('axios');
const { patchAxios } = require('mishap/axios');
const { crash, json, latency, rule, scenario, status, times } = require('mishap/core');
const { chaosFetch, patchFetch } = require('mishap/fetch');
const { patchHttp } = require('mishap/node');
const { explore } = require('mishap/testing');
const { matchers } = require('mishap/testing/jest');

expect.extend(matchers);
afterEach(() => jest.useRealTimers());

/** The code under test: one retry. */
function loadUser(id) {
  const load = () =>
    fetch(`https://api.example.com/users/${id}`).then((response) => response.json());
  return load().catch(load);
}

test('loadUser gets past a reset', async () => {
  const chaos = scenario([rule('/users/*', times(1, crash('reset')), json(200, { name: 'Ada' }))]);
  const undo = patchFetch(chaos);
  try {
    expect(await loadUser(1)).toEqual({ name: 'Ada' });
    expect(chaos).toHaveInjected('/users/*', 2);
    expect(chaos).toRetrySafely();
  } finally {
    undo();
  }
});

test('fake timers end a long delay, and a signal ends it sooner', async () => {
  jest.useFakeTimers();
  const slow = chaosFetch(scenario([rule('/**', latency('60s'), json(200, 1))]));
  const controller = new AbortController();
  const [waited, aborted] = [slow('/a'), slow('/a', controller).catch((error) => error.name)];
  controller.abort();
  await jest.advanceTimersByTimeAsync(60_000);
  expect([await (await waited).json(), await aborted]).toEqual([1, 'AbortError']);
});

test('axios gives its own error for a connection that is closed', async () => {
  const api = axios.create({ httpAgent: new http.Agent(), proxy: false });
  patchAxios(scenario([rule('/**', crash('closed'))]), api);
  await expect(api.get('http://api.example.com/')).rejects.toMatchObject({
    isAxiosError: true,
    message: 'socket hang up',
  });
});

test('explore finds what breaks a request with no retry', async () => {
  const fragile = (chaos) => chaosFetch(chaos, { fetch: async () => new Response('') })('/users/1');
  await expect(explore(fragile)).rejects.toThrow(
    /reset on GET \/users\/1\s+called from .*load-user.test.js/,
  );
});

test('node:http faults need no timers, so they work while those are faked', async () => {
  jest.useFakeTimers();
  const undo = patchHttp(scenario([rule('/users/*', status(503))]));
  try {
    const reply = await new Promise((resolve) =>
      http.get('http://api.example.com/users/1', resolve),
    );
    expect(reply.resume().statusCode).toBe(503);
  } finally {
    undo();
    jest.useRealTimers();
  }
});
