const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const PORT = '(?:[1-5]?\\d{1,4}|6[0-4]\\d{3})';

/**
 * URLs whose host and path `new URL` would leave as they are: lower-case names whose labels start
 * with a letter and are no punycode, dotted IPv4, and paths with nothing to escape and no segment
 * that could be a dot segment. It is sticky, so that `lastIndex` tells where the path ends.
 */
const PLAIN = new RegExp(
  `https?://(?:(?!xn--)[a-z][a-z\\d-]*(?:\\.(?!xn--)[a-z][a-z\\d-]*)*|(?:${OCTET}\\.){3}${OCTET})` +
    `(?::${PORT})?(?:/(?![.%])[\\w.~!$&()*+,;=:@%-]*)+(?![^?#])`,
  'y',
);

/** A matched call asks for its host right after its path. */
let lastPlain: string | undefined;

function isPlain(url: string): boolean {
  PLAIN.lastIndex = 0;
  const plain = PLAIN.test(url);
  if (plain) lastPlain = url;
  return plain;
}

/** The path of an HTTP URL. `undefined` if it is invalid or no network request. */
export function pathOf(url: string): string | undefined {
  if (isPlain(url)) return url.slice(url.indexOf('/', 8), PLAIN.lastIndex);
  const parsed = parseUrl(url);
  return parsed && /^(http|https|mishap):$/.test(parsed.protocol) ? parsed.pathname : undefined;
}

/** The host of a URL that has a path. */
export function hostOf(url: string): string {
  if (url !== lastPlain && !isPlain(url)) return parseUrl(url)?.hostname ?? '';
  const start = url[4] === ':' ? 7 : 8;
  const slash = url.indexOf('/', start);
  const colon = url.indexOf(':', start);
  return url.slice(start, colon > 0 && colon < slash ? colon : slash);
}

/** The port of a URL that has a host. */
export function portOf(url: string): number | undefined {
  const plain = url === lastPlain ? url : `${parseUrl(url)?.origin}/`;
  if (!plain.startsWith('http')) return undefined;
  const slash = plain.indexOf('/', 8);
  const colon = plain.lastIndexOf(':', slash);
  return (colon > 5 && +plain.slice(colon + 1, slash)) || (plain[4] === ':' ? 80 : 443);
}

/** Resolves `url` as fetch would here. With no page to go by, a relative URL has no host. */
export function parseUrl(url: string): URL | undefined {
  try {
    const page = globalThis.document?.baseURI ?? globalThis.location?.href;
    return new URL(url, page?.startsWith('http') ? page : 'mishap:/');
  } catch {
    return undefined;
  }
}
