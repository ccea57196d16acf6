// What the Fetch standard has fetch do around the network, and so around an injected reply too.
import { buildResponse } from '@mishap/core/internal';
import { spreadable } from './arguments.ts';
import { discard } from './discard.ts';
import { ruleError } from './errors.ts';
import type { FetchOutgoing } from './fetch-outgoing.ts';
import { asFetched } from './fetched.ts';
import { inBrowser, runtimeName } from './runtime.ts';

/** Bun and Deno hand every status to the caller, and check no integrity. */
export const isStrict = (): boolean => runtimeName() === 'node' || inBrowser();

const isCrossOrigin = ({ address }: FetchOutgoing) =>
  inBrowser() && address.origin !== globalThis.origin;

/** The error with which fetch refuses these arguments, before any network could fail. */
export function refusalOf(outgoing: FetchOutgoing): unknown {
  const { init, request, url, streamed } = outgoing;
  if ((!init && !request && !url.includes('@')) || !outgoing.address.host) return undefined;
  const given = init?.body;
  const unusable = (given as ReadableStream | undefined)?.locked;
  // A `Request` may take its body over, so it is shown another of the same kind.
  const body = unusable ? given : streamed ? new ReadableStream() : (given ?? request?.body) && '';
  try {
    new Request(url, { method: request?.method, ...spreadable(init), body, signal: undefined });
  } catch (error) {
    return error;
  }
  const mode = outgoing.setting('mode');
  const unfollowed = mode === 'no-cors' && (outgoing.setting('redirect') ?? 'follow') !== 'follow';
  return isCrossOrigin(outgoing) && (mode === 'same-origin' || unfollowed)
    ? ruleError('', outgoing.address)
    : undefined;
}

/** A 421 makes fetch ask once more, on another connection. */
export function isMisdirected(reply: Response, outgoing: FetchOutgoing): boolean {
  return reply.status === 421 && !outgoing.streamed && isStrict();
}

/** What the caller gets of a reply that effects made or changed. */
export function admit(reply: Response, outgoing: FetchOutgoing): Response | Promise<Response> {
  if (reply.status === 407 && isStrict()) {
    discard(reply.body);
    throw ruleError('', outgoing.address);
  }
  if (outgoing.setting('mode') === 'no-cors' && isCrossOrigin(outgoing)) {
    discard(reply.body);
    return asFetched(Response.error(), outgoing, 'opaque');
  }
  const integrity = outgoing.setting('integrity');
  return integrity && isStrict() ? verify(reply, integrity, outgoing) : asFetched(reply, outgoing);
}

async function verify(
  reply: Response,
  integrity: string,
  outgoing: FetchOutgoing,
): Promise<Response> {
  const { address, signal } = outgoing;
  const fetched = asFetched(reply, outgoing);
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
  return asFetched(buildResponse(new Response(bytes).body, fetched, fetched.headers), outgoing);
}
