import { type Http2Session, type OutgoingHttpHeaders, sensitiveHeaders } from 'node:http2';
import { takesRepeats } from '../../internals/http2-session.ts';
import { without } from '../../wire/headers.ts';

/** What HTTP/1.1 says of its connection, which HTTP/2 forbids. */
const OF_CONNECTION = new Set([
  'connection',
  'keep-alive',
  'proxy-connection',
  'transfer-encoding',
  'upgrade',
  'http2-settings',
]);

/** Node refuses these twice, though HTTP/1.1 servers do repeat them. */
const ONCE =
  /^(access-control-(allow-credentials|max-age|request-method)|age|authorization|content-(encoding|language|length|location|md5|range|type)|date|dnt|etag|expires|from|host|if-.*|last-modified|location|max-forwards|proxy-authorization|range|referer|retry-after|tk|upgrade-insecure-requests|user-agent|x-content-type-options)$/;

export const withoutPseudo = (raw: readonly string[]): string[] =>
  without(raw, (name) => name[0] === ':');

/** As Node's client reads them: of a header that may come only once, it keeps the first. */
export function withoutRepeats(raw: readonly string[]): string[] {
  const seen = new Set<string>();
  return without(raw, (name) => ONCE.test(name) && seen.size === seen.add(name).size);
}

/** Raw headers in the form that node:http2 sends, added to `fields`. `hostAs` renames `Host`. */
export function toFields(
  raw: readonly string[],
  fields: Record<string, string | string[]> = Object.create(null),
  hostAs = 'host',
  keepsRepeats = false,
): OutgoingHttpHeaders {
  for (let i = 0; i < raw.length; i += 2) {
    const given = (raw[i] as string).toLowerCase();
    const name = given === 'host' ? hostAs : given;
    const value = raw[i + 1] as string;
    const earlier = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (OF_CONNECTION.has(name)) continue;
    if (earlier === undefined) fields[name] = value;
    else if (keepsRepeats || !ONCE.test(name)) fields[name] = [earlier, value].flat();
    else if (earlier !== value) fields[name] = `${earlier}, ${value}`;
  }
  return fields;
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
const TAKES_LISTS = major > 24 || minor >= ({ 22: 20, 24: 7 }[major] ?? Infinity);

/** The same for a head. Repeats stay in their places if this Node takes a list, and are sent together if not. */
export function toHead(
  raw: readonly string[],
  sensitive: unknown,
  session: Http2Session | undefined,
): OutgoingHttpHeaders {
  const fields = toFields(raw, undefined, undefined, takesRepeats(session));
  let head: object = fields;
  if (TAKES_LISTS && Object.values(fields).some(Array.isArray))
    head = raw.flatMap((given, i) => {
      const name = given.toLowerCase();
      const value = i % 2 || !Object.hasOwn(fields, name) ? undefined : fields[name];
      if (Array.isArray(value)) return [name, raw[i + 1]];
      if (value === undefined) return [];
      delete fields[name];
      return [name, value];
    });
  return Object.assign(head, { [sensitiveHeaders]: sensitive }) as OutgoingHttpHeaders;
}

/** The reverse, for what a client gives to `session.request`: an object, or in newer versions of Node a raw list. */
export function rawOf(given: unknown): string[] {
  const pairs = Array.isArray(given)
    ? given.flatMap((name, i) => (i % 2 ? [] : [[name, given[i + 1]]]))
    : Object.entries(Object(given));
  return pairs.flatMap(([name, value]) =>
    [value ?? []].flat().flatMap((one) => [`${name}`.toLowerCase(), `${one}`]),
  );
}

export function valueIn(raw: readonly string[], name: string): string | undefined {
  for (let i = 0; i < raw.length; i += 2) if (raw[i] === name) return raw[i + 1];
  return undefined;
}

/** The head of a bare gRPC status, as the trailers of a reply that has begun. */
export const trailersOf = (head: Headers): string[] =>
  [...head].filter(([name]) => name !== 'content-type').flat();

/** A text as `grpc-message`. Only what must be escaped is, since grpc-js leaves `%2C` and its like as they are. */
export function grpcMessage(message: string): string {
  const escaped = (byte: number) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return message.replace(/[^ -$&-~]+|^ | $/g, (text) =>
    Array.from(new TextEncoder().encode(text), escaped).join(''),
  );
}
