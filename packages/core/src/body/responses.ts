import { copyHeaders } from './headers.ts';
import type { Bytes } from './streams.ts';

export function isResponse(value: unknown): value is Response {
  const candidate = value as Response | undefined;
  return typeof candidate?.status === 'number' && typeof candidate.arrayBuffer === 'function';
}

export function allowsBody(status: number): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

/** Like `new Response`, but for any status that a server can send, such as 101 or 999. */
export function buildResponse(
  body: Bytes | null,
  { status, statusText }: { status: number; statusText: string },
  headers: Iterable<[string, string]>,
): Response {
  const usual = status >= 200 && status <= 599;
  const response = new Response(allowsBody(status) ? body : null, {
    status: usual ? status : 500,
    // The constructor refuses some bytes that parsers accept.
    statusText: statusText?.replace(/[^\t -~\x80-\xff]/g, '?'),
    // As a list, for the reason that `copyHeaders` gives.
    headers: [...headers],
  });
  return usual ? response : Object.defineProperty(response, 'status', { value: status });
}

/** A Response from fetch is decoded, but still names its encoding and its encoded length. */
export function asOnWire(reply: Response): Response {
  if (!reply.body || !reply.url || !reply.headers.has('content-encoding')) return reply;
  return buildResponse(
    reply.body,
    reply,
    copyHeaders(reply.headers, 'content-encoding', 'content-length'),
  );
}
