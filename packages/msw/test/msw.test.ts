import * as m from '@mishap/core';
import { chaosHandlers } from '@mishap/msw';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import manifest from 'msw/package.json' with { type: 'json' };
import { Agent, setGlobalDispatcher } from 'undici';
import { describe, expect, it, vi } from 'vitest';
import { FAILURES } from '../../../tests/conformance/portable/failures.ts';
import { fetchConnection } from '../../../tests/conformance/portable/fetch-client.ts';
import { compare } from '../../../tests/conformance/portable/observe.ts';
import { effectSuite } from '../../../tests/conformance/suites/effects.ts';
import { expectMswCell } from '../../../tests/conformance/suites/msw-exceptions.ts';
import { overMocksSuite } from '../../../tests/conformance/suites/over-mocks.ts';
import {
  transparencySuite,
  UNOBSERVED_MODES,
} from '../../../tests/conformance/suites/transparency.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();
const major = Number.parseInt(manifest.version, 10);

function serve(handlers, unhandled = 'bypass') {
  // msw 3 catches connections as they are made, so none may be left in the pool from before.
  setGlobalDispatcher(new Agent());
  const server = setupServer(...handlers);
  // The option's name differs between the majors.
  server.listen({ onUnhandledRequest: unhandled, onUnhandledFrame: unhandled });
  return Object.assign(server, { [Symbol.dispose]: () => server.close() });
}

const client = {
  name: 'msw',
  rechunksUploads: true,
  // msw keeps an unread clone of every response, so a reader that stops does not cancel it.
  leaksBodies: true,
  open(chaos, options) {
    const server = serve(chaos ? chaosHandlers(chaos, [], options) : []);
    return { ...fetchConnection((...args) => fetch(...args)), close: () => server.close() };
  },
};

describe(`msw ${major} in Node`, () => {
  it.for(FAILURES)('gives "$name" as the real one, or as listed', async (failure) => {
    const bare = { open: (chaos) => (chaos ? client.open(chaos) : fetchConnection(fetch)) };
    expectMswCell(`node ${major}`, failure, await compare(bare, failure, origin.urls));
  });

  effectSuite(client, origin);
  transparencySuite(client, origin, UNOBSERVED_MODES);

  const mocked = (...effects) => {
    const { url, seen } = origin.at('ok');
    const resolver = vi.fn(() => HttpResponse.json({ name: 'Ada' }, { status: 201 }));
    const chaos = m.scenario([m.rule('/ok/**', ...effects)]);
    return {
      url,
      seen,
      resolver,
      chaos,
      handlers: chaosHandlers(chaos, [http.all(url, resolver)]),
    };
  };

  it('body effects act on a mocked reply, and the real server is not asked', async () => {
    const { url, seen, resolver, handlers } = mocked(
      m.truncate(9, { how: 'silent' }),
      m.mapJson(() => ({ id: 12345 })),
    );
    using _ = serve(handlers);
    const response = await fetch(url);
    expect([response.status, await response.text()]).toEqual([201, '{"id":123']);
    expect(resolver).toHaveBeenCalledOnce();
    expect(seen()).toEqual([]);
  });

  it('runs a resolver once when nothing fires, and journals its reply', async () => {
    const { url, resolver, handlers, chaos } = mocked(m.times(0, m.crash()));
    using _ = serve(handlers);
    expect(await (await fetch(url)).json()).toEqual({ name: 'Ada' });
    expect(resolver).toHaveBeenCalledOnce();
    expect(chaos.journal()).toMatchObject([{ status: 201, injected: false }]);
  });

  it("gives an effect's own error and the fault's kind among the causes", async () => {
    const mine = new Error('mine');
    const { url, handlers } = mocked(m.sequence(m.crash(mine), m.crash('dns')));
    using _ = serve(handlers);
    expect((await fetch(url).catch((error) => error)).cause.cause).toBe(mine);
    expect(m.faultKind(await fetch(url).catch((error) => error))).toBe('dns');
  });

  it('leaves an unmocked request unhandled, also behind a delay', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { url, seen } = origin.at('ok');
    using _ = serve(mocked(m.latency(1)).handlers, 'error');
    await expect(fetch(url)).rejects.toThrow();
    expect(seen()).toEqual([]);
  });
});

overMocksSuite(
  origin,
  (url) => {
    const server = setupServer(
      http.post(url, async ({ request }) => new HttpResponse(`mocked ${await request.text()}`)),
    );
    server.listen();
    return () => server.close();
  },
  major === 2 ? 'fetch' : 'socket',
);
