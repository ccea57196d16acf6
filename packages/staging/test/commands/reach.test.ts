// Under `mishap run`, traffic gets its faults or is named.
import { chmodSync } from 'node:fs';
import http2 from 'node:http2';
import net from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { bundle } from '../../../../tests/support/bundle.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { mishap, scratch, TESTS } from '../../../../tests/support/processes.ts';
import { startProxy } from '../../../../tests/support/proxy.ts';
import { useOrigin } from '../../../../tests/support/use-origin.ts';

const origin = useOrigin();
const rules = (effect) => `rules: [{ match: { host: 127.0.0.1 }, effects: [${effect}] }]`;
const FAIL = rules('{ status: 503 }');
const run = (words, scenario = FAIL, options) =>
  mishap(['run', '-s', scenario, '--', ...words], options).done;
const node = (script, ...rest) => run([process.execPath, '-e', script], ...rest);
const NAMED = 'could not reach';

describe.for(['undici6', 'undici7', 'undici'])('%s', (name) => {
  it("a host rule reaches a Pool's and a Client's requests", async () => {
    const script = `const u = require('${name}');
      for (const Kind of [u.Pool, u.Client, u.BalancedPool])
        new Kind('${origin.urls.http}').request({ method: 'GET', path: '/ok' }).then((r) => console.log(r.statusCode));`;
    expect((await node(script)).stdout).toBe('503\n503\n503\n');
  });

  it('close waits for a held call, destroy ends one, and neither lets a new one in', async () => {
    const script = `const u = require('${name}');
      const ask = (dispatcher) => u.request('${origin.at('ok').url}', { dispatcher })
        .then((r) => r.body.text().then(() => r.statusCode), (e) => e.code);
      (async () => {
        for (const end of ['close', 'destroy']) {
          const agent = new u.Agent();
          const held = ask(agent);
          await agent[end]();
          console.log(await held, await ask(agent));
        }
      })();`;
    expect((await node(script, rules('{ latency: 50 }'))).stdout).toBe(
      '200 UND_ERR_DESTROYED\nUND_ERR_DESTROYED UND_ERR_DESTROYED\n',
    );
  });
});

it('reaches undici and ws when they are bundled into the app', async () => {
  const { write } = scratch();
  const entry = write(
    'app.js',
    `import { Pool } from 'undici7';
    import { WebSocket } from 'ws';
    new Pool('${origin.urls.http}').request({ method: 'GET', path: '/ok' }).then((reply) => {
      console.log(reply.statusCode);
      new WebSocket('${origin.urls.http}').on('error', (error) => console.log(error.message));
    });`,
  );
  const options = {
    platform: 'node',
    format: 'cjs',
    minify: true,
    nodePaths: [join(TESTS, 'node_modules')],
  };
  const app = write('app.cjs', await bundle(pathToFileURL(entry), options));
  const { stdout, stderr } = await run([process.execPath, app]);
  expect(stdout).toBe('503\nUnexpected server response: 503\n');
  expect(stderr).not.toContain(NAMED);
});

