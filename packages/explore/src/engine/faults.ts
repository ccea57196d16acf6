import {
  afterResponse,
  type Call,
  chain,
  crash,
  type Effect,
  hang,
  networkError,
  pipeBody,
  respond,
  status,
} from '@mishap/core';
import { buildResponse, copyHeaders } from '@mishap/core/internal';
import { dnsError, isRead as isRedisRead, postgresError, redisError } from '@mishap/node/protocols';
import type { Site } from './plan.ts';

export type Faults = ReadonlyMap<string, Effect>;

/** Ends any body at its half, or in the middle of its first chunk if its length is not known. */
const half: Effect = pipeBody(
  (_, headers) =>
    async function* (chunks) {
      let left = headers.has('content-length')
        ? Math.floor(Number(headers.get('content-length')) / 2)
        : undefined;
      for await (const chunk of chunks) {
        left ??= Math.floor(chunk.length / 2);
        if (left > 0) yield chunk.subarray(0, left);
        left -= chunk.length;
        if (left <= 0) break;
      }
    },
  { keepLength: true },
);

/** Gives half of the body, lets the real one go, and runs `then` in place of the rest. */
function halfway(then: (call: Call) => unknown): Effect {
  const rest = pipeBody(
    (call) =>
      async function* (chunks) {
        yield* chunks;
        await then(call);
      },
    { keepLength: true },
  );
  return chain(rest, half);
}

const UNAVAILABLE = { 'grpc-status': '14' };

/** A gRPC server says the same with a status of its own. */
function orInGrpc(effect: Effect, trailers: Record<string, string>): Effect {
  const inGrpc = status(200, { headers: { 'content-type': 'application/grpc', ...trailers } });
  return (call, next) =>
    (/^application\/grpc(?!-)/.test(`${call.headers.get('content-type')}`) ? inGrpc : effect)(
      call,
      next,
    );
}

const NAMED = {
  reset: () => crash('reset'),
  '503': () => orInGrpc(status(503), UNAVAILABLE),
  '429': () =>
    orInGrpc(status(429, { headers: { 'retry-after': '1' } }), {
      'grpc-status': '8',
      'grpc-retry-pushback-ms': '1000',
    }),
  'lost-response': () => afterResponse(crash('reset')),
  truncated: () =>
    halfway((call) => {
      call.note('truncated');
      throw networkError('closed');
    }),
  hang,
  stall: () =>
    halfway((call) => {
      call.note('stalled');
      return call.sleep(Number.MAX_SAFE_INTEGER);
    }),
  refused: () => crash('refused'),
  READONLY: () => redisError('READONLY'),
  LOADING: () => redisError('LOADING'),
  '40001': () => postgresError('40001'),
  '57P01': () => postgresError('57P01'),
  SERVFAIL: () => dnsError('SERVFAIL'),
  NXDOMAIN: () => dnsError('NXDOMAIN'),
};

export type FaultName =
  | 'reset'
  | '503'
  | '429'
  | 'lost-response'
  | 'truncated'
  | 'hang'
  | 'stall'
  | 'refused'
  | 'READONLY'
  | 'LOADING'
  | '40001'
  | '57P01'
  | 'SERVFAIL'
  | 'NXDOMAIN';

const BELOW_HTTP = [
  'refused',
  'READONLY',
  'LOADING',
  '40001',
  '57P01',
  'SERVFAIL',
  'NXDOMAIN',
] as const;

/** Those that find the most come first. */
export const FAULT_NAMES: readonly FaultName[] = [
  'truncated',
  '503',
  'reset',
  'lost-response',
  '429',
  'hang',
  'stall',
  ...BELOW_HTTP,
];

export const DEFAULT_FAULTS: readonly FaultName[] = [
  'reset',
  '503',
  'lost-response',
  'truncated',
  ...BELOW_HTTP,
];

const BROKEN: FaultName[] = ['reset', 'lost-response', 'truncated', 'hang', 'stall'];

/** Those that a real server or network could give to the call. */
function faultsFor({ protocol, method }: Pick<Site, 'protocol' | 'method'>): FaultName[] {
  switch (protocol) {
    case 'dns':
      return ['SERVFAIL', 'NXDOMAIN'];
    case 'tcp':
      return method === 'CONNECT' ? ['refused'] : BROKEN;
    case 'redis':
      // Redis takes these whatever state it is in.
      if (/^(MULTI|DISCARD|RESET|INFO|SELECT|QUIT|(UN)?WATCH|\w*SUBSCRIBE)$/.test(method))
        return BROKEN;
      return [...BROKEN, 'LOADING', ...(isRedisRead(method) ? [] : (['READONLY'] as const))];
    case 'postgres':
      return [
        ...BROKEN,
        '57P01',
        ...(/^(INSERT|UPDATE|DELETE|MERGE|WITH|COMMIT|END)$/.test(method)
          ? (['40001'] as const)
          : []),
      ];
    default:
      return [...BROKEN, '503', '429'];
  }
}

export const fits = (name: string, site: Pick<Site, 'protocol' | 'method'>): boolean =>
  faultsFor(site).includes(name as FaultName);

export const needsBody = (name: string): boolean => name === 'truncated' || name === 'stall';

export const namedFault = (name: FaultName): Effect => NAMED[name]();

/** A 503 as a load balancer gives it, which trips code that takes every body for JSON. */
export function gatewayPage(): Effect {
  const body = '<html><body><h1>503 Service Unavailable</h1></body></html>\n';
  return orInGrpc(
    respond({ status: 503, headers: { 'content-type': 'text/html' }, body }),
    UNAVAILABLE,
  );
}

const [ENCODING, HIDDEN] = ['content-encoding', 'x-mishap-encoding'];

/**
 * Lets an effect cut a compressed body as it is on the wire, where `next` would give it decoded. For
 * clients that decode above their adapter.
 */
export function onWire(effect: Effect): Effect {
  function renamed(reply: Response, from: string, to: string): Response {
    const coding = reply.headers.get(from);
    return coding
      ? buildResponse(reply.body, reply, [...copyHeaders(reply.headers, from), [to, coding]])
      : reply;
  }
  return async (call, next) => {
    const { replies } = Object(call).running as { replies: { close(reply: Response): Response } };
    const reply = await effect(call, async () =>
      renamed(replies.close(await next()), ENCODING, HIDDEN),
    );
    return renamed(reply as Response, HIDDEN, ENCODING);
  };
}
