import { isIP } from 'node:net';
import { parseUrl } from '@mishap/core/internal';
import { fromRaw, privateField } from '@mishap/node/internal';
import { isIterable, rawLines } from './protocol.ts';

/** Marks a request that the patch lets pass. */
export const JUDGED: unique symbol = Symbol('mishap.judged');

export interface DispatchOptions {
  [JUDGED]?: true;
  origin?: string | URL;
  path: string;
  method: string;
  query?: Record<string, never>;
  headers?: unknown;
  body?: unknown;
  servername?: string | null;
  headersTimeout?: number | null;
  bodyTimeout?: number | null;
  maxRedirections?: number;
}

/** A request to a proxy has the whole URL for its path. */
export const isAbsolute = (path: string): boolean => /^https?:\/\//.test(path);

/** The origin that the caller named, if undici's DNS interceptor has put an address in its place. */
export function namedOrigin(options: DispatchOptions): string | undefined {
  const { origin, servername, headers } = options;
  // It always sets the Host header.
  if (!headers || !/\/\/[\d[]/.test(`${origin}`)) return undefined;
  const noted = privateField(options, 'request origin');
  if (noted) return parseUrl(`${noted}`)?.origin;
  const url = servername ? parseUrl(`${origin}`) : undefined;
  if (!url || !isIP(url.hostname.replace(/[[\]]/g, '')) || Object(headers).next) return undefined;
  const host = fromRaw(rawLines(headers)).get('host');
  if (host?.split(':')[0] !== servername) return undefined;
  return `${url.protocol}//${servername}${url.port && `:${url.port}`}`;
}

/** Headers that come as an iterator can be read only once, and a rule may read them first. */
export function rereadable(options: DispatchOptions): DispatchOptions {
  const { headers } = options;
  if (!Object(headers).next) return options;
  const pairs = [...(headers as Iterable<unknown>)];
  return { ...options, headers: { [Symbol.iterator]: () => pairs.values() } };
}

/** undici reads the options at once, so the caller is free to change its objects afterwards. */
export function copyOf(options: DispatchOptions): DispatchOptions {
  const { headers, query } = options;
  const copy = (value: unknown) => (Array.isArray(value) ? [...value] : value);
  const copyEach = (fields: object) =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, copy(value)]));
  const copies = { ...options };
  if (query) copies.query = copyEach(query) as typeof query;
  if (Array.isArray(headers)) copies.headers = headers.map(copy);
  else if (headers) copies.headers = isIterable(headers) ? rawLines(headers) : copyEach(headers);
  return copies;
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const FORBIDDEN = /^(transfer-encoding|keep-alive|upgrade|expect)$/i;

const isValue = (value: unknown) =>
  typeof value === 'object' ? value === null : !/[^\t\x20-\x7e\x80-\xff]/.test(String(value));

const isTimeout = (ms: unknown) => ms == null || (Number.isFinite(ms) && (ms as number) >= 0);

function isField(field: unknown): boolean {
  if (!Array.isArray(field) || field.length !== 2) return false;
  const [name, value] = field;
  if (/^content-length$/i.test(name)) return value === undefined || /^\d+$/.test(value);
  return (
    value === undefined ||
    (TOKEN.test(name) && !FORBIDDEN.test(name) && [value].flat().every(isValue))
  );
}

/** Whether the request can be written. undici refuses any other before a network could fail. */
export function isWellFormed(options: DispatchOptions): boolean {
  const { path, method, headers, headersTimeout, bodyTimeout } = options;
  if (![headersTimeout, bodyTimeout].every(isTimeout)) return false;
  if (typeof path !== 'string' || typeof method !== 'string') return false;
  if (!TOKEN.test(method) || /[^\x21-\xff]/.test(path)) return false;
  if (path[0] !== '/' && !isAbsolute(path) && method !== 'CONNECT') return false;
  if (typeof headers !== 'object') return headers === undefined;
  // MockAgent and the interceptors take an array of pairs too.
  if (Array.isArray(headers) && !Array.isArray(headers[0]))
    return headers.every((_, i) => i % 2 || isField(headers.slice(i, i + 2)));
  return (isIterable(headers) ? [...headers] : Object.entries(headers ?? {})).every(isField);
}
