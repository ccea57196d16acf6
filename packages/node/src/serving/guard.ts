import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { httpError } from './http-error.ts';

const hostnameOf = (host: string) =>
  host
    .replace(/:\d*$/, '')
    .replace(/^\[|\]$/g, '')
    .toLowerCase();

/** DNS rebinding needs a name that the attacker controls, so addresses and localhost are safe. */
export function checkHost({ headers }: IncomingMessage, allowedHosts: readonly string[]): void {
  const name = hostnameOf(headers.host ?? '');
  if (isIP(name) || name === 'localhost' || allowedHosts.some((host) => hostnameOf(host) === name))
    return;
  throw httpError(
    403,
    `The host ${JSON.stringify(name)} is not allowed. If it is yours, add it to allowedHosts, or on the command line give --allow-host`,
  );
}

export function checkOrigin({ headers }: IncomingMessage): void {
  const { origin, host } = headers;
  const site = headers['sec-fetch-site'];
  // The browser's own verdict comes first, since a proxy may have rewritten `Host`.
  const own = site
    ? site === 'same-origin' || site === 'none'
    : !origin || origin.replace(/^https?:\/\//, '') === host;
  if (!own) throw httpError(403, 'Requests from other sites are refused');
}

const digest = (text: string) => createHash('sha256').update(text).digest();

export function checkToken({ headers }: IncomingMessage, token: string): void {
  const [, given = ''] = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
  if (!timingSafeEqual(digest(given), digest(token))) {
    throw httpError(401, 'Send the token as "Authorization: Bearer <token>"');
  }
}
