import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { patchHttp } from '@mishap/node';
import { describe, expect, it } from 'vitest';

/**
 * `patchHttp` together with a library that mocks node:http. `mock(url)` makes it answer a POST there
 * with "mocked " and the body, and returns what stops it.
 */
export function overMocksSuite(origin, mock) {
  describe.for(['http', 'https'])('patchHttp over a mock of %s', (scheme) => {
    describe.for(['before', 'after'])('that is set up %s it', (order) => {
      it.for([
        ['nothing fires', m.times(0, m.crash()), 'mocked abc'],
        ['a delay', m.latency(5), 'mocked abc'],
        ['a body effect', m.truncate(4, { how: 'silent' }), 'mock'],
        ['an injected reply', m.json(200, 'injected'), 'injected'],
      ])('never reaches the network when there is %s', async ([, effect, expected]) => {
        const { url, seen } = origin.at('ok', scheme);
        const chaos = m.scenario([m.rule(m.always(), effect)]);
        const steps = [() => mock(url), () => patchHttp(chaos)];
        const stops = (order === 'before' ? steps : steps.reverse()).map((start) => start());
        try {
          for (let i = 0; i < 2; i++) {
            const request = { http, https }[scheme].request(url, { method: 'POST' });
            request.write('a');
            const [reply] = await once(request.end('bc'), 'response');
            expect(await text(reply)).toBe(expected);
          }
          expect([seen(), chaos.stats()[0].matched]).toEqual([[], 2]);
        } finally {
          for (const stop of stops.reverse()) stop();
          ({ http, https })[scheme].globalAgent.destroy();
        }
      });
    });
  });
}
