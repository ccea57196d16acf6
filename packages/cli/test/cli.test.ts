import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  controlAt,
  eventually,
  mishap,
  scratch,
  start,
  TESTS,
} from '../../../tests/support/processes.ts';
import { useOrigin } from '../../../tests/support/use-origin.ts';

const origin = useOrigin();
const node = (script) => ['--', process.execPath, '-e', script];
const FAIL = 'seed: 5\nrules: [{ name: all, match: /ok/**, effects: [{ status: 503 }] }]';

describe('mishap run', () => {
  const clients = join(TESTS, 'apps/every-client.mjs');
  const COUNT = 11;

  it('reaches every client, in ESM, CJS and a child process, and leaves stdout alone', async () => {
    const { url, seen } = origin.at('ok');
    const { code, stdout, stderr } = await mishap([
      'run',
      '--scenario',
      FAIL,
      '--',
      process.execPath,
      clients,
      url,
    ]).done;
    expect([code, JSON.parse(stdout), seen()]).toEqual([0, Array(COUNT).fill(503), []]);
    expect(stderr).toBe(
      `mishap: ${COUNT} faults in ${COUNT} matched calls, seed 5\n  all: ${COUNT} of ${COUNT}\n`,
    );
  });

  it('judges each request that it lets through once', async () => {
    const { url, seen } = origin.at('ok');
    const { stdout, stderr } = await mishap([
      'run',
      '-s',
      FAIL.replace('status: 503', 'latency: 1'),
      '--seed',
      '9',
      process.execPath,
      clients,
      url,
    ]).done;
    expect([JSON.parse(stdout), seen().length]).toEqual([Array(COUNT).fill(200), COUNT]);
    expect(stderr).toContain(`in ${COUNT} matched calls, seed 9`);
  });

  it('node --import mishap/register does the same', async () => {
    const env = { MISHAP_SCENARIO: FAIL, NODE_OPTIONS: '--import mishap/register' };
    const { stdout, stderr } = await start(process.execPath, [clients, origin.at('ok').url], {
      env,
    }).done;
    expect([JSON.parse(stdout), stderr]).toEqual([
      Array(COUNT).fill(503),
      expect.stringContaining('seed 5'),
    ]);
  });

  it("an app's own global dispatcher keeps its retries and its timeouts", async () => {
    const scenario =
      'rules: [{ match: /ok/**, effects: [{ sequence: [{ status: 503 }, { latency: 0 }, hang] }] }]';
    const script = `const u = require('undici'), url = '${origin.at('ok').url}';
      u.setGlobalDispatcher(new u.Agent({ headersTimeout: 1500 }).compose(u.interceptors.retry({ minTimeout: 1 })));
      fetch(url).then((r) => console.log(r.status)).then(() => u.request(url)).catch((e) => console.log(e.code));`;
    expect((await mishap(['run', '-s', scenario, ...node(script)]).done).stdout).toBe(
      '200\nUND_ERR_HEADERS_TIMEOUT\n',
    );
  });

  it('passes on the exit code, and counts calls up to a process.exit', async () => {
    const script = `fetch('${origin.at('ok').url}').then(() => process.exit(7))`;
    expect(await mishap(['run', '-s', FAIL, ...node(script)]).done).toMatchObject({
      code: 7,
      stderr: expect.stringContaining('1 fault'),
    });
    expect((await mishap(['run', '-s', FAIL, '--', 'no-such-program']).done).code).toBe(127);
  });

  it.for([
    ['handles', "process.on('SIGTERM', () => process.exit(3));", { code: 3 }],
    ['dies of', '', { signal: 'SIGTERM' }],
  ])('passes on a signal that the app %s', async ([, handler, ending]) => {
    const run = mishap([
      'run',
      '-s',
      FAIL,
      ...node(`${handler} setInterval(() => {}, 1e3); console.log('ready')`),
    ]);
    await run.printed(/ready/);
    run.child.kill('SIGTERM');
    expect(await run.done).toMatchObject({ ...ending, stderr: expect.stringContaining('seed 5') });
  });

  it('counts a call that hangs until a signal ends the app', async () => {
    const script = `fetch('${origin.at('ok').url}')`;
    const run = mishap([
      'run',
      '-s',
      FAIL.replace('{ status: 503 }', 'hang'),
      '--control',
      ...node(script),
    ]);
    const api = controlAt((await run.printed(/http:\S+/))[0]);
    await eventually(() => api('GET', '/api/state')).toMatchObject({ rules: [{ injected: 1 }] });
    run.child.kill('SIGTERM');
    expect((await run.done).stderr).toContain('1 fault in 1 matched call');
  });

  it('holds the production guard unless it is told not to', async () => {
    const script = node(`fetch('${origin.at('ok').url}').then((r) => console.log(r.status))`);
    const env = { NODE_ENV: 'production' };
    expect(await mishap(['run', '-s', FAIL, ...script], { env }).done).toMatchObject({
      stdout: '200\n',
      stderr: expect.stringContaining('inert'),
    });
    expect(
      (await mishap(['run', '-s', FAIL, '--allow-production', ...script], { env }).done).stdout,
    ).toBe('503\n');
  });

  it("takes effects of the user's from a module", async () => {
    const effects = scratch().write(
      'effects.cjs',
      'module.exports = { mine: (status) => () => new Response(null, { status }) }',
    );
    const script = node(`fetch('${origin.at('ok').url}').then((r) => console.log(r.status))`);
    expect(
      (
        await mishap([
          'run',
          '-s',
          FAIL.replace('status: 503', 'mine: 418'),
          '--effects',
          effects,
          ...script,
        ]).done
      ).stdout,
    ).toBe('418\n');
  });

  it('lets the control API steer the app', async () => {
    const loop = `process.stdin.on('data', () => fetch('${origin.at('ok').url}').then((r) => console.log(r.status)))`;
    const run = mishap(['run', '-s', FAIL, '--control', ...node(loop)]);
    const api = controlAt((await run.printed(/http:\S+/))[0]);
    const status = () => run.child.stdin.write('\n') && run.output.stdout.slice(-4, -1);
    await eventually(status).toBe('503');
    await api('PUT', '/api/scenario', FAIL.replace('503', '429'));
    await eventually(status).toBe('429');
    expect((await api('POST', '/api/disable')).rules[0].injected).toBeGreaterThan(1);
    await eventually(status).toBe('200');
  });
});

