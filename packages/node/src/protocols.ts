// The protocols, for Mishap's other packages. Nothing here imports from Node, so it runs anywhere.
export type { Fault } from './protocols/answer.ts';
export { dns, dnsError, dnsTruncate, RCODES, type Rcode } from './protocols/dns/rules.ts';
export { everyCallOf } from './protocols/every-call.ts';
export { PostgresCodec } from './protocols/postgres/codec.ts';
export { GSS_REQUEST, message, SSL_REQUEST } from './protocols/postgres/messages.ts';
export { postgres, postgresError } from './protocols/postgres/rules.ts';
export { RedisCodec } from './protocols/redis/codec.ts';
export { isRead, isRepeatable } from './protocols/redis/commands.ts';
export { redis, redisError, redisNil } from './protocols/redis/rules.ts';
export { budget } from './protocols/tcp/budget.ts';
export { tcp } from './protocols/tcp/matcher.ts';
