import type { Outgoing } from '@mishap/core';

const REQUEST_LINE = /^([A-Z-]{3,20}) (\S+) HTTP\/1\.[01]\r\n/;
const LONGEST_HEAD = 2 ** 14;

/** The HTTP request with which a write begins, as much of it as a matcher needs. */
export function httpRequestIn(bytes: Buffer, isSecure: boolean): Outgoing | undefined {
  if (!/^[A-Z-]{3}/.test(bytes.toString('latin1', 0, 3))) return undefined;
  const [head = ''] = bytes.toString('latin1', 0, LONGEST_HEAD).split('\r\n\r\n', 1);
  const [, method, target = ''] = REQUEST_LINE.exec(`${head}\r\n`) ?? [];
  if (!method) return undefined;
  const fields = [...head.matchAll(/\r\n([\w-]+): *([^\0\r\n]*)/g)].map(
    ([, name, value]) => [name, value] as [string, string],
  );
  const host = fields.find(([name]) => name.toLowerCase() === 'host')?.[1] ?? 'localhost';
  const url = target.startsWith('/') ? `${isSecure ? 'https' : 'http'}://${host}${target}` : target;
  return {
    method,
    url: URL.canParse(url) ? url : 'http://localhost/',
    headers: () => fields,
    body: () => undefined,
    send: () => Promise.reject(),
  };
}
