import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import * as m from '@mishap/core';
import { patchHttp } from '@mishap/node';
import { describe, expect, it } from 'vitest';
import { CLIENTS } from '../clients/index.ts';
import { connect } from './connect.ts';
import { undiciOverMocksSuite } from './undici-over-mocks.ts';

const OVER_NODE_HTTP = ['node:http', 'patchHttp', 'axios (http)', 'got 14', 'got 16'];

const CASES = [
  ['nothing fires', m.times(0, m.crash()), 'mocked abc'],
  ['a delay', m.latency(20), 'mocked abc'],
  ['a body effect', m.truncate(4, { how: 'silent' }), 'mock'],
  ['an injected reply', m.json(200, 'injected'), 'injected'],
];

/**
 * The adapters of node:http together with a library that mocks it. `mock(url)` makes it answer a POST
 * there with "mocked " and the body, and returns what stops it. `place` is where it meets undici.
 */
export function overMocksSuite(origin, mock, place) {
  undiciOverMocksSuite(origin, mock, place);

  describe.for(['http', 'https'])('patchHttp over a mock of %s', (scheme) => {
    describe.for(['before', 'after'])('that is set up %s it', (order) => {
      it.for(CASES)('never reaches the network when there is %s', async ([, effect, expected]) => {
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

  const clients = CLIENTS.filter(({ name }) => OVER_NODE_HTTP.includes(name));
  describe.for(clients)('$name above a mock', (client) => {
    async function post(effects, scheme = 'https') {
      const { url, seen } = origin.at('ok', scheme);
      using _ = { [Symbol.dispose]: mock(url) };
      await using http = await connect(client, effects);
      const outcome = await http.read(url, { method: 'POST', body: 'abc' }).catch((error) => error);
      expect(seen()).toEqual([]);
      return { outcome, journal: http.chaos?.journal() };
    }

    it.for(CASES)('gives what is due when there is %s', async ([, effect, expected]) => {
      for (const scheme of ['http', 'https']) {
        const { outcome, journal } = await post([effect], scheme);
        expect(outcome).toMatchObject({ status: 200, text: expected });
        expect(journal).toMatchObject([{ status: 200 }]);
      }
    });

    it("keeps the mock's own headers behind a delay", async () => {
      const [bare, delayed] = [await post(), await post([m.latency(1)])];
      expect({ ...delayed.outcome.headers }).toEqual({ ...bare.outcome.headers });
    });

    it('loses a reply that the mock has given', async () => {
      const { outcome, journal } = await post([m.afterResponse(m.crash())]);
      expect(outcome.code).toBe('ECONNRESET');
      expect(journal).toMatchObject([{ forwarded: true, serverStatus: 200, outcome: 'error' }]);
    });
  });
}
