import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { brokenLinks, PAGES, SNIPPETS } from '../repository/snippets.ts';
import { installRuntimes, ROOT, run, runtimeFile, scratchFolder } from './shell.ts';

const FIRST_EXAMPLE = SNIPPETS[0].code;
const PACKAGES = readdirSync(join(ROOT, 'packages'));
/** Where each `mishap/<name>` is among the scoped packages. */
const SCOPED = {
  http2: 'node/http2',
  net: 'node/net',
  testing: 'explore',
  config: 'staging/config',
  control: 'staging/control',
  server: 'proxy',
  points: 'integrations/points',
  aws: 'integrations/aws',
};
const tool = (name) => join(ROOT, 'tests/node_modules/.bin', name);

const folders = [scratchFolder()];
const tarball = (name) => join(folders[0], `${name}.tgz`);
const node20 = runtimeFile('node20/bin/node');

beforeAll(async () => {
  await installRuntimes();
  await run('npm', ['pack', '--ignore-scripts', '--pack-destination', folders[0]], { cwd: ROOT });
  await run('mv', [...readdirSync(folders[0]), 'mishap.tgz'], { cwd: folders[0] });
  // pnpm fills in `workspace:`.
  for (const name of PACKAGES)
    await run('pnpm', ['pack', '--out', tarball(name)], { cwd: join(ROOT, 'packages', name) });
});
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true });
});

it.for(['mishap', ...PACKAGES])('the tarball of %s passes publint and attw', async (name) => {
  expect(await run(tool('publint'), ['run', tarball(name), '--strict'])).toContain('All good');
  // `register` has a top-level await, so it is ESM only.
  const report = await run(tool('attw'), [
    tarball(name),
    '--profile',
    name === 'cli' ? 'esm-only' : 'node16',
    ...(name === 'mishap' ? ['--exclude-entrypoints', 'register'] : []),
  ]);
  expect(report).toContain('🟢');
});

describe("the root's tarball, alone in a new project", () => {
  const cwd = scratchFolder();
  folders.push(cwd);
  const installed = join(cwd, 'node_modules/mishap');
  let output;

  beforeAll(async () => {
    writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
    output = await run('sh', ['-c', 'npm install "$0" 2>&1', tarball('mishap')], { cwd });
  });

  it('installs with no warning', () => {
    expect(output).toContain('added 1 package');
    // npm also warns of settings that it does not know, which are the machine's.
    expect(output.match(/^npm warn (?!Unknown \w+ config).*/gim)).toBeNull();
  });

  it('has all that the README and the manual link to', () => {
    expect(PAGES.flatMap(({ page }) => brokenLinks(installed, page))).toEqual([]);
  });

  it("leaves out the examples' dependencies", () => {
    expect(readdirSync(join(installed, 'examples'))).not.toContain('node_modules');
  });
});

