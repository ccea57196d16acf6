import { refuse } from '../checks/arguments.ts';
import { isWebSocket } from '../messages/websocket.ts';
import type { Matcher } from '../types.ts';
import { describe } from './describe.ts';
import { foldPath, pathGlob } from './glob.ts';
import { refuseQuery } from './path.ts';
import { checkPattern, type Pattern, regExpTest } from './pattern.ts';

/**
 * Matches the URL. A glob sees it without the query, and one with no path takes the whole origin.
 * With `ws://` or `wss://` it takes only WebSockets. A RegExp sees the query too.
 *
 * @example
 * url('https://*.example.com/v1/**');
 */
export function url(pattern: Pattern): Matcher {
  checkPattern('url', 'the pattern', pattern);
  if (typeof pattern === 'string') return urlMatcher('url', pattern);
  const test = regExpTest(pattern);
  return describe((call) => test(call.url), `url(${pattern})`);
}

export function urlMatcher(fn: string, pattern: string): Matcher {
  if (/^ws[s*?]?:\/\/[^/@]+(\/|$)/i.test(pattern)) {
    const where = urlMatcher(fn, `http${pattern.slice(2)}`);
    return describe((call) => where(call) && isWebSocket(call.headers), pattern);
  }
  if (!/^([hpst*?]+:\/\/[^/@]+(\/|$)|\*\*)/i.test(pattern)) {
    refuse(
      fn,
      'a URL',
      "like 'https://host/path', with no credentials",
      pattern.replace(/\/\/.*@/, '//…@'),
    );
  }
  refuseQuery(fn, pattern);
  const normal = pattern
    .replace(/^(http:\/\/[^/]+):80(?=\/|$)|^(https:\/\/[^/]+):443(?=\/|$)/i, '$1$2')
    .replace(/^[^/]+\/\/[^/]+$/, '$&/**');
  const { test } = pathGlob(normal);
  return describe((call) => test(foldPath(call.url.replace(/\?.*/s, ''))), pattern);
}
