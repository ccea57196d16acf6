import { copyHeaders } from '@mishap/core/internal';

/** Node's raw form: names and values in turn, in their order and case on the wire. */
export type RawHeaders = readonly string[];

export function fromRaw(raw: RawHeaders): Headers {
  const headers = new Headers();
  for (let i = 0; i < raw.length; i += 2) {
    try {
      headers.append(raw[i] as string, raw[i + 1] as string);
    } catch {
      // HTTP/2's pseudo-headers, and names that a lenient parser let through, have no place here.
    }
  }
  return headers;
}

/** `edited` in raw form. A header that is unchanged keeps its place, its case and its repeats. */
export function mergeRaw(raw: RawHeaders, edited: Headers): string[] {
  const original = fromRaw(raw);
  const unchanged = (name: string) => original.get(name) === edited.get(name);
  const merged: string[] = [];
  for (let i = 0; i < raw.length; i += 2) {
    const name = raw[i] as string;
    if (/^[\w!#$%&'*+.^`|~-]+$/.test(name) && unchanged(name))
      merged.push(name, raw[i + 1] as string);
  }
  for (const [name, value] of edited) if (!unchanged(name)) merged.push(name, value);
  return merged;
}

/** Raw headers as an object, with repeats in arrays. Names keep the case that they first had. */
export function groupRaw(raw: RawHeaders, lowerCase = false): Record<string, string | string[]> {
  const groups = new Map<string, [string, string | string[]]>();
  for (let i = 0; i < raw.length; i += 2) {
    const [name, value] = [raw[i] as string, raw[i + 1] as string];
    const key = name.toLowerCase();
    const group = groups.get(key);
    if (group) group[1] = [group[1], value].flat();
    else groups.set(key, [lowerCase ? key : name, value]);
  }
  return Object.fromEntries(groups.values());
}

/** Node re-encodes a `Content-Disposition` that comes after `Content-Length`, so that one goes first. */
export function writable(raw: string[]): string[] {
  const at = raw.findIndex(
    (name, i) => i % 2 === 0 && name.length === 19 && /^content-disposition$/i.test(name),
  );
  if (at >= 0 && /[\x80-\xff]/.test(`${raw[at + 1]}`)) raw.unshift(...raw.splice(at, 2));
  return raw;
}

/** A message's head as it is written. `line` is the request line or the status line. */
export function rawHead(line: string, raw: RawHeaders): string {
  const fields = raw.map((text, place) => text + (place % 2 ? '\r\n' : ': ')).join('');
  return `${line}\r\n${fields}\r\n`;
}

/** The reverse, for a head that Node wrote. */
export function parseHead(head: string): { line: string; raw: string[] } {
  const [line = '', ...fields] = head.split('\r\n').slice(0, -2);
  return { line, raw: fields.flatMap((field) => field.split(/: (.*)/s, 2)) };
}

/** Takes a request's first write apart. Node writes a head in one piece. */
export function splitHead(first: Buffer): {
  line: string;
  raw: string[];
  bytes: Buffer;
  rest: Buffer;
} {
  const end = first.indexOf('\r\n\r\n') + 4;
  const bytes = first.subarray(0, end);
  return { ...parseHead(bytes.toString('latin1')), bytes, rest: first.subarray(end) };
}

/** A request's headers after `edited`, with a framing that fits `body` whatever was removed. */
export function framedHeaders(
  raw: RawHeaders,
  edited: Headers | undefined,
  body: Uint8Array | object | null | undefined,
): string[] {
  const original = fromRaw(raw);
  const headers = copyHeaders(edited ?? original);
  for (const name of ['host', 'connection']) {
    const value = original.get(name);
    if (value && !headers.has(name)) headers.set(name, value);
  }
  if (!body && Number(headers.get('content-length')) > 0) headers.set('content-length', '0');
  if (!body) headers.delete('transfer-encoding');
  if (ArrayBuffer.isView(body) && !headers.has('transfer-encoding'))
    headers.set('content-length', `${body.byteLength}`);
  if (headers.has('content-length')) headers.delete('transfer-encoding');
  else if (body && !headers.has('transfer-encoding')) headers.set('transfer-encoding', 'chunked');
  return mergeRaw(raw, headers);
}

/** A request target without its query. */
export function pathOf(target: string): string {
  const query = target.indexOf('?');
  return query < 0 ? target : target.slice(0, query);
}

/** `dropped` gets each name in lower case. */
export function without(raw: readonly string[], dropped: (name: string) => boolean): string[] {
  const kept: string[] = [];
  for (let i = 0; i < raw.length; i += 2) {
    const name = raw[i] as string;
    if (!dropped(name.toLowerCase())) kept.push(name, raw[i + 1] as string);
  }
  return kept;
}
