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

const NAMED = {
  reset: () => crash('reset'),
  '503': () => status(503),
  '429': () => status(429, { headers: { 'retry-after': '1' } }),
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
};

export type FaultName = 'reset' | '503' | '429' | 'lost-response' | 'truncated' | 'hang' | 'stall';

/** Those that find the most come first. */
export const FAULT_NAMES: readonly FaultName[] = [
  'truncated',
  '503',
  'reset',
  'lost-response',
  '429',
  'hang',
  'stall',
];

export const DEFAULT_FAULTS: readonly FaultName[] = ['reset', '503', 'lost-response', 'truncated'];

export const needsBody = (name: string): boolean => name === 'truncated' || name === 'stall';

export const namedFault = (name: FaultName): Effect => NAMED[name]();

/** A 503 as a load balancer gives it, which trips code that takes every body for JSON. */
export function gatewayPage(): Effect {
  const body = '<html><body><h1>503 Service Unavailable</h1></body></html>\n';
  return respond({ status: 503, headers: { 'content-type': 'text/html' }, body });
}
