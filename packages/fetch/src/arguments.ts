import { copyHeaders, isStream } from '@mishap/core/internal';

export type FetchArguments = Parameters<typeof fetch>;

/** Unlike `instanceof`, this holds for objects from other realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

const MEMBERS =
  'body cache credentials dispatcher duplex headers integrity keepalive method mode priority redirect referrer referrerPolicy signal';

/** An init that can be spread. fetch reads inherited members too, such as those of a `Request`. */
export function spreadable(init: RequestInit | undefined): RequestInit {
  const copy: Record<string, unknown> = { ...init };
  for (const key of init ? MEMBERS.split(' ') : []) {
    const value = Reflect.get(init as object, key);
    if (value !== undefined) copy[key] = value;
  }
  return copy;
}

/** Headers that were given as an iterator can be read only once, and a rule may read them first. */
export function rereadable(args: FetchArguments): FetchArguments {
  const headers = args[1]?.headers as Iterable<[string, string]> & { next?: unknown };
  if (typeof headers?.next !== 'function') return args;
  return [args[0], { ...spreadable(args[1]), headers: [...headers] }];
}

/**
 * fetch takes its arguments as they are when it is called, and the caller is free to change them then.
 * This is a copy that stays as it is.
 */
export function copyOf(args: FetchArguments): FetchArguments {
  const [input, init] = args;
  if (typeof input === 'string' && !init) return args;
  const copy = spreadable(init);
  const headers = copy.headers ?? (input as Request).headers;
  try {
    if (headers) copy.headers = [...copyHeaders(headers)];
  } catch {
    // They are for fetch to refuse.
  }
  if (copy.body) copy.body = copyBody(copy.body);
  return [kindOf(input) === 'URL' ? `${input}` : input, copy];
}

function copyBody(body: BodyInit): BodyInit {
  const kind = kindOf(body);
  if (ArrayBuffer.isView(body))
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice();
  if (kind === 'ArrayBuffer') return new Uint8Array(body as ArrayBuffer).slice();
  if (kind !== 'URLSearchParams' && kind !== 'FormData') return body;
  const copy: FormData = new (body.constructor as typeof FormData)();
  for (const [name, value] of body as FormData) copy.append(name, value);
  return copy;
}

/** Whether two copies are equal. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Object(a) !== a || kindOf(a) !== kindOf(b) || isStream(a)) return false;
  if (ArrayBuffer.isView(a)) {
    const [one, other] = [a, b] as [Uint8Array, Uint8Array];
    return one.length === other.length && one.every((byte, i) => byte === other[i]);
  }
  const isList = Symbol.iterator in (a as object);
  if (!isList && kindOf(a) !== 'Object') return false;
  const [one, other] = [a, b].map((value) =>
    isList ? [...(value as unknown[])] : Object.entries(value as object),
  ) as [unknown[], unknown[]];
  return one.length === other.length && one.every((member, i) => isSame(member, other[i]));
}
