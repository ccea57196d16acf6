export { type NetPatch, patchNet } from './links/patch-net.ts';
export { patchDns } from './protocols/dns/patch-dns.ts';
export { dns, dnsError, dnsTruncate } from './protocols/dns/rules.ts';
export { postgres, postgresError } from './protocols/postgres/rules.ts';
export { redis, redisError, redisNil } from './protocols/redis/rules.ts';
export { budget } from './protocols/tcp/budget.ts';
export { tcp } from './protocols/tcp/matcher.ts';
