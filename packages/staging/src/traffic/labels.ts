// The panel is bundled from this file too, so it imports nothing.

export function milliseconds(time: number | undefined): string {
  if (time === undefined) return '–';
  if (time >= 1000) return `${+(time / 1000).toFixed(1)} s`;
  return time < 1 ? '<1 ms' : `${time} ms`;
}

/** As in `GET /users/:id`. */
export function nameEndpoint(
  protocol: string,
  { method, path }: { method: string; path: string },
): string {
  if (method === '*') return 'all the others';
  // A statement begins with its method.
  return (protocol === 'postgres' || protocol === 'point') && path
    ? path
    : `${method} ${path}`.trim();
}

export interface Fault {
  /** What the caller meets, in a few words. */
  label: string;
  /** As a document has it. */
  effect: Record<string, unknown>;
}

const fault = (label: string, effect: Fault['effect']): Fault => ({ label, effect });

const SLOW = fault('Be slow', { latency: '2s' });
const HANG = fault('Never answer', { hang: null });
const RESET = fault('Reset the connection', { crash: 'reset' });
const LOST = fault('Do the work, but lose the reply', { afterResponse: [{ crash: 'reset' }] });
const REFUSED = fault('Refuse the connection', { crash: 'refused' });

const FAULTS: Record<string, Fault[]> = {
  http: [
    fault('Answer 503 Service Unavailable', { status: 503 }),
    fault('Answer 500 Internal Server Error', { status: 500 }),
    fault('Answer 429, with Retry-After', {
      status: { code: 429, headers: { 'retry-after': '2' } },
    }),
    ...[SLOW, HANG, RESET, REFUSED, LOST],
    fault('Cut the reply short', { truncate: 1 }),
  ],
  grpc: [
    fault('Answer UNAVAILABLE', { grpcStatus: 'UNAVAILABLE' }),
    fault('Answer RESOURCE_EXHAUSTED', { grpcStatus: 'RESOURCE_EXHAUSTED' }),
    ...[SLOW, HANG, RESET, LOST],
  ],
  redis: [
    fault('Answer LOADING, as after a restart', { redisError: 'LOADING' }),
    fault('Answer READONLY, as after a failover', { redisError: 'READONLY' }),
    fault('Answer nil, as for a cache miss', { redisNil: null }),
    ...[SLOW, HANG, RESET, LOST],
  ],
  postgres: [
    fault('Shut down (57P01)', { postgresError: '57P01' }),
    fault('Fail to serialize (40001)', { postgresError: '40001' }),
    fault('Report a deadlock (40P01)', { postgresError: '40P01' }),
    ...[SLOW, HANG, RESET, LOST],
  ],
  tcp: [RESET, SLOW, HANG, LOST],
  point: [RESET, SLOW, HANG, LOST],
  dns: [
    fault('Answer SERVFAIL', { dnsError: 'SERVFAIL' }),
    fault('Answer that there is no such name', { dnsError: 'NXDOMAIN' }),
    ...[SLOW, HANG],
  ],
};

export const kindOf = ({
  protocol,
  isGrpc,
}: {
  protocol: string;
  isGrpc?: boolean | undefined;
}): string => (isGrpc ? 'grpc' : protocol);

/** Those that fit a kind of dependency. The first is the most common one. */
export const faultsFor = (kind: string): [Fault, ...Fault[]] =>
  (FAULTS[kind] ?? FAULTS.http) as never;
