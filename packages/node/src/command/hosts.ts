import { BlockList, isIP } from 'node:net';

const loopback = new BlockList();
loopback.addSubnet('127.0.0.0', 8);
loopback.addAddress('::1', 'ipv6');

/** A host in the form in which hosts are compared. */
export const plainHost = (host: string): string => host.toLowerCase().replace(/^\[|\]$|\.$/g, '');

/** A name is judged as it is written, and not looked up. */
export function isLoopback(host: string): boolean {
  const name = plainHost(host);
  const family = isIP(name);
  return family
    ? loopback.check(name, family === 6 ? 'ipv6' : 'ipv4')
    : /^(.+\.)?localhost$/.test(name);
}

/** Whether writes may be repeated against a host. A connection to "any address" stays on this machine, and no name under `.invalid` exists. */
export function isAllowed(host: string, allowRemote: readonly string[]): boolean {
  return (
    isLoopback(host) ||
    plainHost(host).endsWith('.invalid') ||
    ['0.0.0.0', '::', ...allowRemote].includes(plainHost(host))
  );
}
