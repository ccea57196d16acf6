import type { Outgoing, Scenario } from '@mishap/core';
import { internalsOf, warnOnce } from '@mishap/core/internal';

/** msw 2 and nock 14 keep what replaces the global fetch under this key, for as long as it does. */
const SLOT = Symbol.for('fetch-interceptor');

interface FetchMock {
  on(event: 'response', listener: typeof onResponse): void;
  /** They run when it is stopped. */
  subscriptions: (() => void)[];
}

const warn = warnOnce();
let latest: WeakRef<Scenario> | undefined;

/** Such a mock answers above every dispatcher. This has the first call that escapes a rule so named. */
export function warnOfMockedFetch(chaos: Scenario): void {
  if (!latest) awaitMock();
  latest = new WeakRef(chaos);
}

function awaitMock(): void {
  const running = Reflect.get(globalThis, SLOT);
  if (running) listenTo(running);
  else
    Object.defineProperty(globalThis, SLOT, {
      configurable: true,
      set(value) {
        Object.defineProperty(globalThis, SLOT, { value, writable: true });
        listenTo(value);
      },
    });
}

function listenTo(mock: FetchMock): void {
  mock.on('response', onResponse);
  mock.subscriptions.push(awaitMock);
}

function onResponse(event: { request: Request; isMockedResponse: boolean }): void {
  const chaos = latest?.deref();
  const { method, url, headers } = event.request;
  const call = { method, url, headers: () => headers, body: () => null };
  if (event.isMockedResponse && chaos?.enabled && internalsOf(chaos).ruleFor(call as Outgoing))
    warn(
      'msw 2 or nock 14 answered a fetch before it reached a dispatcher, so chaosInterceptor() cannot strike it. Use chaosFetch() or patchFetch() above the mock',
    );
}
