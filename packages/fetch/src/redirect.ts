import { copyHeaders } from '@mishap/core/internal';
import { type FetchArguments, spreadable } from './arguments.ts';
import { discard } from './discard.ts';
import { ruleError, runtimeError } from './errors.ts';
import type { FetchCall } from './fetch-call.ts';
import { asFetched } from './fetched.ts';
import { wholeBodyOf } from './own-body.ts';
import { inBrowser, runtimeName } from './runtime.ts';
import { isStrict } from './standard.ts';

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
  'redirect',
  'referrer',
  'referrerPolicy',
] as const;

export function isRedirect(reply: Response): boolean {
  return [301, 302, 303, 307, 308].includes(reply.status);
}

const modeOf = (call: FetchCall) => call.setting('redirect') ?? 'follow';

/** Whether a redirect is to be followed, and fetch would show it unchecked if asked to. */
export const canBeFollowed = (call: FetchCall): boolean =>
  modeOf(call) === 'follow' && !call.setting('integrity') && call.setting('mode') !== 'no-cors';

/** The next request after a redirect that fetch has not followed, by the Fetch standard; nothing if none follows. */
export async function redirectedRequest(
  call: FetchCall,
  reply: Response,
  redirects: number,
  sentHeaders: HeadersInit | undefined = call.ownHeaders,
): Promise<{ target: URL; args: FetchArguments } | undefined> {
  const { address, init, request, method } = call;
  const location = reply.headers.get('location');
  const mode = modeOf(call);
  if (mode === 'manual' || (mode === 'follow' && location === null)) return undefined;
  discard(reply.body);
  if (mode === 'error') throw runtimeError('redirect', 'request', address);
  if (redirects >= MAX_REDIRECTS) throw runtimeError('redirect-loop', 'request', address);

  const target = resolve(`${location}`, address);
  const relative = !address.host && target.protocol === address.protocol;
  const toGet = reply.status === 303 ? method !== 'HEAD' : reply.status < 303 && method === 'POST';
  if (!(relative || /^https?:$/.test(target.protocol)))
    throw ruleError('URL scheme must be a HTTP(S) scheme', address);
  if (runtimeName() === 'node' && (target.username || target.password))
    throw ruleError('cross origin not allowed for request mode "cors"', address);
  const leavesOrigin = target.origin !== address.origin;
  if (leavesOrigin && call.setting('mode') === 'same-origin' && isStrict())
    throw ruleError('request mode cannot be "same-origin"', address);
  if (call.streamed && reply.status !== 303) throw ruleError('', address);

  const headers = copyHeaders(sentHeaders);
  if (toGet) for (const name of BODY_HEADERS) headers.delete(name);
  if (leavesOrigin) for (const name of CREDENTIALS) headers.delete(name);
  const url = relative ? target.pathname + target.search : target.href;
  const carried = request && Object.fromEntries(CARRIED.map((key) => [key, request[key]]));
  const next: RequestInit = {
    ...carried,
    ...spreadable(init),
    headers,
    signal: call.signal,
    method: toGet ? 'GET' : call.setting('method'),
  };
  if (toGet) return { target, args: [url, { ...next, body: undefined }] };
  if (init?.body != null || !request?.body) return { target, args: [url, next] };
  // Taken from a `Request`, a body is a stream, with no length.
  const body = await wholeBodyOf(request);
  return { target, args: body ? [url, { ...next, body }] : [new Request(url, request), next] };
}

function resolve(location: string, base: URL): URL {
  // A header's bytes are Latin-1 to `Headers`, and UTF-8 to the server that wrote them.
  const bytes = Uint8Array.from(location, (char) => char.charCodeAt(0));
  try {
    return new URL(new TextDecoder().decode(bytes), base);
  } catch (error) {
    throw runtimeError('location', 'request', base, error);
  }
}

/** Browsers hide a redirect that was asked for with `manual`. Servers' runtimes show it. */
export function opaqueRedirect(call: FetchCall): Response | undefined {
  if (modeOf(call) !== 'manual' || !inBrowser()) return undefined;
  return asFetched(Response.error(), call, 'opaqueredirect');
}
