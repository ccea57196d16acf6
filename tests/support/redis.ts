import { createServer } from 'node:net';
import { createClient } from 'redis';
import { listen } from './listen.ts';
import { scratch, start } from './processes.ts';
import { findProgram } from './programs.ts';

export const redisPath = findProgram(
  ['redis-server'],
  'Install it (apt-get install redis-server).',
);

/** A real Redis that keeps its data over `kill` and `up`. It starts down. */
export async function createRedis() {
  const probe = await listen(createServer(), 'redis');
  await probe.close();
  const { url } = probe;
  const args = [
    '--port',
    new URL(url).port,
    '--bind',
    '127.0.0.1',
    '--dir',
    scratch().folder,
    '--appendonly',
    'yes',
    '--appendfsync',
    'always',
    '--save',
    '',
  ];
  let server;
  return {
    url,
    async up() {
      server = start(redisPath, args);
      await server.printed(/Ready to accept connections/);
    },
    kill: (signal = 'SIGKILL') => server.child.kill(signal),
    async command(...words) {
      const client = await createClient({ url }).connect();
      return client.sendCommand(words).finally(() => client.destroy());
    },
  };
}
