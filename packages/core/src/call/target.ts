export interface Target {
  readonly host: string;
  readonly path: string;
}

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const PORT = '(?:[1-5]?\\d{1,4}|6[0-4]\\d{3})';

/**
 * URLs whose host and path `new URL` would leave as they are: lower-case names with no punycode and
 * no numeric ending, dotted IPv4, and paths with nothing to escape and no segment that could be a
 * dot segment. Anything else takes the slow path.
 */
const PLAIN = /* @__PURE__ */ new RegExp(
  `^https?://((?:(?!xn--)[a-z\\d-]+\\.)*(?!xn--)[a-z][a-z\\d-]*|(?:${OCTET}\\.){3}${OCTET})` +
    `(?::${PORT})?((?:/(?![.%])[\\w.~!$&()*+,;=:@%-]*)*)(?:[?#]|$)`,
);

/** The host and path of an HTTP URL. `undefined` if it is invalid or no network request. */
export function parseTarget(url: string): Target | undefined {
  const plain = PLAIN.exec(url);
  if (plain) return { host: plain[1] as string, path: plain[2] || '/' };
  const parsed = parseUrl(url);
  if (!parsed || !/^(http|https|mishap):$/.test(parsed.protocol)) return undefined;
  return { host: parsed.hostname, path: parsed.pathname };
}

/** Resolves `url` as fetch would here. With no page to go by, a relative URL has no host. */
export function parseUrl(url: string): URL | undefined {
  try {
    const page = pageUrl();
    return new URL(url, page?.startsWith('http') ? page : 'mishap:/');
  } catch {
    return undefined;
  }
}

function pageUrl(): string | undefined {
  return globalThis.document?.baseURI ?? globalThis.location?.href;
}
