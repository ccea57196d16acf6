import type { ServerResponse } from 'node:http';
import { httpError } from '@mishap/node/internal';

export function queryChoice<T extends string>(
  query: URLSearchParams,
  name: string,
  values: [T, T],
  fallback: T = values[0],
): T {
  const value = (query.get(name) ?? fallback) as T;
  if (values.includes(value)) return value;
  throw httpError(400, `${name} must be ${values.join(' or ')}, but got ${JSON.stringify(value)}`);
}

export function queryCount(query: URLSearchParams, name: string): number | undefined {
  const value = query.get(name);
  if (value === null) return undefined;
  if (/^\d{1,9}$/.test(value)) return Number(value);
  throw httpError(400, `${name} must be a whole number from 0, but got ${JSON.stringify(value)}`);
}

export const SAFE_HEADERS: Readonly<Record<string, string>> = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'no-referrer',
};

export function send(
  res: ServerResponse,
  status: number,
  type: string,
  body: string,
  headers = {},
): void {
  res
    .writeHead(status, { ...SAFE_HEADERS, 'content-type': `${type}; charset=utf-8`, ...headers })
    .end(body);
}

export function sendJson(res: ServerResponse, status: number, value: unknown, headers = {}): void {
  send(res, status, 'application/json', JSON.stringify(value), headers);
}
