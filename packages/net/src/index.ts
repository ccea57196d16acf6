export { patchDns } from './dns/patch-dns.ts';
export { type NetPatch, patchNet } from './patch-net.ts';
export {
  budget,
  dns,
  dnsError,
  dnsTruncate,
  postgres,
  postgresError,
  redis,
  redisError,
  redisNil,
  tcp,
} from './words.ts';
