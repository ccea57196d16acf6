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
