import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createClient } from 'redis';
import { listen } from './listen.ts';
import { scratch, start } from './processes.ts';
import { findProgram } from './programs.ts';

export const redisPath = findProgram(
  ['redis-server'],
  'Install it (apt-get install redis-server).',
);

/** A free port on loopback. */
export async function freePort() {
  const probe = await listen(createServer());
  await probe.close();
  return new URL(probe.url).port;
}

/** A real Redis that keeps its data over `kill` and `up`. It starts down. */
export async function createRedis(...more) {
  const port = await freePort();
  const url = `redis://127.0.0.1:${port}`;
  const data = join(scratch().folder, 'data');
  mkdirSync(data);
  const durable = ['--appendonly', 'yes', '--appendfsync', 'always', '--save', ''];
  let server;
  async function up() {
    server = start(redisPath, [
      '--port',
      port,
      '--bind',
      '127.0.0.1',
      '--dir',
      data,
      ...durable,
      ...more,
    ]);
    await server.printed(/Ready to accept connections/);
  }
  return {
    url,
    port,
    up,
    kill: (signal = 'SIGKILL') => server.child.kill(signal),
    /** A copy of its data as it is now. */
    snapshot() {
      const copy = scratch().folder;
      server.child.kill('SIGSTOP');
      cpSync(data, copy, { recursive: true });
      server.child.kill('SIGCONT');
      return copy;
    },
    /** Crashes it, and starts it on a snapshot, on `'nothing'`, or else on the data that it had. */
    async restart(from) {
      server.child.kill('SIGKILL');
      await server.done;
      if (from) rmSync(data, { recursive: true });
      if (from === 'nothing') mkdirSync(data);
      else if (from) cpSync(from, data, { recursive: true });
      await up();
    },
    async command(...words) {
      const client = await createClient({ url, RESP: 2 }).connect();
      return client.sendCommand(words).finally(() => client.destroy());
    },
  };
}
