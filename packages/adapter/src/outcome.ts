import type { JournalEntry } from '@mishap/core';

/** Each at its number. */
export const GRPC_CODES = [
  'OK',
  'CANCELLED',
  'UNKNOWN',
  'INVALID_ARGUMENT',
  'DEADLINE_EXCEEDED',
  'NOT_FOUND',
  'ALREADY_EXISTS',
  'PERMISSION_DENIED',
  'RESOURCE_EXHAUSTED',
  'FAILED_PRECONDITION',
  'ABORTED',
  'OUT_OF_RANGE',
  'UNIMPLEMENTED',
  'INTERNAL',
  'UNAVAILABLE',
  'DATA_LOSS',
  'UNAUTHENTICATED',
] as const;

type Named = Pick<JournalEntry, 'protocol' | 'method' | 'host' | 'port' | 'path'>;

/** Whether a call's path is a statement, which begins with its method. */
export const isStatement = ({ method, path }: Pick<Named, 'method' | 'path'>): boolean =>
  path.slice(0, method.length).toUpperCase() === method &&
  /^([\s;(]|$)/.test(path.slice(method.length));

/** A call in a few words: `GET api/users`, or `redis cache INCR cart:*`. */
export function nameOf({ protocol = 'http', method, host, port, path }: Named): string {
  if (protocol === 'http') return `${method} ${host}${path}`;
  const what = isStatement({ method, path }) ? path : `${method} ${path}`.trim();
  return `${protocol} ${host}${port ? `:${port}` : ''} ${what}`;
}

/** How a call ended, in a few words: `503`, `200, then reset`, or `gRPC UNAVAILABLE`. */
export function outcomeOf({ status, grpcStatus, error, outcome }: JournalEntry): string {
  const first = grpcStatus === undefined ? status : `gRPC ${GRPC_CODES[grpcStatus] ?? grpcStatus}`;
  return [first, error].filter(Boolean).join(', then ') || outcome;
}

/** The HTTP status that stands for each of gRPC's, by its number. ABORTED asks for a retry, as a 503 does. */
const AS_HTTP = [
  200, 499, 500, 400, 504, 404, 409, 403, 429, 400, 503, 400, 501, 500, 503, 500, 401,
];

export const statusOf = ({
  status = 0,
  grpcStatus,
}: {
  status?: number | undefined;
  grpcStatus?: number | undefined;
}): number => (grpcStatus === undefined ? status : (AS_HTTP[grpcStatus] ?? 500));

/** Whether a client might try the call again. A 404 is an answer. */
export function hasFailed(entry: JournalEntry): boolean {
  const status = statusOf(entry);
  return entry.error !== undefined || status >= 500 || [408, 413, 429].includes(status);
}
