import type { IncomingMessage, ServerResponse } from 'node:http';
import { MAX_BYTES } from '@mishap/config/internal';

export interface HttpError extends Error {
  status: number;
}

export function httpError(status: number, message: string): HttpError {
  return Object.assign(new Error(message), { name: 'HttpError', status });
}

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

export function readBody(req: IncomingMessage & { body?: unknown }): Promise<Uint8Array> {
  // The app's body parser may have come first.
  if (req.readableEnded) {
    const { body = '' } = req;
    return Promise.resolve(
      Buffer.isBuffer(body)
        ? body
        : Buffer.from(typeof body === 'string' ? body : JSON.stringify(body)),
    );
  }
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    req.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BYTES) chunks.push(chunk);
      else reject(httpError(413, 'The body is over 1 MiB'));
      // A little more is read and dropped, so that the sender gets to see the refusal.
      if (size > 16 * MAX_BYTES) req.destroy();
    });
    req.on('end', () => resolve(Buffer.concat(chunks)));
    req.on('error', reject);
  });
}
