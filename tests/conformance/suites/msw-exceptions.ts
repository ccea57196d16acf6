import { expect } from 'vitest';

const CONNECTION = [
  'port closed',
  'RST after the request',
  'RST during an upload',
  'FIN, no reply',
  'status line, then FIN',
  'self-signed certificate',
  'bytes that are not HTTP',
  'unknown host',
];
const CUT = ['short of Content-Length', 'chunked, cut short', 'RST inside the body'];

/** The cells that msw makes impossible. docs/adapters/msw.md lists the same. */
const EXCEPTIONS = {
  // msw has one generic network error, and one way to fail a body.
  'node 3': [...CONNECTION, ...CUT],
  // It also decodes gzip by itself.
  'node 2': [...CONNECTION, ...CUT, 'broken gzip'],
  // A browser does not decode what a service worker gives it.
  browser: ['broken gzip'],
};

/** msw 2 and the worker build the Response, so its `type` and its empty body are theirs. */
const exact = ({ facts: _, ...seen }) => seen;
const outline = ({ phase, status, text, error }) => ({ phase, status, text, class: error?.class });

export function expectMswCell(where, failure, { real, injected, stats }) {
  expect(stats).toMatchObject({ matched: 1, injected: 1 });
  if (where === 'browser' && CUT.includes(failure.name)) {
    // The worker's stream drops what it still holds when the failure arrives.
    expect(real.text.startsWith(injected.text)).toBe(true);
    expect(exact({ ...injected, text: real.text })).toEqual(exact(real));
    return;
  }
  if (!EXCEPTIONS[where].includes(failure.name)) {
    expect(exact(injected)).toEqual(exact(real));
    return;
  }
  // An exception that no longer holds must leave the list.
  expect(exact(injected)).not.toEqual(exact(real));
  if (where !== 'browser') expect(outline(injected)).toEqual(outline(real));
}
