// This folder runs in every runtime, so it imports nothing from Node or Vitest.
import { crash, hang, respond, stall, status, truncate } from '@mishap/core';

export const TEXT = '0123456789'.repeat(10);
export const CUT = 10;
export const BROKEN_GZIP = 'this is not gzip';

const TIMEOUT = 600;

/** A label of 64 characters cannot be put in a DNS query, so this fails with no packet sent. */
const UNKNOWN_HOST = `${'a'.repeat(64)}.invalid`;

/**
 * Each failure twice: `real` is a route of the origin, or makes the URL that fails; `effect` injects
 * it into a request for the sound route `sound` (default `ok`).
 */
export const FAILURES = [
  {
    name: 'port closed',
    real: (urls, scheme) => `${scheme}://127.0.0.1:${urls.closedPort}/ok`,
    effect: crash('refused'),
  },
  { name: 'RST after the request', real: 'reset', effect: crash('reset') },
  {
    name: 'RST during an upload',
    real: 'reset-upload',
    effect: truncate(CUT, { how: 'reset', direction: 'request' }),
    request: { method: 'POST', upload: true },
  },
  { name: 'FIN, no reply', real: 'closed', effect: crash('closed') },
  { name: 'status line, then FIN', real: 'status-line', effect: crash('closed') },
  { name: 'short of Content-Length', real: 'short', effect: truncate(CUT) },
  { name: 'chunked, cut short', real: 'short-chunked', sound: 'chunked', effect: truncate(CUT) },
  { name: 'RST inside the body', real: 'reset-in-body', effect: truncate(CUT, { how: 'reset' }) },
  {
    name: 'no reply; client times out',
    real: 'silent',
    effect: hang(),
    request: { timeout: TIMEOUT },
  },
  {
    name: 'body stalls; client times out',
    real: 'stall',
    effect: stall(CUT),
    request: { timeout: TIMEOUT },
  },
  { name: 'caller aborts', real: 'silent', effect: hang(), request: { abortAfter: 100 } },
  { name: 'self-signed certificate', real: (urls) => `${urls.untrusted}/ok`, effect: crash('tls') },
  { name: 'bytes that are not HTTP', real: 'garbage', effect: crash('garbage') },
  {
    name: 'unknown host',
    real: (_, scheme) => `${scheme}://${UNKNOWN_HOST}/ok`,
    effect: crash('dns'),
  },
  {
    name: '503 with Retry-After',
    real: 'unavailable',
    effect: status(503, { headers: { 'retry-after': '1' } }),
  },
  {
    name: '302',
    real: 'redirect',
    sound: 'json',
    effect: status(302, { headers: { location: '/ok' } }),
  },
  {
    name: 'broken gzip',
    real: 'broken-gzip',
    effect: respond({
      headers: { 'content-type': 'text/plain', 'content-encoding': 'gzip' },
      body: BROKEN_GZIP,
    }),
  },
];
