import { HANG, LOST, RESET, SLOW } from '../choices.ts';
import type { Descriptor } from '../descriptor.ts';
import { except, type Match, type RowFacts, regexOf } from '../rows.ts';
import { beginsRedis, RedisCodec, STAR } from './codec.ts';
import { addsUp, isRead, lifetime } from './commands.ts';
import { redis, redisError, redisNil } from './rules.ts';

/** Redis takes these whatever state it is in. */
const ALWAYS_TAKEN = /^(MULTI|DISCARD|RESET|INFO|SELECT|QUIT|(UN)?WATCH|\w*SUBSCRIBE)$/;

const BYPASS =
  'a Redis Cluster or Sentinel tells its clients addresses that bypass the proxy. Use "mishap run", or a proxy for each node';

function matchFor(row: RowFacts): Match {
  const { method, glob, others, where } = row;
  if (!method) return { redis: true, ...where };
  const own = { redis: { command: method, ...(glob !== '*' && { key: glob }) }, ...where };
  if (!row.hasManyKeys) return { ...own, ...except(row, { redis: { key: others } }) };
  // A row goes by a command's first key, and `key` by any.
  const firsts = others.map((each) => (typeof each === 'string' ? regexOf(each) : each));
  return { ...own, ...(glob !== '*' && { path: regexOf(glob) }), ...except(row, { path: firsts }) };
}

export const REDIS: Descriptor = {
  name: 'redis',
  matcher: redis,
  conditions: { command: 'names', key: 'pattern' },
  effects: {
    redisError: {
      needs: { code: 'text' },
      optional: { message: 'text' },
      make: ({ code, message }: { code: string; message?: string }) =>
        redisError(code.toUpperCase(), message),
    },
    redisNil: { make: redisNil },
  },
  wire: {
    mayBegin: (byte) => byte === STAR,
    begins: beginsRedis,
    codec: ({ isMidway }) => new RedisCodec(isMidway),
  },
  proxy: {
    port: 6379,
    secureScheme: 'rediss',
    bypass: (word) => (/^(CLUSTER|SENTINEL|MOVED|ASK)$/.test(word) ? BYPASS : undefined),
  },
  explore: {
    faults: {
      READONLY: {
        meaning: 'Redis has become a replica, and refuses the write',
        effect: () => redisError('READONLY'),
        fits: (method) => !ALWAYS_TAKEN.test(method) && !isRead(method),
        canLast: true,
      },
      LOADING: {
        meaning: 'Redis has restarted, and is still loading its data',
        effect: () => redisError('LOADING'),
        fits: (method) => !ALWAYS_TAKEN.test(method),
      },
    },
    addsUp,
    lifetime,
  },
  panel: {
    choices: [
      { label: 'Answer LOADING, as after a restart', effect: { redisError: 'LOADING' } },
      { label: 'Answer READONLY, as after a failover', effect: { redisError: 'READONLY' } },
      { label: 'Answer nil, as for a cache miss', effect: { redisNil: null } },
      ...[SLOW, HANG, RESET, LOST],
    ],
    matchFor,
  },
};
