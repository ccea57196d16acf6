import { createHash } from 'node:crypto';
import { ignore } from '@mishap/core/internal';
import { deadline, publicName, type Snapshot, type Source } from './source.ts';

/**
 * Layout version 1, under the URL's `?key=` (default `mishap`):
 * - `{key}:scenario`, a hash of `format`, `document`, `enabled` and `resets`
 * - `{key}:instances`, a hash of each process's report, and `{key}:leases`, when each runs out
 * - `{key}:changed`, the channel on which every change is announced
 */
const FORMAT = '1';

const NOW = "local t = redis.call('TIME'); local now = t[1] * 1000 + math.floor(t[2] / 1000);";
const PRUNE = `${NOW}
  for _, id in ipairs(redis.call('ZRANGEBYSCORE', KEYS[3], '-inf', now)) do redis.call('HDEL', KEYS[2], id) end
  redis.call('ZREMRANGEBYSCORE', KEYS[3], '-inf', now)`;
const GUARD = `local format = redis.call('HGET', KEYS[1], 'format')
  if format and format ~= '${FORMAT}' then
    return redis.error_reply('its data has format ' .. format .. ', and this Mishap reads format ${FORMAT}; upgrade it')
  end`;
const CHANGED = `redis.call('HSET', KEYS[1], 'format', '${FORMAT}'); redis.call('PUBLISH', ARGV[1], ''); return 1`;

/** Each gets the three keys and the channel, then its own arguments. */
const SCRIPTS = {
  // The document is sent only if it is not the one that the caller has.
  read: `${GUARD}
    local f = redis.call('HMGET', KEYS[1], 'document', 'enabled', 'resets')
    local sha = f[1] and redis.sha1hex(f[1]) or ''
    return { sha, sha ~= ARGV[2] and f[1] or '', f[2] or '1', f[3] or '0' }`,
  write: `${GUARD}
    local old = redis.call('HGET', KEYS[1], 'document')
    if ARGV[3] ~= '*' and ARGV[3] ~= (old and redis.sha1hex(old) or '') then return 0 end
    redis.call('HSET', KEYS[1], 'document', ARGV[2]); ${CHANGED}`,
  enable: `${GUARD} redis.call('HSET', KEYS[1], 'enabled', ARGV[2]); ${CHANGED}`,
  reset: `${GUARD} redis.call('HINCRBY', KEYS[1], 'resets', 1); ${CHANGED}`,
  announce: `${PRUNE}
    redis.call('HSET', KEYS[2], ARGV[2], ARGV[3]); redis.call('ZADD', KEYS[3], now + ARGV[4], ARGV[2])
    for i = 2, 3 do redis.call('PEXPIRE', KEYS[i], math.max(redis.call('PTTL', KEYS[i]), tonumber(ARGV[4]))) end`,
  leave: "redis.call('HDEL', KEYS[2], ARGV[2]); redis.call('ZREM', KEYS[3], ARGV[2])",
  instances: `${PRUNE} return redis.call('HVALS', KEYS[2])`,
};

/** What is used of the official client. */
interface Client {
  isOpen: boolean;
  connect(): Promise<unknown>;
  sendCommand(words: string[]): Promise<unknown>;
  subscribe(channel: string, listener: () => void): Promise<void>;
  on(event: 'error', listener: () => void): unknown;
  unref(): void;
  destroy(): void;
}

const sha1 = (content: Uint8Array | undefined) =>
  content ? createHash('sha1').update(content).digest('hex') : '';

export function redisSource(url: URL, patience: number): Source {
  const key = url.searchParams.get('key') || 'mishap';
  const keys = ['scenario', 'instances', 'leases'].map((name) => `${key}:${name}`);
  const channel = `${key}:changed`;
  const clients = new Set<Client>();
  let connection: Promise<Client> | undefined;
  let hint: (() => void) | undefined;
  let content: Uint8Array | undefined;
  let closed = false;

  /** The client's own reconnection would keep the process alive, so the next poll does that. */
  async function connect(): Promise<Client> {
    const { createClient } = await import('redis');
    async function open(): Promise<Client> {
      if (closed) throw new Error('it is closed');
      const client: Client = createClient({
        url: url.href.replace(/\?.*/, ''),
        socket: { reconnectStrategy: false },
      });
      clients.add(client);
      client.on('error', ignore);
      client.unref();
      await client.connect();
      return client;
    }
    const client = await open();
    // Where subscribing is not allowed, polling still works.
    if (hint) await (await open()).subscribe(channel, hint).catch(ignore);
    return client;
  }

  function disconnect(): void {
    for (const client of clients) if (client.isOpen) client.destroy();
    clients.clear();
    connection = undefined;
  }

  async function run(script: keyof typeof SCRIPTS, ...args: string[]): Promise<unknown> {
    // Loading the client takes a while, and is not the server's slowness.
    await import('redis');
    if ([...clients].some((client) => !client.isOpen)) disconnect();
    connection ??= connect();
    const mine = connection;
    try {
      const command = ['EVAL', SCRIPTS[script], '3', ...keys, channel, ...args];
      return await deadline(
        mine.then((client) => client.sendCommand(command)),
        patience,
      );
    } catch (error) {
      if (connection === mine) disconnect();
      throw error;
    }
  }

  return {
    kind: 'redis',
    name: publicName(url) + (key === 'mishap' ? '' : `?key=${key}`),
    async read(): Promise<Snapshot> {
      const known = sha1(content);
      const [sha, text, enabled, resets] = (await run('read', known)) as string[];
      if (sha !== known) content = sha ? Buffer.from(`${text}`) : undefined;
      return { content, fleet: { enabled: enabled !== '0', resets: Number(resets) } };
    },
    watch(listener) {
      hint = listener;
    },
    write: async (text, over) => (await run('write', text, over ? sha1(over.content) : '*')) === 1,
    fleet: {
      setEnabled: async (enabled) => void (await run('enable', enabled ? '1' : '0')),
      reset: async () => void (await run('reset')),
      announce: async (instance, lease) =>
        void (await run('announce', instance.id, JSON.stringify(instance), `${Math.ceil(lease)}`)),
      leave: async (id) => void (await run('leave', id)),
      instances: async () =>
        ((await run('instances')) as string[]).map((report) => JSON.parse(report)),
    },
    close() {
      closed = true;
      disconnect();
    },
  };
}
