import http, { type ClientRequest, type OutgoingHttpHeaders, type RequestOptions } from 'node:http';
import { addAbortSignal } from 'node:stream';
import type { AddRequest, NodeRequest } from '../internals/client-request.ts';
import { beneathNock, type RequestClass, replaceNockClass } from '../internals/mocks.ts';
import { exemptFrom, exemptionIn, judgeAtOnce } from './judge.ts';
import { nockConnection } from './nock-connection.ts';
import type { AppliedScenario } from './scenarios.ts';

/** Gives the scenarios that a request with this agent is to meet. */
export type Claim = (agent: unknown) => readonly AppliedScenario[];

/** On node:http, so that all copies of Mishap share it. */
const CLAIMS = Symbol.for('mishap.aboveNock');

/** Puts scenarios above nock 13, now and whenever it is activated, until the result is called. */
export function claimAboveNock(claim: Claim): () => void {
  const { claims, stop } = Reflect.get(http, CLAIMS) ?? start();
  claims.add(claim);
  return () => {
    if (!claims.delete(claim) || claims.size > 0) return;
    Reflect.deleteProperty(http, CLAIMS);
    stop();
  };
}

function start(): { claims: Set<Claim>; stop(): void } {
  const claims = new Set<Claim>();
  const stop = replaceNockClass((Mocked, options, ...rest) =>
    requestAbove(
      [...claims].flatMap((claim) => claim(options.agent)),
      Mocked,
      options,
      rest,
    ),
  );
  Object.defineProperty(http, CLAIMS, { value: { claims, stop }, configurable: true });
  return { claims, stop };
}

/** nock shows a header's value as the client gave it, which may be a list or a number. */
function asGiven(
  written: OutgoingHttpHeaders,
  given: RequestOptions['headers'],
): OutgoingHttpHeaders {
  const values = new Map(
    Object.entries(given ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const kept = Object.entries(written).map(([name, value]) => {
    const original = values.get(name.toLowerCase());
    return [name, `${original}` === `${value}` ? original : value];
  });
  return Object.fromEntries(kept);
}

/** A call that gets no fault is nock's own request. Any other is Node's, with nock for its server. */
function requestAbove(
  scenarios: AppliedScenario[],
  Mocked: RequestClass,
  options: RequestOptions & { proto?: string },
  rest: unknown[],
): ClientRequest {
  if (scenarios.length === 0) return new Mocked(options, ...rest);
  const secure = options.proto === 'https';
  let settings: RequestOptions = {};
  const agent: { protocol: string; defaultPort: number; addRequest: AddRequest } = {
    protocol: `${options.proto}:`,
    defaultPort: secure ? 443 : 80,
    addRequest(_, given) {
      settings = { ...given, ...exemptFrom(exemptionIn(options)) };
    },
  };
  const Real = beneathNock(Mocked);
  const { signal } = options;
  const request = new Real(
    // A patch would take this agent for any other, and judge the request a second time.
    {
      ...options,
      ...exemptFrom('all'),
      signal: undefined,
      protocol: agent.protocol,
      agent: agent as never,
    },
    ...rest,
  ) as NodeRequest;
  // What nock lets through to the network is not judged again, since its options say so.
  const mock = (more: RequestOptions, ...callback: unknown[]) =>
    new Mocked({ ...settings, ...options, ...more }, ...callback);
  const connect: AddRequest = (twin) =>
    twin.onSocket(
      nockConnection(
        secure,
        (headers) => mock({ headers: asGiven(headers, options.headers), signal: undefined }),
        (name) => name !== 'host' && request.hasHeader(name),
      ),
    );
  const made = judgeAtOnce(
    scenarios,
    { agent, addRequest: connect, request, options: settings },
    () => mock({}, ...rest),
  );
  return made === request && signal ? addAbortSignal(signal, request as never) : made;
}
