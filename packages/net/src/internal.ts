// Shared by Mishap's own packages, which pin each other's exact version. Not public API.
export type { Fault } from './answer.ts';
export { DnsOutgoing } from './dns/dns-outgoing.ts';
export { applyToDns } from './dns/patch-dns.ts';
export { linksOf, listLinks } from './link/connections.ts';
export { Link } from './link/link.ts';
export { applied, type Site } from './link/site.ts';
export { applyToNet } from './patch-net.ts';
export { PostgresCodec } from './postgres/codec.ts';
export { GSS_REQUEST, message as postgresMessage, SSL_REQUEST } from './postgres/messages.ts';
export { RedisCodec } from './redis/codec.ts';
