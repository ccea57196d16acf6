import { copyHeaders } from '@mishap/core/internal';
import { discard } from './discard.ts';
import { inBrowser, runtimeError } from './errors.ts';
import type { FetchArguments, FetchOutgoing } from './fetch-outgoing.ts';
import { asFetched } from './fetched.ts';

const MAX_REDIRECTS = 20;
const BODY_HEADERS = [
  'content-encoding',
  'content-language',
  'content-length',
  'content-location',
  'content-type',
];
const CREDENTIALS = ['authorization', 'proxy-authorization', 'cookie', 'host'];
const CARRIED = [
  'cache',
  'credentials',
  'integrity',
  'keepalive',
  'mode',
  'referrer',
  'referrerPolicy',
] as const;

export function isRedirect(reply: Response): boolean {
  return [301, 302, 303, 307, 308].includes(reply.status);
}

const modeOf = ({ init, request }: FetchOutgoing) =>
  init?.redirect ?? request?.redirect ?? 'follow';

/** The next request after an injected redirect, by the Fetch standard; nothing if none follows. */
export function redirectedRequest(
  outgoing: FetchOutgoing,
  reply: Response,
  redirects: number,
): FetchArguments | undefined {
  const { address, init, request, method } = outgoing;
  const location = reply.headers.get('location');
  const mode = modeOf(outgoing);
  if (mode === 'manual' || (mode === 'follow' && location === null)) return undefined;
  discard(reply.body);
  if (mode === 'error') throw runtimeError('redirect', 'request', address);
  if (redirects >= MAX_REDIRECTS) throw runtimeError('redirect-loop', 'request', address);

  const target = URL.canParse(`${location}`, address) ? new URL(`${location}`, address) : undefined;
  const relative = !address.host && target?.protocol === address.protocol;
  const toGet = reply.status === 303 ? method !== 'HEAD' : reply.status < 303 && method === 'POST';
  if (
    !target ||
    !(relative || /^https?:$/.test(target.protocol)) ||
    (outgoing.streamed && reply.status !== 303)
  ) {
    throw runtimeError('redirect', 'request', address);
  }

  const headers = copyHeaders(outgoing.ownHeaders);
  if (toGet) for (const name of BODY_HEADERS) headers.delete(name);
  if (target.origin !== address.origin) for (const name of CREDENTIALS) headers.delete(name);
  const url = relative ? target.pathname + target.search : target.href;
  const carried = request && Object.fromEntries(CARRIED.map((key) => [key, request[key]]));
  const next: RequestInit = {
    ...carried,
    ...init,
    headers,
    signal: outgoing.signal,
    method: toGet ? 'GET' : method,
  };
  if (toGet) return [url, { ...next, body: undefined }];
  return init?.body == null && request?.body ? [new Request(url, request), next] : [url, next];
}

/** Browsers hide a redirect that was asked for with `manual`. Servers' runtimes show it. */
export function opaqueRedirect(outgoing: FetchOutgoing): Response | undefined {
  if (modeOf(outgoing) !== 'manual' || !inBrowser()) return undefined;
  return asFetched(Response.error(), outgoing, 'opaqueredirect');
}