describe('the other commands', () => {
  it('init writes a scenario that checks, and overwrites nothing', async () => {
    const { folder: cwd } = scratch();
    expect((await mishap(['init'], { cwd }).done).code).toBe(0);
    expect((await mishap(['check', 'mishap.yaml'], { cwd }).done).stdout).toContain(
      '2 rules, 0 warnings',
    );
    expect(JSON.parse(readFileSync(join(cwd, 'mishap.schema.json'))).properties).toHaveProperty(
      'rules',
    );
    expect(await mishap(['init'], { cwd }).done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('exists'),
    });
  });

  it('check gives the place of a mistake', async () => {
    const file = scratch().write('bad.yaml', 'rules:\n  - mach: /a');
    expect(await mishap(['check', file]).done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${file}:2:5: "mach" is unknown here; did you mean "match"?`),
    });
  });

  it('check ends although a module of effects holds a timer, and prints no password', async () => {
    const { write } = scratch();
    const effects = write('effects.mjs', 'setInterval(() => {}, 1000);');
    expect((await mishap(['check', write('s.yaml', FAIL), '--effects', effects]).done).code).toBe(
      0,
    );
    expect((await mishap(['check', 'redis://:SECRET@127.0.0.1']).done).stderr).toMatch(
      'redis://…@127.0.0.1',
    );
  });

  // Node's `process.exit` can wait for ever, and gives no `beforeExit`.
  it.for([
    ['succeeds', FAIL, 0],
    ['fails', 'rules: 7', 1],
  ])('a command that %s ends by itself, though nobody reads its output', async ([, text, code]) => {
    const { write } = scratch();
    const tell = write('tell.cjs', "process.once('beforeExit', () => console.error('drained'));");
    const env = { NODE_OPTIONS: `--require=${tell}` };
    const { child, done } = mishap(['check', write('s.yaml', text)], { env });
    child.stdout.destroy();
    expect(await done).toMatchObject({ code, stderr: expect.stringMatching(/drained\n$/) });
  });

  it('check warns of hidden rules, and of no others', async () => {
    const matches = [
      'GET /a/*',
      'GET /a/b',
      'GET /a/**',
      '/a/c',
      '{ method: get, path: /a/d/e, header: x }',
      '{ host: h, path: /b }',
      '/b',
      'https://h/c',
      '/c',
      '/**',
      '{ point: p }',
      'POST /z',
      'always',
      '{ label: l }',
    ];
    const file = scratch().write(
      's.yaml',
      `rules:\n${matches.map((match) => `  - { match: ${match}, effects: hang }\n`).join('')}`,
    );
    const { code, stderr } = await mishap(['check', file]).done;
    expect([
      code,
      [...stderr.matchAll(/:(\d+):5: warning.*line (\d+)/g)].map(
        (found) => `${found[1]} by ${found[2]}`,
      ),
    ]).toEqual([0, ['3 by 2', '6 by 4', '13 by 11', '14 by 11', '15 by 11']]);
  });

  it('explain says which rule wins and why others do not', async () => {
    const file = scratch().write(
      's.yaml',
      `rules:
  - { name: post, match: POST /a, effects: hang }
  - { name: tenant, match: { header: { x-tenant: acme } }, effects: [{ status: 503, probability: 10% }] }
  - { name: rest, match: /**, effects: crash }`,
    );
    const { stdout } = await mishap([
      'explain',
      file,
      'get',
      'https://a.test/a',
      '-H',
      'X-Tenant: acme',
    ]).done;
    expect(stdout).toMatch(
      /post: no match, it wants POST \/a\n2\. tenant: MATCHES\n3\. rest: matches too.*status: 503/s,
    );
  });

  it("panel writes its edits to a file, with the file's comments", async () => {
    const file = scratch().write('s.yaml', `# Mine.\n${FAIL}`);
    const api = controlAt((await mishap(['panel', file]).printed(/http:\S+/))[0]);
    await api('PATCH', '/api/rules/all', '{"probability":0.5}');
    expect(await api('POST', '/api/disable')).toMatchObject({ killed: true });
    expect(readFileSync(file, 'utf8')).toMatch(/^# Mine\..*probability: 0\.5.*enabled: false/s);
  });

  it.for([
    [[]],
    [['nonsense']],
    [['run', 'node']],
    [['run', '-s', FAIL]],
    [['run', '--seed', 'x', '-s', FAIL, 'node']],
    [['check']],
    [['explain', 'a.yaml', 'GET', 'a.test']],
    [['push', 'a.yaml', 'http://127.0.0.1']],
    [['proxy']],
    [['proxy', '--upstream', 'localhost:1']],
    [['serve', '--status', '503', '--probability', '10']],
    [['serve', '--status', '503', '--scenario', FAIL]],
  ])('mishap %j is misuse', async ([args]) => {
    expect(await mishap(args).done).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/error|Usage/),
    });
  });
});
