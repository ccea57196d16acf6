import { createHash } from 'node:crypto';
import { RedisConnection } from './redis-connection.ts';
import { SCRIPTS } from './redis-scripts.ts';
import { publicName, type Snapshot, type Source } from './source.ts';

const sha1 = (content: Uint8Array | undefined) =>
  content ? createHash('sha1').update(content).digest('hex') : '';

type Read = [string, string, string, string[], string[], number, string, string];

export function redisSource(url: URL, patience: number): Source {
  const key = url.searchParams.get('key') || 'mishap';
  const keys = ['scenario', 'instances', 'leases', 'experiment'].map((name) => `${key}:${name}`);
  const channel = `${key}:changed`;
  const connection = new RedisConnection(url, patience);
  let content: Uint8Array | undefined;

  const run = (script: keyof typeof SCRIPTS, ...args: string[]) =>
    connection.send(['EVAL', SCRIPTS[script], '4', ...keys, channel, ...args]);

  /** For what a person asks. After a failover, only a new connection finds the new primary. */
  const change = (script: keyof typeof SCRIPTS, ...args: string[]) =>
    run(script, ...args).catch((error) => {
      if (!/READONLY/.test(error?.message)) throw error;
      connection.disconnect();
      return run(script, ...args);
    });

  return {
    kind: 'redis',
    name: publicName(url) + (key === 'mishap' ? '' : `?key=${key}`),
    async read(): Promise<Snapshot> {
      const known = sha1(content);
      const reply = (await run('read', known)) as Read;
      const [sha, text, resets, stops, resumed, cutOff, until, trial] = reply;
      if (cutOff) throw new Error('it is a replica that has lost its primary');
      if (sha !== known) content = sha ? Buffer.from(text) : undefined;
      const limit = until ? Number(until) : undefined;
      return {
        content,
        fleet: { stops, resumed, resets: Number(resets), until: limit },
        trial: trial ? JSON.parse(trial) : undefined,
      };
    },
    watch(hint, onTrafficWanted) {
      connection.subscribe(channel, (message) =>
        message === 'traffic' ? onTrafficWanted() : hint(/^stop ([\w-]{1,64})$/.exec(message)?.[1]),
      );
    },
    write: async (text, over) =>
      (await change('write', text, over ? sha1(over.content) : '*')) === 1,
    fleet: {
      stop: async (id) => void (await change('switch', id, '', '')),
      shout: async (id) => void (await connection.send(['PUBLISH', channel, `stop ${id}`])),
      askForTraffic: async () => void (await connection.send(['PUBLISH', channel, 'traffic'])),
      repair: async (ids) => void (await run('switch', '', ids.join(' '), '')),
      resume: async (ids) => void (await change('switch', '', '', ids.join(' '))),
      limit: async (until) => void (await change('limit', `${until ?? 0}`)),
      repairLimit: async (until) => void (await run('repairLimit', `${until}`)),
      reset: async () => void (await change('reset')),
      tryOut: async (trial, lease) =>
        (await change('tryOut', JSON.stringify(trial), `${Math.ceil(lease)}`)) === 1,
      announce: async (instance, lease) =>
        void (await run('announce', instance.id, JSON.stringify(instance), `${Math.ceil(lease)}`)),
      leave: async (id) => void (await run('leave', id)),
      instances: async () =>
        ((await run('instances')) as string[]).map((report) => JSON.parse(report)),
    },
    close: () => connection.close(),
  };
}
