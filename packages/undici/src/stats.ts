import { privateField } from '@mishap/node/internal';
import { inheritedKey } from './client-fields.ts';

const COUNTS = new WeakMap<object, () => number>();

/** Has a Client's `stats` count more calls as running. The client's own counters steer it, and stay as they are. */
export function countAlso(client: object, count: () => number): void {
  COUNTS.set(client, count);
  // undici 6 has them only for a Pool.
  if (!('stats' in client)) return;
  amend(client, 'stats', (stats: { running: number; size: number }) =>
    Object.assign(stats, { running: stats.running + count(), size: stats.size + count() }),
  );
}

/** Has a Pool's `stats`, which alone read these sums, count those of its clients. */
export function countInPool(pool: object): void {
  const clients = () => privateField(pool, 'clients') as object[];
  for (const name of ['running', 'size']) {
    const key = inheritedKey(pool, name);
    if (!key) continue;
    amend(pool, key, (own: number) =>
      clients().reduce((sum: number, client) => sum + (COUNTS.get(client)?.() ?? 0), own),
    );
  }
}

function amend<T>(owner: object, getter: PropertyKey, change: (value: T) => T): void {
  const inherited = Object.getPrototypeOf(owner);
  Object.defineProperty(owner, getter, {
    configurable: true,
    get: () => change(Reflect.get(inherited, getter, owner)),
  });
}
