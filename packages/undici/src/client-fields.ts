import { privateKey } from '@mishap/node/internal';

/** The private fields of undici's Client that Mishap uses, by the descriptions of their symbols. */
const NAMES = [
  'queue',
  'pending index',
  'running index',
  'connecting',
  'resuming',
  'busy',
  'http context',
  'url',
] as const;

export type ClientKeys = Record<(typeof NAMES)[number], symbol>;

export function inheritedKey(owner: object | null, name: string): symbol | undefined {
  if (!owner) return undefined;
  return privateKey(owner, name) ?? inheritedKey(Object.getPrototypeOf(owner), name);
}

/** A new Client has no such field yet, but the getter that says whether it is connected asks for it. */
function connectingKey(client: object): symbol | undefined {
  const connected = inheritedKey(client, 'connected');
  const asked: Record<symbol, true> = {};
  const spy = new Proxy(asked, { get: (_, key) => Reflect.set(asked, key, true) });
  if (connected) Reflect.get(Object.getPrototypeOf(client), connected, spy);
  return privateKey(asked, 'connecting');
}

/** Nothing for another dispatcher, or for a Client that is built otherwise, as that of undici 5 is. */
export function clientKeys(dispatcher: object): ClientKeys | undefined {
  if (!('pipelining' in dispatcher)) return undefined;
  const find = (name: string) =>
    name === 'connecting' ? connectingKey(dispatcher) : inheritedKey(dispatcher, name);
  const keys = Object.fromEntries(NAMES.map((name) => [name, find(name)]));
  return Object.values(keys).every(Boolean) ? (keys as ClientKeys) : undefined;
}
