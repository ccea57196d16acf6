// Events and results hold text, while `Headers` holds the bytes on the wire.
import { isUtf8 } from 'node:buffer';
import { type HttpEvent, type Platform, pairsOf } from './http-event.ts';

type Pairs = [string, string][];

/** Leaves out what no request or reply could carry. */
export function asBytes(pairs: Pairs): Pairs {
  return pairs
    .filter(([name, value]) => /^[\w!#$%&'*+.^`|~-]+$/.test(name) && !/[\0\r\n]/.test(value))
    .map(([name, value]) => [name, Buffer.from(value).toString('latin1')]);
}

/** Each name with the list of its values, as text. */
export function listsOf(pairs: Iterable<[string, string]>): Record<string, string[]> {
  const lists = new Map<string, string[]>();
  for (const [name, value] of pairs) {
    const bytes = Buffer.from(value, 'latin1');
    lists.set(name, [...(lists.get(name) ?? []), isUtf8(bytes) ? `${bytes}` : value]);
  }
  return Object.fromEntries(lists);
}

export function lastOfEach(lists: Record<string, string[]>): Record<string, string | undefined> {
  return Object.fromEntries(Object.entries(lists).map(([name, values]) => [name, values.at(-1)]));
}

export function headersOf(event: HttpEvent): Pairs {
  const cookies = event.cookies?.length ? { cookie: event.cookies.join('; ') } : {};
  return asBytes(pairsOf({ ...event.headers, ...cookies }, event.multiValueHeaders));
}

/** The event's fields as they would have come with these headers. One that is unchanged keeps its spelling. */
export function headerFields(
  event: HttpEvent,
  platform: Platform,
  headers: Headers,
): Partial<HttpEvent> {
  const [before, after] = [listsOf(new Headers(headersOf(event))), listsOf(headers)];
  const isSame = (name: string) => `${before[name]}` === `${after[name]}`;
  const kept = <Value>(given: Record<string, Value> | null | undefined) =>
    Object.fromEntries(Object.entries(given ?? {}).filter(([name]) => isSame(name.toLowerCase())));
  const changed = Object.fromEntries(Object.entries(after).filter(([name]) => !isSame(name)));
  const single = { ...kept(event.headers), ...lastOfEach(changed) };
  if (platform === 'v2') {
    const { cookie, ...others } = single;
    return { headers: others, ...(!isSame('cookie') && { cookies: cookie?.split('; ') }) };
  }
  const { multiValueHeaders: lists } = event;
  return {
    ...((event.headers || !lists) && { headers: single }),
    ...(lists && { multiValueHeaders: { ...kept(lists), ...changed } }),
  };
}
