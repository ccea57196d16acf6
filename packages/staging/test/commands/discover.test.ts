import { existsSync, readFileSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { scenario } from '@mishap/core';
import { startServer } from '@mishap/proxy';
import { describe, expect, it, onTestFinished } from 'vitest';
import { echo } from '../../../../tests/support/links.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { eventually, mishap, scratch, start, TESTS } from '../../../../tests/support/processes.ts';
import { freePort, redisPath } from '../../../../tests/support/redis.ts';
import { initdbPath, usePostgres, useRedis } from '../../../../tests/support/use-databases.ts';

const node = process.execPath;
const APP = join(TESTS, 'apps/discovered-app.mjs');

async function api(onRequest = () => {}) {
  const server = await listen(
    http.createServer((req, res) => res.end(`${onRequest(req) ?? 'ok'}`)),
  );
  onTestFinished(server.close);
  return server.url;
}

/** Runs `mishap discover` in a folder of its own. */
async function discover(words, options) {
  const { folder } = scratch();
  const read = (name) => existsSync(join(folder, name)) && readFileSync(join(folder, name), 'utf8');
  const args = ['discover', '--out', 'mishap.yaml', '--json', 'found.json', '--', ...words];
  const run = await mishap(args, { cwd: folder, ...options }).done;
  return {
    ...run,
    folder,
    yaml: read('mishap.yaml'),
    json: read('found.json'),
    found: JSON.parse(read('found.json')),
  };
}

describe.skipIf(!redisPath || !initdbPath)('an app that speaks every protocol', () => {
  const [redis, postgres] = [useRedis(), usePostgres()];

  async function app() {
    const dns = await startServer(scenario([]), { dns: '192.0.2.1' });
    onTestFinished(() => dns.close());
    const ports = {
      http: Number(new URL(await api()).port),
      redis: redis.port,
      postgres: postgres.port,
      tcp: (await echo()).port,
      dns: dns.port,
    };
    return { ports, words: [node, APP, JSON.stringify(ports)] };
  }
  const resultsOf = ({ stdout }) => JSON.parse(stdout.split('\n')[0]);

  it('is listed, with its call sites and none of its secrets, and runs as it does alone', async () => {
    const { ports, words } = await app();
    const run = await discover(words);
    const alone = resultsOf(await start(node, words.slice(1)).done);
    expect([run.code, resultsOf(run)]).toEqual([0, alone]);
    expect(Object.values(alone)).not.toContain('failed');

    const host = '127.0.0.1';
    const line = (text) =>
      `${APP}:${
        readFileSync(APP, 'utf8')
          .split('\n')
          .findIndex((each) => each.includes(text)) + 1
      }:`;
    const at = (text) => ({ calledFrom: expect.stringContaining(line(text)) });
    expect(run.found).toMatchObject({
      version: 1,
      dependencies: [
        {
          ...{ protocol: 'http', host, port: ports.http },
          endpoints: [
            { method: 'POST', path: '/orders', calls: 1, ...at('got.post') },
            {
              method: 'GET',
              path: '/users/:id',
              calls: 2,
              median: expect.any(Number),
              ...at('await fetch'),
            },
          ],
        },
        {
          protocol: 'redis',
          host,
          port: ports.redis,
          endpoints: [{ method: 'SET', path: 'cart:*', calls: 1 }],
        },
        {
          protocol: 'postgres',
          port: ports.postgres,
          endpoints: [{ method: 'STARTUP' }, { path: 'select ?', ...at('client.query') }],
        },
        {
          protocol: 'tcp',
          port: ports.tcp,
          endpoints: [{ method: 'CONNECT' }, { method: 'SEND', calls: 1 }],
        },
        { protocol: 'dns', host: 'api.example.test', endpoints: [{ method: 'A', calls: 1 }] },
      ],
      unreached: [],
    });
    expect(run.stdout).toMatch(/GET \/users\/:id +2 +\S+ ms {2}\S+discovered-app\.mjs:\d+/);
    expect(run.stdout + run.stderr + run.json + run.yaml).not.toContain('SECRET');
  });

  it('gets rules that do nothing until they are switched on, and then strike each dependency', async () => {
    const { words } = await app();
    const found = await discover(words);
    const under = async (yaml) =>
      resultsOf(await mishap(['run', '-s', scratch().write('a.yaml', yaml), '--', ...words]).done);
    expect((await mishap(['check'], { cwd: found.folder }).done).stdout).toBe(
      'mishap.yaml is valid: 5 rules, 0 warnings\n',
    );
    expect(await under(found.yaml)).toEqual(resultsOf(found));

    const { fetch, ...others } = await under(
      found.yaml.replaceAll('enabled: false', 'enabled: true'),
    );
    expect([fetch, ...new Set(Object.values(others))]).toEqual([503, 'failed']);
  });

  it('has a match for each endpoint that takes just its calls', async () => {
    const { words } = await app();
    const endpoints = (await discover(words)).found.dependencies.flatMap((each) => each.endpoints);
    const rules = endpoints.map(({ match }, i) => ({
      name: `rule-${i}`,
      match,
      probability: 0,
      effects: 'hang',
    }));
    const { stderr } = await mishap(['run', '-s', JSON.stringify({ rules }), '--', ...words]).done;
    expect([...stderr.matchAll(/rule-\d+: 0 of (\d+)/g)].map(([, n]) => Number(n))).toEqual(
      endpoints.map(({ calls }) => calls),
    );
  });
});

describe('mishap discover', () => {
  it('names a server that is down, and ends as the command does', async () => {
    const port = await freePort();
    const run = await discover([
      node,
      '-e',
      `fetch('http://127.0.0.1:${port}/').catch(() => process.exit(3))`,
    ]);
    expect(run.stdout).toMatch(
      new RegExp(`^http 127.0.0.1:${port} .* all failed \\(ECONNREFUSED\\)$`, 'm'),
    );
    expect([run.code, run.found.dependencies.length]).toEqual([3, 1]);
  });

  it('adds up child processes, also in production, and names one that it cannot enter', async () => {
    const call = `fetch('${await api()}/a')`;
    const spawn = (env) =>
      `child_process.spawnSync(process.execPath, ['-e', "${call}"], { env: ${env} });`;
    const script = `${spawn('{}')} ${spawn('process.env')} ${spawn("{ MISHAP: 'off' }")} ${call}`;
    const run = await discover([node, '-e', script], { env: { NODE_ENV: 'production' } });
    expect(run.found).toMatchObject({
      dependencies: [{ calls: 3 }],
      unreached: [{ why: 'it is inert, with MISHAP=off' }],
    });
    expect(run.stderr).toContain('could not reach these, so their calls are not listed');
  });

  it('lists what a server has called when a signal ends it', async () => {
    let calls = 0;
    const url = await api(() => ++calls);
    const run = mishap([
      'discover',
      '--',
      node,
      '-e',
      `setInterval(() => fetch('${url}/tick'), 100)`,
    ]);
    await eventually(() => calls).toBeGreaterThan(3);
    run.child.kill('SIGINT');
    expect(await run.done).toMatchObject({
      signal: 'SIGINT',
      stdout: expect.stringContaining('GET /tick'),
    });
  });

  it('lists the last call of a process that is killed', async () => {
    const run = await discover([
      node,
      '-e',
      `fetch('${await api()}/last').then(() => process.kill(process.pid, 'SIGKILL'))`,
    ]);
    expect(run.stdout).toContain('GET /last');
  });

  it('counts each request of every client once', async () => {
    const { found } = await discover([
      node,
      join(TESTS, 'apps/every-client.mjs'),
      `${await api()}/a`,
    ]);
    expect(found.dependencies).toMatchObject([{ calls: 11, failed: 0 }]);
  });

  it('never overwrites, and says so before it runs anything', async () => {
    const file = scratch().write('mine.yaml', 'mine');
    const run = await mishap(['discover', '--out', file, '--', node, '-p', '"ran"']).done;
    expect(run).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('exists, and was left as it is'),
    });
    expect(readFileSync(file, 'utf8')).toBe('mine');
  });

  it('writes no scenario for a command that makes no call', async () => {
    expect(await discover([node, '-e', '0'])).toMatchObject({
      code: 0,
      yaml: false,
      stderr: expect.stringContaining('made no call'),
    });
  });
});

