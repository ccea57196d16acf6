import * as m from '@mishap/core';
import { chaosFetch } from '@mishap/fetch';
import { describe, expect, it, vi } from 'vitest';
import {
  checkCorrupted,
  compareRule,
  rulesFor,
} from '../../../tests/conformance/portable/fetch-rules.ts';
import { only } from '../../../tests/support/calls.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();

describe("an injected reply meets fetch's own rules", () => {
  it.for(rulesFor('node', Number.parseInt(process.versions.node, 10) >= 24 && 'node 24'))(
    '$name',
    async (each) => {
      const { real, injected } = await compareRule(each, origin.urls);
      expect(injected).toEqual(real);
    },
  );

  it('a corrupted body fails its integrity', async () => {
    expect(await checkCorrupted(origin.urls)).toEqual(['TypeError', 'abc']);
  });

  it('a 421 is asked again once, with the same body', async () => {
    const { url, seen } = origin.at('ok');
    const request = new Request(url, { method: 'POST', body: 'abc' });
    expect((await chaosFetch(only(m.times(1, m.status(421))))(request)).status).toBe(200);
    expect(seen().map(({ body }) => `${body}`)).toEqual(['abc']);
  });

  it('arguments that fetch refuses are refused at once, and leave no wait behind', async () => {
    vi.useFakeTimers();
    try {
      const url = origin.at('ok').url.replace('//', '//user:secret@');
      await expect(chaosFetch(only(m.hang()))(url)).rejects.toThrow('includes credentials');
      expect(vi.getTimerCount()).toBe(0);
    } finally {
      vi.useRealTimers();
    }
  });
});

const edit = m.editHeaders({ request: { set: { 'x-set': '1' } } });
const looking = m.when((call) => call.headers.has('x-none'), m.status(500));

/** Each makes one call, and then does to its arguments what a caller may. */
const CALLS = {
  'a Request as the init': (send, url) =>
    send(url, new Request(url, { method: 'POST', body: 'abc' })),
  'an init that inherits': (send, url) =>
    send(url, Object.create({ method: 'PUT', body: 'abc', headers: { 'x-a': '1' } })),
  'headers as an iterator': (send, url) =>
    send(url, { headers: new Map([['x-a', '1']]).entries() }),
  "a Request's referrer": (send, url) => send(new Request(url, { referrer: `${url}/from` })),
  'arguments that are changed afterwards'(send, url) {
    const target = new URL(url);
    const init = { method: 'POST', headers: { 'x-a': '1' }, body: Buffer.from('abc') };
    const sent = send(target, init);
    target.search = '?later';
    init.headers['x-a'] = 'later';
    init.body.fill(0);
    init.method = 'PUT';
    return sent;
  },
  'a form that is changed afterwards'(send, url) {
    const body = new URLSearchParams('a=1');
    const sent = send(url, { method: 'POST', body });
    body.set('a', 'later');
    return sent;
  },
};

describe.for(Object.entries(CALLS))('the server gets %s as from fetch itself', ([, call]) => {
  it.for([
    ['when nothing fires', [looking]],
    ['behind a delay', [looking, m.latency(1)]],
    ['but for a header that is set', [m.latency(1), edit]],
  ])('%s', async ([, effects]) => {
    const { url, seen } = origin.at('ok');
    for (const send of [fetch, chaosFetch(only(...effects))]) await (await call(send, url)).text();
    const [real, through] = seen().map(({ method, url: target, headers, body }) => ({
      method,
      target,
      headers: { ...headers, 'x-set': undefined },
      body: `${body}`,
    }));
    expect(through).toEqual(real);
  });
});
