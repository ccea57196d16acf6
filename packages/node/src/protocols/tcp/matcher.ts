import type { Call, Matcher } from '@mishap/core';
import { type Pattern, protocolMatcher, refuse, textPattern } from '@mishap/core/internal';

/**
 * Matches the connect (`CONNECT`) and each write (`SEND`) of a connection, by `host:port`. A glob with no
 * port takes any.
 *
 * @example
 * rule(tcp('db:5432'), latency('200ms'));
 */
export function tcp(address: Pattern = '*'): Matcher {
  if (typeof address === 'string' && !/^(?!\d+$)([^\s:/@]+|\[[^\s/@]+\])(:[\d*?]+)?$/.test(address))
    refuse(
      'tcp',
      'the address',
      "like 'db:5432', '*:6379' or '[::1]:*'",
      address.replace(/[^/]*@/, '…@'),
    );
  const hasPort = typeof address !== 'string' || /:[\d*?]+$/.test(address);
  const test = textPattern('tcp', 'the address', hasPort ? address : `${address}:*`);
  const takes = ({ url }: Call) => test(url.slice('tcp://'.length));
  return protocolMatcher('tcp', `tcp(${address})`, takes);
}
