import { type CrashKind, faultKind } from '@mishap/core';
import type { Route } from '@playwright/test';
import { FROM_SERVER, type RouteOutgoing } from './route-outgoing.ts';

/** Of the reasons that a route can give, the nearest to each. */
const REASONS: Record<CrashKind, string> = {
  reset: 'connectionreset',
  refused: 'connectionrefused',
  closed: 'connectionclosed',
  dns: 'namenotresolved',
  'connect-timeout': 'timedout',
  tls: 'failed',
  garbage: 'failed',
};

/** Playwright tells of a real failure only in its message. */
const REAL: [RegExp, CrashKind][] = [
  [/ECONNREFUSED/, 'refused'],
  [/socket hang up|aborted/, 'closed'],
  [/ECONNRESET/, 'reset'],
  [/ENOTFOUND|EAI_AGAIN/, 'dns'],
  [/ETIMEDOUT/, 'connect-timeout'],
];

/** Nothing if the error is no failure of the network, but a mistake in an effect. */
export function reasonFor(error: unknown, { realError }: RouteOutgoing): string | undefined {
  if (error !== realError) return REASONS[faultKind(error) as CrashKind];
  return REASONS[REAL.find(([pattern]) => pattern.test(`${error}`))?.[1] ?? 'garbage'];
}

const ALLOW_ORIGIN = 'access-control-allow-origin';

/** The body is whole and decoded by now. */
const FRAMING = /^(content-length|content-encoding|transfer-encoding)$/;

/** A reply as a route takes it, once all of its body has come. */
export async function wholeReply(
  route: Route,
  reply: Response,
  outgoing: RouteOutgoing,
): Promise<Parameters<Route['fulfill']>[0]> {
  const body = Buffer.from(await reply.arrayBuffer());
  const { status } = reply;
  const headers = Object.fromEntries(
    [...reply.headers].filter(
      ([name]) => name !== FROM_SERVER && (outgoing.method === 'HEAD' || !FRAMING.test(name)),
    ),
  );
  if (headers['set-cookie']) headers['set-cookie'] = reply.headers.getSetCookie().join('\n');

  const { origin } = route.request().headers();
  if (origin && origin !== new URL(outgoing.url).origin && !(ALLOW_ORIGIN in headers)) {
    // Playwright would let the page read a real reply that the server has not allowed it to.
    if (reply.headers.has(FROM_SERVER)) headers[ALLOW_ORIGIN] = '';
    else
      Object.assign(headers, {
        'access-control-expose-headers': Object.keys(headers).join(', '),
        'access-control-allow-credentials': 'true',
        [ALLOW_ORIGIN]: origin,
      });
  }
  return { status, headers, body };
}