describe.for([
  ['the git URL', () => [`git+file://${ROOT}`], 'mishap'],
  ["the root's tarball", () => [tarball('mishap')], 'mishap'],
  ['the scoped tarballs', () => PACKAGES.map(tarball), '@mishap'],
])('%s, installed outside the checkout under Node 20', ([, specs, scope]) => {
  const cwd = scratchFolder();
  folders.push(cwd);
  const inScope = (text) =>
    scope === 'mishap'
      ? text
      : text.replace(/'mishap\/(\w+)/g, (_, name) => `'@mishap/${SCOPED[name] ?? name}`);
  const write = (name, text) => writeFileSync(join(cwd, name), inScope(text));
  let env;

  beforeAll(async () => {
    // A user's PATH has nothing from the checkout.
    const outside = process.env.PATH.split(':').filter(
      (folder) => !folder.includes('node_modules'),
    );
    env = { PATH: [join(node20, '..'), ...outside].join(':') };
    write('package.json', '{ "private": true }');
    const allowGit =
      Number.parseInt(await run('npm', ['--version'], { cwd, env }), 10) >= 12
        ? ['--allow-git=root']
        : [];
    await run('npm', ['install', ...allowGit, ...specs(), '@types/node@20', 'axios'], { cwd, env });
  });

  it("runs the README's first example from ESM and from CommonJS", async () => {
    write('example.mjs', FIRST_EXAMPLE);
    write(
      'example.cjs',
      `(async () => {\n${FIRST_EXAMPLE.replace(/import (.*) from (.*);/g, 'const $1 = require($2);')}})();`,
    );
    for (const file of ['example.mjs', 'example.cjs']) {
      const flags = ['--no-experimental-require-module', '--test-reporter=tap'];
      const output = await run(node20, [...flags, file], { cwd });
      expect(output).toMatch(/^fetch failed ECONNRESET$/m);
      expect(output).toMatch(/^# pass 1\n# fail 0$/m);
    }
  });

  it('has types for .mts and .cts, with no DOM library', async () => {
    const names = [
      'core',
      'fetch',
      'node',
      'http2',
      'net',
      'undici',
      'axios',
      'got',
      'points',
      'testing',
      'config',
      'control',
      'server',
      'aws',
    ];
    const source = `${names.map((name) => `import * as ${name} from 'mishap/${name}';`).join('\n')}
      const chaos: core.Scenario = core.scenario([core.rule('/a', core.status(503))]);
      fetch.patchFetch(chaos)();
      // @ts-expect-error: the types are there, and not just any
      core.crash('no such kind');`;
    write('types.mts', source);
    write('types.cts', source);
    write(
      'tsconfig.json',
      JSON.stringify({
        compilerOptions: {
          strict: true,
          module: 'node16',
          lib: ['es2022'],
          types: ['node'],
          noEmit: true,
        },
        files: ['types.mts', 'types.cts'],
      }),
    );
    expect(await run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd })).toBe('');
  });

  it('bundles a Lambda handler, with the flag that the manual gives for the scoped packages', async () => {
    const [flag] = /--main-fields=[\w,]+/.exec(
      readFileSync(join(ROOT, 'docs/staging/platforms.md')),
    );
    write(
      'lambda.mjs',
      `import { chaosLambda } from 'mishap/aws';
      import { loadScenario } from 'mishap/config';
      loadScenario('{ "rules": [{ "match": "/", "effects": { "status": 418 } }] }')
        .then((chaos) => chaosLambda(chaos, () => {})({ httpMethod: 'GET', path: '/', requestContext: {} }))
        .then((result) => console.log(JSON.stringify(result.statusCode)));`,
    );
    const bundle = join(folders[0], 'lambda.cjs');
    const flags = ['--bundle', '--platform=node', `--outfile=${bundle}`];
    if (scope === '@mishap') flags.push(flag);
    await run(tool('esbuild'), ['lambda.mjs', ...flags], { cwd });
    expect(await run(node20, [bundle], { cwd: folders[0] })).toBe('418\n');
  });

  it('makes a certificate and talks to Redis, with libraries that are loaded only for that', async () => {
    const source = `const { startServer } = require('mishap/server');
      const { loadScenario } = require('mishap/config');
      console.warn = console.log;
      const redis = require('node:net').createServer((socket) =>
        socket.on('error', () => {}).on('data', (sent) =>
          socket.write('-ERR no scripts here\\r\\n'.repeat(sent.toString().match(/^\\*\\d+\\r$/gm)?.length ?? 0))));
      redis.unref().listen(0, '127.0.0.1', async () => {
        const chaos = await loadScenario('redis://127.0.0.1:' + redis.address().port);
        const server = await startServer(chaos, { tls: 'self-signed' });
        console.log(server.certificate);
        await server.close();
      });`;
    write('libraries.cjs', source);
    const output = await run(node20, ['libraries.cjs'], { cwd });
    expect(output).toMatch(/no scripts here.*BEGIN CERTIFICATE/s);
  });

  it('has the mishap command', async () => {
    const mishap = (...args) => run(join(cwd, 'node_modules/.bin/mishap'), args, { cwd, env });
    expect(await mishap('init')).toContain('mishap.yaml');
    const app = "fetch('http://127.0.0.1:8/a').then((reply) => console.log(reply.status))";
    expect(
      await mishap(
        'run',
        '--control',
        '--scenario',
        'rules: [{ match: /a, effects: [{ status: 418 }] }]',
        '--',
        'node',
        '-e',
        app,
      ),
    ).toBe('418\n');
  });
});
