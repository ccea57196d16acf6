// A real Redis and a real Postgres on loopback, for the tests and the benchmark.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, globSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { makeCertificate } from './certificate.ts';
import { findProgram } from './programs.ts';
import { freePort, redisPath } from './redis.ts';

/** Debian keeps the server's programs off the PATH. */
const FOLDERS = globSync('/usr/lib/postgresql/*/bin');
export const initdbPath = findProgram(
  ['initdb'],
  'Install Postgres (apt-get install postgresql).',
  FOLDERS,
);
export const psqlPath = findProgram(['psql'], 'Install it (apt-get install postgresql).', FOLDERS);

/** `prepare` gives the command line, and how to spawn it. */
export async function startServer(ready, signal, prepare) {
  const server = { folder: mkdtempSync(join(tmpdir(), 'mishap-')), port: Number(await freePort()) };
  const [[command, ...args], options] = await prepare(server);
  const child = spawn(command, args, { cwd: server.folder, ...options });
  await new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output = (output + chunk).slice(-4000);
      if (ready.test(output)) resolve();
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('close', () => reject(new Error(output)));
  });
  async function stop() {
    if (child.kill(signal)) await once(child, 'close');
    rmSync(server.folder, { recursive: true, force: true });
  }
  return { ...server, stop };
}

export const startRedis = () =>
  startServer(/Ready to accept connections/i, 'SIGKILL', ({ port, folder }) => [
    [
      redisPath,
      ...`--port ${port} --bind 127.0.0.1 --enable-debug-command yes --unixsocket`.split(' '),
      join(folder, 'redis.sock'),
      '--save',
      '',
    ],
  ]);

/** It takes TLS too. The user `postgres` needs no password, and any other does. */
export const startPostgres = () =>
  startServer(/ready to accept connections/, 'SIGQUIT', async (server) => {
    const { folder, port } = server;
    // Postgres refuses to run as root.
    const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
    const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
    const own = (path) => user.uid && chownSync(path, user.uid, user.gid);
    own(folder);
    const data = join(folder, 'data');
    execFileSync(
      initdbPath,
      ['-D', data, '-U', 'postgres', '--no-sync', '--locale=C', '-E', 'UTF8'],
      { cwd: folder, stdio: 'pipe', ...user },
    );
    const { key, cert } = await makeCertificate('postgres');
    server.certificate = cert;
    const hba = 'host all postgres 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n';
    for (const [name, text] of Object.entries({
      'server.key': key,
      'server.crt': cert,
      'pg_hba.conf': hba,
    })) {
      writeFileSync(join(data, name), text, { mode: 0o600 });
      own(join(data, name));
    }
    const settings = `port=${port} listen_addresses=127.0.0.1 unix_socket_directories= fsync=off ssl=on deadlock_timeout=50ms`;
    return [
      [
        join(dirname(realpathSync(initdbPath)), 'postgres'),
        '-D',
        data,
        ...settings.split(' ').flatMap((one) => ['-c', one]),
      ],
      user,
    ];
  });
