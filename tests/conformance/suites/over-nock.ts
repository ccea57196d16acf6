import { once } from 'node:events';
import http from 'node:http';
import { latency, rule, scenario } from '@mishap/core';
import { patchHttp } from '@mishap/node';
import { expect, it } from 'vitest';
import { useOrigin } from '../../support/use-origin.ts';
import { overMocksSuite } from './over-mocks.ts';

/** Each major patches node:http as it loads, and so needs a test file of its own. */
export function overNockSuite(nock, place, reply = (_path, body) => `mocked ${body}`) {
  nock.restore();
  it("shows the mock a header's value as it does without a delay", async () => {
    const shown = [];
    nock.activate();
    nock('http://api.test')
      .persist()
      .get('/')
      .matchHeader('x-list', (value) => shown.push(value))
      .reply(200);
    const get = () =>
      once(http.get('http://api.test/', { headers: { 'x-list': ['a'] } }), 'response');
    await get();
    const undo = patchHttp(scenario([rule('/', latency(1))]));
    await get().finally(undo);
    nock.cleanAll();
    nock.restore();
    expect(shown.at(-1)).toEqual(shown[0]);
    expect(shown.length).toBeGreaterThan(1);
  });
  overMocksSuite(
    useOrigin(),
    (url) => {
      const { origin, pathname } = new URL(url);
      nock.activate();
      nock(origin).persist().post(pathname).reply(200, reply, { 'x-mock': 'yes' });
      return () => {
        nock.cleanAll();
        nock.restore();
      };
    },
    place,
  );
}
