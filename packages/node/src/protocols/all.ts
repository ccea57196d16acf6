import type { Descriptor } from './descriptor.ts';
import { DNS } from './dns/descriptor.ts';
import { POSTGRES } from './postgres/descriptor.ts';
import { REDIS } from './redis/descriptor.ts';
import { TCP } from './tcp/descriptor.ts';

/** Every protocol other than HTTP. */
export const PROTOCOLS: readonly Descriptor[] = [TCP, REDIS, POSTGRES, DNS];

/** Those that a link carries: plain TCP, and each that has a codec. */
export const LINKED: readonly Descriptor[] = PROTOCOLS.filter((one) => one === TCP || one.wire);

export const protocolNamed = (name: string | undefined): Descriptor | undefined =>
  PROTOCOLS.find((one) => one.name === name);

/** Every scheme by which a proxy's upstream may name it. */
export const schemesOf = ({ name, proxy }: Descriptor): string[] =>
  [name, proxy.alias ?? [], proxy.secureScheme ?? []].flat();

export function protocolOfUrl(url: string): Descriptor | undefined {
  const scheme = /^(\w+):/.exec(url)?.[1]?.toLowerCase() ?? '';
  return PROTOCOLS.find((one) => schemesOf(one).includes(scheme));
}

/** The protocols that a rule can name to see the traffic of a proxy for this one. */
export function seenAs(name: string): string[] {
  if (name === TCP.name) return LINKED.map((one) => one.name);
  return protocolNamed(name)?.wire ? [name, TCP.name] : [name];
}