describe('the command', () => {
  it('prints its version', async () => {
    const { version } = JSON.parse(readFileSync(join(TESTS, '../package.json')));
    expect(await mishap(['--version']).done).toMatchObject({ code: 0, stdout: `${version}\n` });
  });

  it('uses mishap.yaml where no file is named', async () => {
    const { folder: cwd, write } = scratch();
    const words = [
      node,
      '-e',
      `fetch('${await api()}/a').then((reply) => console.log(reply.status))`,
    ];
    expect(await mishap(['run', ...words], { cwd }).done).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('there is no mishap.yaml'),
    });

    write('mishap.yaml', 'rules: [{ name: teapot, match: /a, effects: { status: 418 } }]');
    expect(await mishap(['run', ...words], { cwd }).done).toMatchObject({
      stdout: '418\n',
      stderr: expect.stringContaining('using mishap.yaml'),
    });
    expect((await mishap(['run', '-s', 'rules: []', ...words], { cwd }).done).stdout).toBe('200\n');
    expect((await mishap(['explain', 'GET', '/a'], { cwd }).done).stdout).toMatch(
      /teapot.*MATCHES/,
    );
    const [url] = await mishap(['serve', '--port', '0'], { cwd }).printed(/http:[^\s,]+/);
    expect((await fetch(`${url}/a`)).status).toBe(418);
  });
});