describe('processes and workers', () => {
  const writeApp = () => {
    const { write, folder } = scratch();
    const app = write(
      'app.cjs',
      `fetch('${origin.at('ok').url}').then((r) => console.log(r.status))`,
    );
    return { write, folder, app };
  };

  it('are reached whatever environment they are given', async () => {
    const { write, app } = writeApp();
    const parent = write(
      'parent.mjs',
      `import { execFileSync, execSync, fork, spawn, spawnSync } from 'node:child_process';
      import { Worker } from 'node:worker_threads';
      const [node, app, stdio] = [process.execPath, '${app}', 'inherit'];
      new Worker(app, { env: {} });
      new Worker(app, { env: { NODE_OPTIONS: '--no-warnings' }, execArgv: [] });
      fork(app, { env: {} });
      spawn(node, [app], { stdio, env: { ...process.env, NODE_OPTIONS: '--no-warnings' } });
      spawnSync(node, [app], { stdio, env: {} });
      execSync(node + ' ' + app, { stdio, env: {} });
      process.env.NODE_OPTIONS = '--no-warnings';
      process.stdout.write(execFileSync(node, [app]));`,
    );
    const { stdout, stderr } = await run([process.execPath, parent]);
    expect([stdout, stderr.includes(NAMED)]).toEqual(['503\n'.repeat(7), false]);
  });

  it('do not get past the production guard by leaving NODE_ENV behind', async () => {
    const { app } = writeApp();
    const script = `require('child_process').fork('${app}', { env: {}, execArgv: [] })`;
    const { stdout } = await run(['env', 'NODE_ENV=production', process.execPath, '-e', script]);
    expect(stdout).toBe('200\n');
  });

  it('are named where a shell replaces NODE_OPTIONS, and reached where it adds to it', async () => {
    const { write, app } = writeApp();
    const start = (options) => `NODE_OPTIONS="${options}" ${process.execPath} ${app}`;
    const viaNode = (command) =>
      node(
        `require('child_process').spawn(${JSON.stringify(command)}, { shell: true, stdio: 'inherit' })`,
      );
    const script = write('start.sh', `#!/bin/sh\n${start('--no-warnings')}\n`);
    chmodSync(script, 0o755);
    const [inline, file, top, adding] = await Promise.all([
      viaNode(start('--no-warnings')),
      viaNode(script),
      run(['sh', '-c', start('--no-warnings')]),
      viaNode(start('$NODE_OPTIONS --no-warnings')),
    ]);
    for (const { stderr } of [inline, top])
      expect(stderr).toContain('a shell command: it replaces NODE_OPTIONS');
    expect(file.stderr).toContain(`${script}: it replaces NODE_OPTIONS`);
    expect([adding.stdout, adding.stderr.includes(NAMED)]).toEqual(['503\n', false]);
  });

  it('keep the variables that their environment inherits', async () => {
    const script = `process.stdout.write(require('child_process').execFileSync(process.execPath, ['-p', 'process.env.A'], { env: Object.create({ A: 'inherited' }) }))`;
    expect((await node(script)).stdout).toBe('inherited\n');
  });

  it('in a sandbox run as they would, and are named', async () => {
    const words = [process.execPath, '--permission', '-p', '1'];
    const script = `require('child_process').spawn(process.execPath, ${JSON.stringify(words.slice(1))}, { stdio: 'inherit' })`;
    for (const { stdout, stderr } of [await run(words), await node(script)])
      expect([stdout, stderr]).toEqual([
        '1\n',
        expect.stringContaining('a process with --permission'),
      ]);
  });

  it('a worker made with eval is named', async () => {
    const { app } = writeApp();
    const { stdout, stderr } = await node(
      `new (require('worker_threads').Worker)("require('${app}')", { eval: true })`,
    );
    expect([stdout, stderr]).toEqual(['200\n', expect.stringContaining('a worker made with eval')]);
  });
});

describe('the summary', () => {
  it('does not name a proxy that turns a tunnel down', async () => {
    const refusing = net.createServer((socket) =>
      socket.once('data', () => socket.end('HTTP/1.1 403 No\r\n\r\n')),
    );
    await using proxy = await listen(refusing);
    const script = `require('https').get('${origin.urls.https}', { agent: new (require('https-proxy-agent').HttpsProxyAgent)('${proxy.url}') }, (r) => console.log(r.resume().statusCode))`;
    const { stdout, stderr } = await node(script, rules('{ latency: 1 }'));
    expect([stdout, stderr.includes(NAMED)]).toEqual(['403\n', false]);
  });

  it('ends with the connections that got past, by host and port, and why', async () => {
    await using cache = await listen(
      net.createServer((socket) => socket.once('data', () => socket.write('+PONG\r\n'))),
    );
    await using h2 = await listen(http2.createServer((_, res) => res.end()));
    const { host, port } = new URL(cache.url);
    const script = `const ping = (then) => { const s = require('net').connect(${port}, '127.0.0.1'); s.write('PING\\r\\n'); s.once('data', () => then(s)); };
      ping((first) => { first.destroy(); ping(() =>
        require('http2').connect('${h2.url}').request().on('response', (head) => { console.log(head[':status']); process.exit(); })); });`;
    const { stdout, stderr } = await node(script);
    expect(stdout).toBe('503\n');
    expect(stderr.split('\n').slice(-3)).toEqual([
      'mishap: could not reach these, so they got no faults',
      `  ${host} (2 connections): TCP that no rule names. Match it with tcp, redis or postgres`,
      '',
    ]);
  });

  it.for(['{ latency: 1 }', '{ status: 503, probability: 0 }'])(
    'names no connection of an HTTP client, under %s',
    async (effect) => {
      await using proxy = await startProxy();
      const { url } = origin.at('ok', 'https');
      const script = `const u = require('undici'), https = require('https'), url = '${url}';
      const get = (agent) => new Promise((done) => https.get(url, { agent }, (r) => done(r.resume().statusCode)));
      Promise.all([get(), get(new (require('https-proxy-agent').HttpsProxyAgent)('${proxy.url}')),
        fetch(url).then((r) => r.status),
        u.request(url, { dispatcher: new u.ProxyAgent('${proxy.url}') }).then((r) => r.statusCode),
      ]).then((all) => { console.log(all.join()); process.exit(); });`;
      const env = { NODE_EXTRA_CA_CERTS: scratch().write('ca.pem', origin.certificate) };
      const { stdout, stderr } = await node(script, rules(effect), { env });
      expect([stdout, stderr.includes(NAMED)]).toEqual(['200,200,200,200\n', false]);
    },
  );
});
