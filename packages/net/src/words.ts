// The matchers and effects, which import nothing of Node's.
export { dns, dnsError, dnsTruncate, RCODES, type Rcode } from './dns/words.ts';
export { everyCallOf } from './every-call.ts';
export { postgres, postgresError } from './postgres/words.ts';
export { isRead as isRedisRead, isRepeatable as isRedisRepeatable } from './redis/commands.ts';
export { redis, redisError, redisNil } from './redis/words.ts';
export { budget } from './tcp/budget.ts';
export { tcp } from './tcp/matcher.ts';
