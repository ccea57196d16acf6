import http from 'node:http';
import { createRequire } from 'node:module';
import { types } from 'node:util';
import type { AddRequest } from './client-request.ts';

/**
 * Whether msw 3 or nock 15 is listening. They take a connection on which the client says nothing for
 * some other protocol's, and join it to the real server.
 */
export function mocksConnections(): boolean {
  const interceptors = Reflect.get(globalThis, '__MSW_INTERCEPTORS_REGISTRY');
  return interceptors?.get(Symbol.for('socket-interceptor'))?.readyState === 'ACTIVE';
}

/** Whether these are the options of a connect that those answer themselves. What they let through gets another socket. */
export const isMockedConnect = (options: unknown): boolean =>
  Object(options).lookup?.name === 'mockLookup' && mocksConnections();

type MockAgent = { addRequest: AddRequest };

/**
 * msw 2 and nock 14 give each request an agent of their own, and keep the request's as its
 * `customAgent`. No other agent has that property, so `listener` hears of just those.
 */
export function onMockAgent(listener: (mock: MockAgent, replaced: unknown) => void): void {
  if ('customAgent' in http.Agent.prototype) return;
  Object.defineProperty(http.Agent.prototype, 'customAgent', {
    configurable: true,
    set(this: MockAgent, value: unknown) {
      const open = { configurable: true, enumerable: true, writable: true };
      Object.defineProperty(this, 'customAgent', { value, ...open });
      listener(this, value);
    },
  });
}

export type RequestClass = new (
  options: http.RequestOptions,
  ...rest: unknown[]
) => http.ClientRequest;

const isNockClass = (kind: unknown) => Object(kind).name === 'OverriddenClientRequest';

/** Node's own class. Under Jest, each test file puts another nock on top of the last. */
export const beneathNock = (kind: RequestClass): RequestClass =>
  isNockClass(kind) ? beneathNock(Object(kind).super_) : kind;

/** nock 14 has that class too, but beneath the agent that its proxy of `http.request` gives. */
const hasMockAgents = () => types.isProxy(http.request);

/** nock 13 answers with no agent and no socket, through a class that it puts in `http.ClientRequest`. */
export const isNock13Active = (): boolean => isNockClass(http.ClientRequest) && !hasMockAgents();

/** Whether any version of nock or msw is listening. */
export const mocksHttp = (): boolean => isNock13Active() || hasMockAgents() || mocksConnections();

/** Has `make` stand for that class whenever nock 13 is active, until the result is called. */
export function replaceNockClass(
  make: (Mocked: RequestClass, ...args: ConstructorParameters<RequestClass>) => object,
): () => void {
  const originals = new WeakMap<object, unknown>();
  let shown: unknown;
  function set(kind: RequestClass): void {
    shown = kind;
    if (!isNockClass(kind) || types.isProxy(kind)) return;
    shown = new Proxy(kind, {
      // nock's own `http.request` names the scheme as `proto`.
      construct: (Mocked, [options, ...rest], target) =>
        options?.proto && (options.agent || !hasMockAgents())
          ? make(Mocked, options, ...rest)
          : Reflect.construct(Mocked, [options, ...rest], target),
    });
    originals.set(shown as object, kind);
  }
  set(http.ClientRequest as RequestClass);
  // In the command's build, the import is a stand-in that can only be read.
  const real = createRequire(process.execPath)('node:http');
  Object.defineProperty(real, 'ClientRequest', { get: () => shown, set });
  return () => {
    const value = originals.get(shown as object) ?? shown;
    Object.defineProperty(real, 'ClientRequest', { value, writable: true });
  };
}
