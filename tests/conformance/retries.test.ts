import { patchAxios } from '@mishap/axios';
import { always, crash, rule, scenario, status, truncate } from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import { chaosHooks } from '@mishap/got';
import { chaosInterceptor } from '@mishap/undici';
import axios from 'axios';
import axiosRetry from 'axios-retry';
import ky from 'ky';
import { describe, it } from 'vitest';
import { useOrigin } from '../support/use-origin.ts';
import { GOT, UNDICI } from './clients/index.ts';

const origin = useOrigin();

const FAULTS = [
  ['reset', crash('reset')],
  ['closed', crash('closed')],
  ['garbage', crash('garbage')],
  ['unavailable', status(503, { headers: { 'retry-after': '1' } })],
  ['short', truncate(10)],
];

const viaAxios = (adapter) => (chaos, url, method) => {
  const instance = axios.create({ adapter, proxy: false });
  axiosRetry(instance, { retries: 2 });
  if (chaos) patchAxios(chaos, instance);
  return instance.request({ url, method });
};

const RETRIERS = [
  ...GOT.map(([name, got]) => [
    name,
    (chaos, url, method) =>
      got(url, {
        method,
        retry: { calculateDelay: ({ computedValue }) => computedValue && 1 },
        ...(chaos && { hooks: chaosHooks(chaos) }),
      }),
  ]),
  ...UNDICI.map(([name, undici]) => [
    name,
    async (chaos, url, method) => {
      const agent = new undici.Agent();
      const retry = undici.interceptors.retry({ maxRetries: 2, minTimeout: 1, maxTimeout: 1 });
      const dispatcher = agent.compose(chaos ? [chaosInterceptor(chaos), retry] : [retry]);
      try {
        return await (await undici.request(url, { method, dispatcher })).body.text();
      } finally {
        await agent.destroy();
      }
    },
  ]),
  ['axios-retry (http)', viaAxios('http')],
  ['axios-retry (fetch)', viaAxios('fetch')],
  [
    'ky',
    (chaos, url, method) =>
      ky(url, {
        method,
        fetch: chaos ? chaosFetch(chaos) : fetch,
        retry: { delay: () => 1, maxRetryAfter: 1 },
      }).text(),
  ],
];

describe.concurrent.for(RETRIERS)('%s', ([, request]) => {
  for (const method of ['GET', 'POST']) {
    it.for(FAULTS)(
      `tries a ${method} as often for an injected "%s" as for the real one`,
      async ([route, effect], { expect }) => {
        const { url, seen } = origin.at(route);
        const real = await request(undefined, url, method).catch((error) => error);
        const chaos = scenario([rule(always(), effect)]);
        const injected = await request(chaos, origin.at('ok').url, method).catch((error) => error);
        expect(chaos.stats()[0].matched).toBe(seen().length);
        expect([injected.name, injected.code]).toEqual([real.name, real.code]);
        if (method === 'GET' && route === 'reset') expect(seen()).toHaveLength(3);
      },
    );
  }
});
