// "Adding a protocol" in the architecture page, carried out on a copy of the sources.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { scratch, start, TESTS } from '../support/processes.ts';

const ROOT = join(TESTS, '..');
const copy = mkdtempSync(join(tmpdir(), 'mishap-'));
const server = createServer((socket) =>
  createInterface({ input: socket.on('error', () => {}) })
    .on('error', () => {})
    .on('line', (line) => socket.write(`OK ${line.length}\n`)),
);

beforeAll(async () => {
  const filter = (path) => !/[\\/](node_modules|dist|test)$/.test(path);
  for (const name of ['package.json', 'packages', 'tooling'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true, filter });
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));

  const protocols = join(copy, 'packages/node/src/protocols');
  mkdirSync(join(protocols, 'toy'));
  cpSync(join(import.meta.dirname, 'toy.ts'), join(protocols, 'toy/descriptor.ts'));
  const list = readFileSync(join(protocols, 'all.ts'), 'utf8').replace('DNS]', 'DNS, TOY]');
  writeFileSync(join(protocols, 'all.ts'), `import { TOY } from './toy/descriptor.ts';\n${list}`);

  const flags = ['--config', 'tooling/tsdown.config.ts', '--no-dts'];
  execFileSync(join(ROOT, 'node_modules/.bin/tsdown'), flags, { cwd: copy });
  await once(server.listen(0, '127.0.0.1'), 'listening');
}, 180_000);

afterAll(() => {
  server.close();
  rmSync(copy, { recursive: true });
});

const RULES = 'rules: [{ match: { toy: { item: app* } }, effects: [{ toyError: busy }] }]';

/** It waits for ever for a reply that is no `OK`. */
const app = () => `import { connect } from 'node:net';
  const socket = connect(${server.address().port}, '127.0.0.1');
  const ask = (item) => new Promise((resolve) => {
    socket.once('data', (reply) => {
      process.stdout.write(reply);
      if (reply.includes('OK')) resolve();
      else socket.end();
    }).write('FETCH ' + item + '\\n');
  });
  await ask('pears');
  await ask('apples');
  socket.end();`;

function mishap(args, rules = RULES) {
  const { folder, write } = scratch();
  write('mishap.yaml', rules);
  write('app.mjs', app());
  return start(process.execPath, [join(copy, 'dist/cli/src/bin.mjs'), ...args], { cwd: folder });
}

it('a document reaches it in a process', async () => {
  const { stdout } = await mishap(['run', '--', process.execPath, 'app.mjs']).done;
  expect(stdout).toBe('OK 11\nERR BUSY\n');
});

it('the proxy takes its scheme', async () => {
  const proxy = mishap(['proxy', '-p', '0', '-u', `toy://127.0.0.1:${server.address().port}`]);
  const [, port] = await proxy.printed(/listening on toy:\/\/127.0.0.1:(\d+)/);
  const socket = connect(Number(port), '127.0.0.1').end('FETCH apples\nFETCH pears\n');
  expect((await socket.toArray()).join('')).toBe('ERR BUSY\nOK 11\n');
});

it('check knows its words, and where they fit', async () => {
  const check = (rules) => mishap(['check'], rules).done;
  expect((await check(RULES)).stdout).toContain('1 rule, 0 warnings');
  expect((await check(RULES.replace('busy', 'buzy'))).stderr).toContain('did you mean "BUSY"?');
  expect((await check('rules: [{ match: /a, effects: [{ toyError: GONE }] }]')).stderr).toContain(
    'toyError means nothing for http calls, which are all that this rule matches; write match: toy',
  );
});

it('explore tries its faults', async () => {
  const { code, stdout } = await mishap([
    'explore',
    '--faults',
    'BUSY',
    '--',
    process.execPath,
    'app.mjs',
  ]).done;
  expect(stdout).toMatch(
    /^abandoned: .*\n +fault +BUSY: the toy is busy\n +call +toy 127.0.0.1 FETCH pears/,
  );
  expect(code).toBe(1);
});

it('discover offers its first choice', async () => {
  const { folder } = scratch();
  const out = join(folder, 'found.yaml');
  await mishap(['discover', '--out', out, '--', process.execPath, 'app.mjs']).done;
  expect(readFileSync(out, 'utf8')).toContain('- toyError: BUSY # Answer BUSY');
});
