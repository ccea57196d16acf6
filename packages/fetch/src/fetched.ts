import { allowsBody, buildResponse, reasonPhrase } from '@mishap/core/internal';
import type { Attempt } from './attempt.ts';
import { inBrowser } from './errors.ts';

type Facts = Partial<
  Pick<Response, 'url' | 'redirected' | 'type' | 'status' | 'statusText' | 'ok'>
>;

/** Gives a reply that effects made what the `Response` constructor cannot. */
export function asFetched(reply: Response, attempt: Attempt): Response {
  const real = attempt.real.at(-1);
  const { status } = reply;
  // A real reply that may have a body has a stream, however empty.
  const empty = !reply.body && attempt.method !== 'HEAD' && allowsBody(status);
  const response = empty ? buildResponse(new Response('').body, reply, reply.headers) : reply;
  const { address } = attempt;
  address.hash = '';
  const crossOrigin = inBrowser() && address.origin !== globalThis.location?.origin;
  if (inBrowser() && attempt.signal) keepAbortReason(response, attempt.signal);
  return withFacts(response, {
    url: real?.url || (address.host ? address.href : attempt.url),
    redirected: real?.redirected ?? false,
    type: real?.url ? real.type : crossOrigin ? 'cors' : 'basic',
    statusText: reply.statusText || (real?.status === status ? '' : reasonPhrase(status)),
  });
}

/** However a script's stream fails, Chromium's readers say "Failed to fetch". */
function keepAbortReason(response: Response, signal: AbortSignal): void {
  for (const key of ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'] as const) {
    const read: () => Promise<unknown> = response[key];
    const rethrow = (error: unknown) => Promise.reject(signal.aborted ? signal.reason : error);
    if (read) define(response, { [key]: () => read.call(response).catch(rethrow) });
  }
}

export function markRedirected(response: Response): Response {
  return withFacts(response, { redirected: true });
}

export function withFacts(response: Response, facts: Facts): Response {
  const { clone, headers } = response;
  define(response, { ...facts, clone: () => withFacts(clone.call(response), facts) });
  if (headers) define(headers, { append: immutable, delete: immutable, set: immutable });
  return response;
}

function define(target: object, values: object): void {
  for (const [key, value] of Object.entries(values)) {
    Object.defineProperty(target, key, { value, configurable: true });
  }
}

function immutable(): never {
  throw new TypeError('immutable');
}
