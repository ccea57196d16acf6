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

function isPlain(url: string): boolean {
  PLAIN.lastIndex = 0;
  return PLAIN.test(url);
}

/** The path of an HTTP URL. `undefined` if it is invalid or no network request. */
export function pathOf(url: string): string | undefined {
  if (isPlain(url)) return url.slice(url.indexOf('/', 8), PLAIN.lastIndex);
  const parsed = parseUrl(url);
  return parsed && /^(http|https|mishap):$/.test(parsed.protocol) ? parsed.pathname : undefined;
}

export interface HostAndPort {
  readonly host: string;
  readonly port?: number | undefined;
}

/** Calls come to one origin in runs, and a comparison costs far less than taking a URL apart. */
let last: { start: string; endpoint: HostAndPort } | undefined;

/** Where a URL that has a path leads. A relative one with no page to go by has no host. */
export function endpointOf(url: string): HostAndPort {
  if (last && url.startsWith(last.start)) return last.endpoint;
  if (!isPlain(url)) {
    const { protocol = '', hostname = '', port } = parseUrl(url) ?? {};
    return endpointAt(protocol, hostname, port);
  }
  const start = url.slice(0, url.indexOf('/', 8) + 1);
  const [, protocol = '', host = '', port] = /(.+)\/\/([^:/]+):?(\d*)/.exec(start) ?? [];
  last = { start, endpoint: endpointAt(protocol, host, port) };
  return last.endpoint;
}

const USUAL_PORTS: Record<string, number> = { 'http:': 80, 'https:': 443 };

const endpointAt = (protocol: string, host: string, port: string | undefined): HostAndPort => ({
  host,
  port: USUAL_PORTS[protocol] && (Number(port) || USUAL_PORTS[protocol]),
});

/** Resolves `url` as fetch would here. With no page to go by, a relative URL has no host. */
export function parseUrl(url: string): URL | undefined {
  try {
    const page = globalThis.document?.baseURI ?? globalThis.location?.href;
    return new URL(url, page?.startsWith('http') ? page : 'mishap:/');
  } catch {
    return undefined;
  }
}
