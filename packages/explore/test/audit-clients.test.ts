import { always, crash, rule, scenario, sequence, status } from '@mishap/core';
import { audit } from '@mishap/explore';
import { chaosFetch } from '@mishap/fetch';
import { chaosHooks } from '@mishap/got';
import got from 'got';
import ky from 'ky';
import { it } from 'vitest';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();
const busy = status(503, { headers: { 'retry-after': '1' } });
const twoFaults = () => scenario([rule(always(), sequence(busy, crash('reset')))]);

it.concurrent.for([
  ['got', (chaos, url) => got(url, { hooks: chaosHooks(chaos) })],
  ['ky', (chaos, url) => ky(url, { fetch: chaosFetch(chaos) })],
])("finds nothing in %s's stock retries of a GET", async ([, get], { expect }) => {
  const chaos = twoFaults();
  await get(chaos, origin.at('ok').url);
  expect([chaos.journal().length, audit(chaos)]).toEqual([3, []]);
});

it('flags a naive loop', async ({ expect }) => {
  const chaos = scenario([rule(always(), status(503, { headers: { 'retry-after': '60' } }))]);
  const fetch = chaosFetch(chaos);
  for (let i = 0; i < 6; i++) await fetch(`${origin.urls.http}/ok`);
  expect(new Set(audit(chaos).map(({ kind }) => kind))).toEqual(
    new Set(['ignored-retry-after', 'no-backoff']),
  );
});
