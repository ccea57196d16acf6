// What the Fetch standard has fetch do around the network, and so around an injected reply too.
import { buildResponse } from '@mishap/core/internal';
import { spreadable } from './arguments.ts';
import { discard } from './discard.ts';
import { ruleError } from './errors.ts';
import type { FetchCall } from './fetch-call.ts';
import { asFetched } from './fetched.ts';
import { inBrowser, runtimeName } from './runtime.ts';

/** Bun and Deno hand every status to the caller, and check no integrity. */
export const isStrict = (): boolean => runtimeName() === 'node' || inBrowser();

const isCrossOrigin = ({ address }: FetchCall) =>
  inBrowser() && address.origin !== globalThis.origin;

/** The error with which fetch refuses these arguments, before any network could fail. */
export function refusalOf(call: FetchCall): unknown {
  const { init, request, url, streamed } = call;
  if ((!init && !request && !url.includes('@')) || !call.address.host) return undefined;
  const given = init?.body;
  // A `Request` may take its body over, so it is shown another of the same kind.
  const alike = streamed ? new ReadableStream() : (given ?? request?.body) && '';
  const body = call.hasSpentStream ? given : alike;
  try {
    new Request(url, { method: request?.method, ...spreadable(init), body, signal: undefined });
  } catch (error) {
    return error;
  }
  const mode = call.setting('mode');
  const unfollowed = mode === 'no-cors' && (call.setting('redirect') ?? 'follow') !== 'follow';
  return isCrossOrigin(call) && (mode === 'same-origin' || unfollowed)
    ? ruleError('', call.address)
    : undefined;
}

/** A 421 makes fetch ask once more, on another connection. */
export function isMisdirected(reply: Response, call: FetchCall): boolean {
  return reply.status === 421 && !call.streamed && isStrict();
}

/** What the caller gets of a reply that effects made or changed. */
export function admit(reply: Response, call: FetchCall): Response | Promise<Response> {
  if (reply.status === 407 && isStrict()) {
    discard(reply.body);
    throw ruleError('', call.address);
  }
  if (call.setting('mode') === 'no-cors' && isCrossOrigin(call)) {
    discard(reply.body);
    return asFetched(Response.error(), call, 'opaque');
  }
  const integrity = call.setting('integrity');
  return integrity && isStrict() ? verify(reply, integrity, call) : asFetched(reply, call);
}

async function verify(reply: Response, integrity: string, call: FetchCall): Promise<Response> {
  const { address, signal } = call;
  const fetched = asFetched(reply, call);
  if (!fetched.body) throw ruleError('', address);
  // With an integrity, fetch settles only once it has the whole body.
  const bytes = await fetched.arrayBuffer().catch((error) => {
    throw signal?.aborted ? error : ruleError(error, address);
  });
  const hashes = [...integrity.matchAll(/(?:^|\s)sha(256|384|512)-([\w+/-]*)/gi)];
  // Only the strongest kind counts, and with none that is known anything passes.
  const bits = Math.max(...hashes.map(([, size]) => Number(size)));
  if (hashes.length > 0) {
    const digest = new Uint8Array(await crypto.subtle.digest(`SHA-${bits}`, bytes));
    const normal = (text = '') => text.replace(/=/g, '').replace(/-/g, '+').replace(/_/g, '/');
    const actual = normal(btoa(String.fromCharCode(...digest)));
    if (!hashes.some(([, , wanted]) => normal(wanted) === actual))
      throw ruleError('integrity mismatch', address);
  }
  return asFetched(buildResponse(new Response(bytes).body, fetched, fetched.headers), call);
}
