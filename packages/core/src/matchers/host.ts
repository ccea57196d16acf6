import { refuse } from '../checks/arguments.ts';
import type { Matcher } from '../types.ts';
import { describe } from './describe.ts';
import type { TextTest } from './glob.ts';
import { type Pattern, textPattern } from './pattern.ts';

/**
 * Matches the host name, whatever the port.
 *
 * @example
 * host('*.example.com');
 */
export function host(pattern: Pattern): Matcher {
  const test = hostPattern('host', pattern);
  return describe((call) => test(call.host), `host(${pattern})`);
}

export function hostPattern(fn: string, pattern: Pattern): TextTest {
  if (typeof pattern !== 'string') return textPattern(fn, 'the pattern', pattern);
  const ipv6 = /^\[?([\da-f.*?]*:[\da-f.*?]*:[\da-f:.*?]*)\]?$/i.exec(pattern);
  if (!ipv6 && !/^[^\s:/@#]+$/.test(pattern)) {
    refuse(fn, 'a host', 'a name with no scheme, port or path (for those, use url())', pattern);
  }
  const ascii = pattern.replace(
    /[^.]*[^ -~][^.]*/g,
    (label) => new URL(`http://${label}`).hostname,
  );
  return textPattern(fn, 'the pattern', ipv6 ? `[${ipv6[1]}]` : ascii);
}
