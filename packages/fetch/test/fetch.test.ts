import { getEventListeners } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as m from '@mishap/core';
import { chaosFetch, patchFetch } from '@mishap/fetch';
import { JSDOM } from 'jsdom';
import * as undici from 'undici';
import { describe, expect, it, vi } from 'vitest';
import { describeError } from '../../../tests/conformance/portable/observe.ts';
import { only } from '../../../tests/support/calls.ts';
import { USER } from '../../../tests/support/origin.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();
const redirect = (status, location) => m.status(status, { headers: { location } });

it.for(['identity', 'aws-chunked'])(
  'a slowed reply keeps %s, which fetch does not undo',
  async (coding) => {
    const headers = { 'content-encoding': coding };
    const query = new URLSearchParams({
      status: 200,
      body: '6162',
      headers: JSON.stringify(headers),
    });
    async function read(fetch) {
      const reply = await fetch(`${origin.at('say').url}?${query}`);
      return [[...reply.headers], await reply.text()];
    }
    expect(await read(chaosFetch(only(m.throttle({ bytesPerSecond: 1e6 }))))).toEqual(
      await read(fetch),
    );
  },
);

describe('arguments', () => {
  it('a string, a URL and a Request are matched alike, with init overriding', async () => {
    const { url } = origin.at('ok');
    const fetch = chaosFetch(
      m.scenario([m.rule(m.all(m.method('PUT'), m.header('x-a', '1')), m.status(418))]),
    );
    const init = { method: 'put', headers: { 'x-a': '1' } };
    const replies = [
      fetch(url, init),
      fetch(new URL(url), init),
      fetch(new Request(url, init)),
      fetch(new Request(url, { method: 'POST', headers: { 'x-a': '2' } }), init),
      fetch(new Request(url, init), { headers: {} }),
    ];
    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([
      418, 418, 418, 418, 200,
    ]);
  });

  it.for([
    ['no rule matches', m.scenario([m.rule('/other', m.crash())])],
    ['nothing fires', only(m.times(0, m.crash()))],
    ['it is only delayed', only(m.latency(1))],
    ['an effect only looks', only((_, next) => next())],
  ])('a stub gets the same arguments and gives the same object when %s', async ([, chaos]) => {
    const response = new Response('stub');
    const stub = vi.fn(async () => response);
    const init = { method: 'POST', body: new FormData(), custom: 1 };
    const fetch = chaosFetch(chaos, { fetch: stub });
    expect(await fetch('/api/users?page=2', init)).toBe(response);
    expect(await fetch('/api/users')).toBe(response);
    expect(stub.mock.calls).toEqual([['/api/users?page=2', init], ['/api/users']]);
    expect(stub.mock.calls[0][1]).toBe(init);
    expect(await response.text()).toBe('stub');
  });

  it('a relative URL is matched by its path', async () => {
    const fetch = chaosFetch(m.scenario([m.rule('/api/*', m.status(418))]), { fetch: vi.fn() });
    expect(await fetch('/api/users?page=2')).toMatchObject({
      status: 418,
      url: '/api/users?page=2',
    });
  });

  it("a stub's look-alike of a Response passes a delay", async () => {
    const reply = { ok: true, json: async () => 1 };
    expect(await chaosFetch(only(m.latency(1)), { fetch: async () => reply })('/a')).toBe(reply);
  });

  it('an effect that needs the reply says that a look-alike will not do', async () => {
    const fetch = chaosFetch(only(m.truncate(1)), { fetch: async () => ({ ok: true }) });
    await expect(fetch('/a')).rejects.toThrow('must be a real Response');
  });

  it('the signal of a Request with a body still aborts after a garbage collection', async () => {
    const controller = new AbortController();
    const init = { method: 'POST', body: 'order=1', signal: controller.signal };
    const request = new Request(origin.at('ok').url, init);
    const text = (await chaosFetch(only(m.stall(1)))(request)).text();
    await new Promise((resolve) => setTimeout(resolve));
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    controller.abort();
    await expect(text).rejects.toBe(request.signal.reason);
  });

  it('what is no network request is left to fetch', async () => {
    const fetch = chaosFetch(only(m.crash()));
    expect(await (await fetch('data:,hi')).text()).toBe('hi');
    await expect(fetch('http://')).rejects.toThrow('Failed to parse URL');
  });

  it.for([
    ['is read', async (call) => void (await call.bytes())],
    ['gets other headers', m.editHeaders({ request: { set: { 'x-a': '1' } } })],
    ['is throttled', m.throttle({ bytesPerSecond: 1e6, direction: 'request' })],
  ])('a form still parses after it %s', async ([, effect]) => {
    const { url, seen } = origin.at('ok');
    const body = new FormData();
    body.append('name', 'Ada');
    await chaosFetch(only(effect))(url, { method: 'POST', body });
    await chaosFetch(only(effect))(new Request(url, { method: 'POST', body }));
    const forms = await Promise.all(
      seen().map((sent) => new Response(sent.body, { headers: sent.headers }).formData()),
    );
    expect(forms.map((form) => form.get('name'))).toEqual(['Ada', 'Ada']);
  });

  it('an injected failure uses the body up, so a retry that reuses it fails as after a real one', async () => {
    async function retried(fetch, route) {
      const request = new Request(origin.at(route).url, { method: 'POST', body: 'a' });
      return fetch(request)
        .catch(() => fetch(request))
        .then(expect.unreachable, describeError);
    }
    expect(await retried(chaosFetch(only(m.times(1, m.crash()))), 'ok')).toEqual(
      await retried(fetch, 'reset'),
    );
  });

  it("jsdom's AbortSignal ends a delay", async () => {
    const controller = new new JSDOM().window.AbortController();
    const pending = chaosFetch(only(m.latency('1h')))('/a', { signal: controller.signal });
    controller.abort();
    await expect(pending).rejects.toMatchObject({ name: 'AbortError' });
  });

  it("a signal that outlives its requests keeps none of the adapter's listeners", async () => {
    const { signal } = new AbortController();
    const fetch = chaosFetch(only(m.latency(1), m.slice({ bytes: 1, delay: 1 }), m.json(200, [1])));
    await (await fetch('/read', { signal })).text();
    await fetch('/unread', { signal });
    await (await fetch('/cancelled', { signal })).body.cancel();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it("npm undici's fetch can be wrapped, with its own Request and Response", async () => {
    const fetch = chaosFetch(only(m.mapJson(({ name }) => name)), { fetch: undici.fetch });
    expect(await (await fetch(new undici.Request(origin.at('gzip').url))).json()).toBe('Ada');
  });
});

describe('an injected response', () => {
  it('is like a real one in all that a caller can ask', async () => {
    async function facts(response) {
      const { url, redirected, type, statusText, ok, constructor: kind } = response.clone().clone();
      expect(() => response.headers.set('a', 'b')).toThrow('immutable');
      const read = [
        response.bodyUsed,
        await response.text(),
        response.bodyUsed,
        response.body.locked,
      ];
      await expect(response.text()).rejects.toThrow(TypeError);
      return {
        url,
        redirected,
        type,
        statusText,
        ok,
        kind,
        read,
        own: [response.url, response.statusText],
        keys: Object.keys(response),
      };
    }
    const url = `${origin.at('unavailable').url}?a=1#fragment`;
    expect(await facts(await chaosFetch(only(m.status(503)))(url))).toEqual(
      await facts(await fetch(url)),
    );
  });

  it('keeps the address that a real redirect led to', async () => {
    const response = await chaosFetch(only(m.slice({ bytes: 9 })))(origin.at('redirect').url);
    expect(response).toMatchObject({ url: `${origin.urls.http}/ok`, redirected: true });
  });

  it('is not decoded twice when an effect fetched it', async () => {
    const fetchOther = () => fetch(origin.at('gzip').url);
    expect(await (await chaosFetch(only(fetchOther))('/a')).json()).toEqual(USER);
  });

  it('is held to its declared length', async () => {
    const withLength = (length) =>
      chaosFetch(only(m.respond({ headers: { 'content-length': length }, body: 'abc' })))('/a');
    expect(await (await withLength('2')).text()).toBe('ab');
    await expect((await withLength('9')).text()).rejects.toThrow('terminated');
  });
});

describe('an injected redirect', () => {
  const outcome = (pending) =>
    pending.then(
      ({ status, redirected, headers }) => ({
        status,
        redirected,
        location: headers.get('location'),
      }),
      describeError,
    );

  it.for(['follow', 'manual', 'error'])('acts as a real one with redirect: %s', async (mode) => {
    const injecting = chaosFetch(m.scenario([m.rule('/old', redirect(302, '/ok'))]));
    expect(await outcome(injecting(`${origin.urls.http}/old`, { redirect: mode }))).toEqual(
      await outcome(fetch(origin.at('redirect').url, { redirect: mode })),
    );
  });

  it('meets the same hop limit', async () => {
    const chaos = only(redirect(302, '/loop'));
    const before = origin.seen('/loop').length;
    const url = `${origin.urls.http}/loop`;
    expect(await outcome(chaosFetch(chaos)(url))).toEqual(await outcome(fetch(url)));
    expect(chaos.stats()[0].matched).toBe(origin.seen('/loop').length - before);
  });

  describe.for([301, 302, 303, 307, 308])('with status %i', (status) => {
    it.for(['http', 'https'])(
      'changes the method, body and credentials as a real one to %s does',
      async (scheme) => {
        const { url, seen } = origin.at('ok', scheme);
        const init = {
          method: 'POST',
          body: 'a=1',
          headers: { authorization: 'secret', 'content-type': 'text/x' },
        };
        const injecting = chaosFetch(m.scenario([m.rule('/old', redirect(status, url))]));
        await fetch(
          `${origin.urls.http}/redirect?${new URLSearchParams({ status, to: url })}`,
          init,
        );
        await injecting(`${origin.urls.http}/old`, init);
        await injecting(new Request(`${origin.urls.http}/old`, init));
        const [real, ...injected] = seen().map(({ method, body, headers }) => [
          method,
          `${body}`,
          headers.authorization,
          headers['content-type'],
        ]);
        expect(injected).toEqual([real, real]);
      },
    );
  });
});

describe('patchFetch', () => {
  it('puts the original back, in whatever order patches are undone', async () => {
    const original = fetch;
    const { url } = origin.at('ok');
    const first = patchFetch(only(m.status(501)));
    const second = patchFetch(only(m.times(1, m.status(502))));
    expect([(await fetch(url)).status, (await fetch(url)).status]).toEqual([502, 501]);
    first();
    expect((await fetch(url)).status).toBe(200);
    second();
    second();
    expect(fetch).toBe(original);
  });

  it('judges a request once when the patched fetch is wrapped again', async () => {
    const chaos = only(m.latency(1));
    using _ = patchFetch(chaos);
    await chaosFetch(chaos)(origin.at('ok').url);
    expect(chaos.stats()[0].matched).toBe(1);
  });
});
