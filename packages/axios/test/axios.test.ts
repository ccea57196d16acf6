import http from 'node:http';
import { patchAxios } from '@mishap/axios';
import * as m from '@mishap/core';
import { patchHttp } from '@mishap/node';
import axios from 'axios';
import { describe, expect, it, vi } from 'vitest';
import { TEXT } from '../../../tests/conformance/portable/failures.ts';
import { only } from '../../../tests/support/calls.ts';
import { startProxy } from '../../../tests/support/proxy.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();

function patched(chaos, defaults) {
  const instance = axios.create({ proxy: false, ...defaults });
  return Object.assign(instance, { undo: patchAxios(chaos, instance) });
}

const custom = async (config) => ({
  data: { sent: config.data },
  status: 200,
  statusText: 'OK',
  headers: {},
  config,
});

describe.for([
  ['http', 'http'],
  ['fetch', 'fetch'],
  ['custom', custom],
])('the %s adapter', ([name, adapter]) => {
  it.for([m.times(0, m.crash()), m.latency(1), m.json(200, {})])(
    'runs each interceptor and transform once',
    async (effect) => {
      const steps = [vi.fn((x) => x), vi.fn((x) => x), vi.fn((x) => x), vi.fn((x) => x)];
      const instance = patched(only(effect), {
        adapter,
        transformRequest: [steps[0]],
        transformResponse: [steps[1]],
      });
      instance.interceptors.request.use(steps[2]);
      instance.interceptors.response.use(steps[3]);
      await instance.post(origin.at('ok').url, 'a');
      expect(steps.map((step) => step.mock.calls.length)).toEqual([1, 1, 1, 1]);
    },
  );

  it('shows rules the URL as sent, with its base and parameters', async () => {
    const match = m.all(m.url(`${origin.urls.http}/api/users`), m.query('page', '2'));
    const instance = patched(m.scenario([m.rule(match, m.status(404))]), {
      adapter,
      baseURL: `${origin.urls.http}/api`,
    });
    await expect(instance.get('users', { params: { page: 2 } })).rejects.toMatchObject({
      code: 'ERR_BAD_REQUEST',
      status: 404,
    });
  });

  it('times out, and is cancelled, during a delay', async () => {
    const instance = patched(only(m.latency('10m')), { adapter });
    const { url } = origin.at('ok');
    await expect(instance.get(url, { timeout: 20 })).rejects.toMatchObject({
      code: name === 'fetch' ? 'ETIMEDOUT' : 'ECONNABORTED',
    });
    const source = axios.CancelToken.source();
    setTimeout(source.cancel, 20);
    for (const how of [{ cancelToken: source.token }, { signal: AbortSignal.timeout(50) }]) {
      expect(axios.isCancel(await instance.get(url, how).catch((error) => error))).toBe(true);
    }
  });

  it('judges a reused config once, and not at all after the undo', async () => {
    const chaos = only(m.latency(1), m.times(1, m.crash()));
    const instance = patched(chaos, { adapter });
    const { url } = origin.at('ok');
    const error = await instance.get(url).catch((caught) => caught);
    expect(error).toBeInstanceOf(axios.AxiosError);
    expect(() => JSON.stringify([error, error.config])).not.toThrow();
    await instance.request(error.config);
    instance.undo();
    await instance.get(url);
    expect(chaos.stats()[0].matched).toBe(2);
  });
});

it("keeps a custom adapter's result, and lets effects edit it", async () => {
  const data = new Map();
  const instance = patched(
    only(
      m.sequence(
        m.latency(1),
        m.mapJson(({ sent }) => sent.length),
      ),
    ),
  );
  expect(
    (await instance.get('/a', { adapter: async (config) => ({ ...(await custom(config)), data }) }))
      .data,
  ).toBe(data);
  expect((await instance.post('/a', 'four', { adapter: custom })).data).toBe(4);
});

it('wraps an agent that an earlier interceptor sets', async () => {
  const instance = axios.create({ proxy: false });
  instance.interceptors.request.use((config) =>
    Object.assign(config, { httpAgent: new http.Agent() }),
  );
  using _ = patchAxios(only(m.status(202)), instance);
  expect((await instance.get(origin.at('ok').url)).status).toBe(202);
});

describe.for([
  ['patchAxios', (chaos, instance) => patchAxios(chaos, instance)],
  ['patchHttp', (chaos) => patchHttp(chaos)],
])('through a proxy, with %s', ([, patch]) => {
  it.for(['http', 'https'])(
    '%s gets faults, and the rest goes through the proxy',
    async (scheme) => {
      await using proxy = await startProxy();
      const instance = axios.create({
        proxy: { protocol: 'http', host: '127.0.0.1', port: Number(new URL(proxy.url).port) },
      });
      const chaos = m.scenario([
        m.rule(`${scheme}://localhost:*/ok/**`, m.sequence(m.status(202), m.latency(1))),
      ]);
      using _ = patch(chaos, instance);
      // By name, because axios's tunnel cannot reach an IP address over TLS on Node 26.
      const url = origin.at('ok', scheme).url.replace('127.0.0.1', 'localhost');
      expect((await instance.get(url)).status).toBe(202);
      expect((await instance.get(url)).data).toBe(scheme === 'https' ? TEXT : 'from the proxy');
      expect([proxy.targets.length, chaos.stats()[0].matched]).toEqual([1, 2]);
    },
  );
});
