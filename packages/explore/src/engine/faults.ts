// The one table of the faults that explore tries. A protocol's own come from its descriptor.
import {
  afterResponse,
  crash,
  type Effect,
  hang,
  networkError,
  respond,
  status,
} from '@mishap/core';
import { PROTOCOLS, protocolNamed } from '@mishap/node/protocols';
import { halfway } from './halfway.ts';
import type { Endpoint, PlannedFault } from './site.ts';

export interface Fault {
  /** What happens, in plain words. */
  meaning: string;
  effect(): Effect;
  /** Whether a real server or network could give it to the call. */
  fits(call: Endpoint): boolean;
  needsBody?: boolean;
  /** Whether the server gets the request. */
  isForwarded?: boolean;
  /** Whether a client should give up if it goes on. Over HTTP, it always should. */
  canLast?: boolean;
}

/** One of these, or a protocol's own, such as `READONLY`. */
export type FaultName =
  'truncated' | '503' | 'reset' | 'lost-response' | '429' | 'hang' | 'stall' | (string & {});

/** A gRPC server says the same with a status of its own. */
function orInGrpc(effect: Effect, trailers: Record<string, string>): Effect {
  const inGrpc = status(200, { headers: { 'content-type': 'application/grpc', ...trailers } });
  return (call, next) =>
    (/^application\/grpc(?!-)/.test(`${call.headers.get('content-type')}`) ? inGrpc : effect)(
      call,
      next,
    );
}

/** As a load balancer gives it, which trips code that takes every body for JSON. */
export const GATEWAY_PAGE = '<html><body><h1>503 Service Unavailable</h1></body></html>\n';

const isHttp = ({ protocol }: Endpoint) => !protocol;
const canBreak = ({ protocol, method }: Endpoint) =>
  !protocolNamed(protocol)?.explore.isUnbreakable?.(method);

/** Those that find the most come first. A Map, because an object would put '503' first. */
const COMMON = new Map<FaultName, Fault>()
  .set('truncated', {
    meaning: 'the connection closes halfway through the reply',
    effect: () =>
      halfway((call) => {
        call.note('truncated');
        throw networkError('closed');
      }),
    fits: canBreak,
    needsBody: true,
    isForwarded: true,
  })
  .set('503', {
    meaning: 'a gateway answers 503, with an HTML page',
    effect: () =>
      orInGrpc(
        respond({ status: 503, headers: { 'content-type': 'text/html' }, body: GATEWAY_PAGE }),
        { 'grpc-status': '14' },
      ),
    fits: isHttp,
  })
  .set('reset', {
    meaning: 'the connection is reset before the server gets the request',
    effect: () => crash('reset'),
    fits: canBreak,
  })
  .set('lost-response', {
    meaning: 'the server acts, and its reply is lost',
    effect: () => afterResponse(crash('reset')),
    fits: canBreak,
    isForwarded: true,
  })
  .set('429', {
    meaning: 'the server answers 429, with Retry-After: 1',
    effect: () =>
      orInGrpc(status(429, { headers: { 'retry-after': '1' } }), {
        'grpc-status': '8',
        'grpc-retry-pushback-ms': '1000',
      }),
    fits: isHttp,
  })
  .set('hang', { meaning: 'no reply ever comes', effect: hang, fits: canBreak })
  .set('stall', {
    meaning: 'the reply stops halfway, and the connection stays open',
    effect: () =>
      halfway((call) => {
        call.note('stalled');
        return call.sleep(Number.MAX_SAFE_INTEGER);
      }),
    fits: canBreak,
    needsBody: true,
    isForwarded: true,
  });

const OWN = PROTOCOLS.flatMap(({ name: protocol, explore }) =>
  Object.entries(explore.faults).map(([name, { fits = () => true, ...fault }]): [string, Fault] => [
    name,
    { ...fault, fits: (call) => call.protocol === protocol && fits(call.method) },
  ]),
);

export type Faults = ReadonlyMap<string, Fault>;

export const FAULTS: Faults = new Map([...COMMON, ...OWN]);

export const FAULT_NAMES: readonly FaultName[] = [...FAULTS.keys()];

/** Those that make no test wait, which the function tries unless it is told otherwise. */
export const QUICK_FAULTS: readonly FaultName[] = [
  'reset',
  '503',
  'lost-response',
  'truncated',
  ...OWN.map(([name]) => name),
];

export const faultsNamed = (names: readonly FaultName[]): Faults =>
  new Map(names.map((name) => [name, FAULTS.get(name) as Fault]));

type Chosen = Pick<PlannedFault, 'fault' | 'lasting'>;

export const explainFault = ({ fault, lasting }: Chosen): string =>
  `${FAULTS.get(fault)?.meaning}${lasting ? ', on every attempt' : ''}`;
