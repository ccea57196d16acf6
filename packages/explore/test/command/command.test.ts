import { execFile } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { eventually, mishap, TESTS } from '../../../../tests/support/processes.ts';
import { JEST, node, project, VITEST, verdicts } from '../../../../tests/support/project.ts';

const get = (path) => `fetch(process.env.API + ${path}).then((reply) => reply.text())`;
const CRASHES = `require('node:http').get(process.env.API + '/a', (res) => res.resume());`;
/** How many times the program has run. */
const RUN = `const fs = require('node:fs'); fs.appendFileSync('runs', 'x'); const run = fs.readFileSync('runs').length;`;
const RESET = ['--faults', 'reset'];

const exploring = async (code, flags = RESET, env = {}) =>
  (await project({ 'app.cjs': code })).explore(flags, node('app.cjs'), env);

describe('a command that cannot be explored gives 2', { timeout: 60_000 }, () => {
  it.for([
    [
      'fails',
      `console.log('no config'); process.exit(3);`,
      /exited with 3 without faults.*no config/s,
    ],
    ['makes no call', '', /made no call.*saw no HTTP request/],
    [
      'fails only under Mishap',
      `${get("'/a'")}; process.exitCode = process.env.MISHAP_CHANNEL ? 4 : 0;`,
      /passes by itself, but exited with 4 under Mishap.*Mishap is the cause/,
    ],
    [
      'passes only once',
      `${RUN} ${get("'/a'")}; process.exitCode = run - 1;`,
      /unsteady.*passed once/,
    ],
    [
      'makes other calls',
      `${RUN} for (let i = 0; i < run; i++) ${get("'/a'")};`,
      /unsteady.*GET 127.0.0.1\/a.*--allow-unsteady/s,
    ],
    ['never ends', `setInterval(() => {}, 100);`, /did not end within 2 s/, ['--timeout', '2s']],
    ['is in production', get("'/a'"), /--allow-production/, [], { NODE_ENV: 'production' }],
    ['has no call that matches', get("'/a'"), /--match takes none of them/, ['--match', '/b']],
  ])('one that %s', async ([, code, message, flags, env]) => {
    expect(await exploring(code, flags, env)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });

  it.for([
    [['--faults', 'reset,oops', '--', 'node'], '"oops" is not one of truncated, 503'],
    [['--match', 'users', '--', 'node'], '"users"'],
    [['--allow-remote', 'https://a.test', '--', 'node'], 'no scheme, port or wildcard'],
    [['--replay', 'mishap1.abc', '--', 'node'], 'is not a whole replay token'],
    [['--json', '/no/such/folder.json', '--', 'node'], 'cannot write /no/such/folder.json'],
    [['--operation', 'missing.mjs', '--', 'node'], 'cannot load --operation missing.mjs'],
    [['--', 'no-such-program'], 'cannot run "no-such-program" (ENOENT)'],
    [['--', 'true'], 'It started no Node process'],
  ])('%j', async ([args, message]) => {
    expect(await mishap(['explore', ...args]).done).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('a host that is not loopback', { timeout: 60_000 }, () => {
  // The name leads to the test's own server.
  const remote = `const lookup = (_, __, done) => done(null, [{ address: '127.0.0.1', family: 4 }]);
    const { port } = new URL(process.env.API);
    const remote = () => require('node:http').get({ host: 'shop.test', port, path: '/remote', lookup }, (res) => res.resume()).on('error', () => {});`;

  it('is refused after one run, even if its calls are not matched, until it is allowed', async () => {
    const { explore, requests } = await project({
      'app.cjs': `${remote} remote(); ${get("'/a'")};`,
    });
    const refused = await explore(['--match', '/a'], node('app.cjs'));
    expect(refused).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--allow-remote shop.test'),
    });
    expect(requests.sort()).toEqual(['GET /a', 'GET /remote']);
    const allowed = await explore([...RESET, '--allow-remote', 'SHOP.test'], node('app.cjs'));
    expect(allowed).toMatchObject({ code: 0, counts: { tried: 2 } });
  });

  it('is refused for a database too', async () => {
    const database = `require('node:net').connect({ host: 'db.test', port, lookup }).end();`;
    expect((await exploring(`${remote} ${database} ${get("'/a'")};`)).stderr).toContain(
      '--allow-remote db.test',
    );
  });

  it('is not reached by a fallback that only a fault brings about', async () => {
    const { explore, requests } = await project({
      'app.cjs': `${remote} ${get("'/a'")}.catch(remote);`,
    });
    expect(await explore(RESET, node('app.cjs'))).toMatchObject({
      code: 0,
      refusedHosts: ['shop.test'],
    });
    expect(requests).not.toContain('GET /remote');
  });
});

describe('calls', { timeout: 120_000 }, () => {
  const rows = ({ grid }) => grid.map(({ call, alike }) => `${call} ×${alike}`);

  it('are grouped, and named without what differs from run to run', async () => {
    const results = await exploring(`(async () => {
      for (let i = 0; i < 20; i++) await ${get("'/items/' + i")};
      await ${get("'/jobs/' + Math.random() + '/log?token=s3cret&since=' + Date.now()")};
    })();`);
    expect(rows(results)).toEqual([
      'GET 127.0.0.1/items/:id ×20',
      'GET 127.0.0.1/jobs/:id/log?since&token ×1',
    ]);
    expect(results.counts).toMatchObject({ tried: 2, failedCleanly: 2, notFired: 0, runs: 4 });
    expect(JSON.stringify(results)).not.toContain('s3cret');
  });

  it('are called alike only if they are', async () => {
    const { explore } = await project({
      'app.cjs': `(async () => { for (const path of ['/a', '/b']) await ${get('path')}; })();`,
    });
    const all = await explore(['--faults', 'hang'], node('app.cjs'));
    const one = await explore(['--replay', all.warnings[0].replay], node('app.cjs'));
    expect(all.stdout).toContain('on 1 of 2 calls (the rest are alike) in');
    expect(one.stdout).toContain('on 1 of 2 calls in');
  });

  it('are not alike if their callers are not, even across an await', async () => {
    const results =
      await exploring(`const helper = async (path) => { await null; return ${get('path')}; };
      const careful = () => helper('/a').catch(() => {});
      const careless = () => new Promise((resolve) => helper('/b').then(resolve, () => {}));
      careful().then(careless).then(() => console.log('done'));`);
    expect([rows(results), verdicts(results)]).toEqual([
      ['GET 127.0.0.1/a ×1', 'GET 127.0.0.1/b ×1'],
      ['abandoned /b'],
    ]);
  });

  it('get a spread of faults under --max-runs, and the headline says that it is a sample', async () => {
    const calls = ['a', 'b', 'c', 'd'].map((name) => `${get(`'/${name}'`)};`).join('\n');
    const { grid, stdout } = await exploring(calls, ['--max-runs', '4']);
    expect(grid.map(({ outcomes }) => outcomes.map(({ fault }) => fault))).toEqual([
      ['truncated'],
      ['503'],
      ['reset'],
      ['429'],
    ]);
    expect(stdout).toMatch(
      /^No findings, \d warnings? in a sample of 4 out of at least 24 faults\./m,
    );
  });

  it('on which no fault fires are not called free of findings', async () => {
    const { code, stdout } = await exploring(`${RUN} if (run < 3) ${get("'/a'")};`);
    expect([code, stdout]).toEqual([
      2,
      expect.stringMatching(/^No fault fired, so nothing was learned\./m),
    ]);
  });

  it('are counted across processes', async () => {
    const { explore } = await project({
      'first.cjs': `${get("'/a'")}.catch(() => {});`,
      'second.cjs': CRASHES,
    });
    const { findings } = await explore(RESET, [
      'sh',
      '-c',
      '"$0" first.cjs && "$0" second.cjs',
      process.execPath,
    ]);
    expect(findings).toMatchObject([
      { verdict: 'crashed', call: { occurrence: 2 }, calledFrom: 'second.cjs:1:22' },
    ]);
  });

  it('are told apart by operation, which the user can name and mark as safe', async () => {
    const { explore } = await project({
      'name.mjs': `export default async (call) => /^[A-Z]\\w+$/.exec(await call.text())?.[0];`,
      'app.cjs': `(async () => {
        const headers = { 'content-type': 'application/json' };
        for (const body of ['{"query":"query Cart { a }"}', '{"query":"mutation Pay { a }"}', 'Touch', 'Ship']) {
          const send = () => fetch(process.env.API + '/rpc', { method: 'POST', headers, body });
          await send().catch(send);
        }
      })();`,
    });
    const flags = [
      '--faults',
      'lost-response',
      '--operation',
      'name.mjs',
      '--safe-to-repeat',
      'Touch',
      '--max-runs',
      '4',
    ];
    const results = await explore(flags, node('app.cjs'));
    expect(results.grid.map(({ call, outcomes }) => [call, outcomes[0].outcome])).toEqual([
      ['POST 127.0.0.1/rpc (query Cart)', 'coped'],
      ['POST 127.0.0.1/rpc (mutation Pay)', 'repeated'],
      ['POST 127.0.0.1/rpc (Touch)', 'coped'],
      ['POST 127.0.0.1/rpc (Ship)', 'repeated'],
    ]);
    expect(results).toMatchObject({
      complete: false,
      stderr: expect.stringContaining('stopped at --max-runs'),
    });
  });

  it('that both runs made are explored with --allow-unsteady', async () => {
    const code = `${RUN} ${get("'/a'")}; if (run === 2) ${get("'/b/c'")};`;
    expect(rows(await exploring(code, [...RESET, '--allow-unsteady']))).toEqual([
      'GET 127.0.0.1/a ×1',
    ]);
  });
});

describe('a finding', { timeout: 120_000 }, () => {
  it('is one block for all its faults, with a command that replays it until it is mended', async () => {
    const { explore, folder, env, write } = await project({
      "it's.cjs": `${CRASHES} console.log('printed');`,
    });
    const results = await explore(
      ['--faults', 'reset,503'],
      ['node', "it's.cjs", '--api-key=s3cret', 'Authorization: s3cret'],
    );
    const [{ replay }] = results.findings;
    expect(results.stdout.replace(replay, 'TOKEN').replace(/\d+ s:/, 'N s:')).toBe(
      [
        "crashed: An 'error' event had no listener, which ends the process.",
        '  error       Error: read ECONNRESET',
        '  fault       reset: the connection is reset before the server gets the request',
        '  call        GET 127.0.0.1/a',
        "  your line   it's.cjs:1:22",
        "  at fault    it's.cjs:1:22",
        "  replay      mishap explore --replay TOKEN -- node 'it'\\''s.cjs' --api-key=s3cret 'Authorization: s3cret'",
        '',
        'Reached 1 call.',
        '1 finding, 0 warnings. Tried 2 faults on 1 call in N s: 1 coped, 0 failed cleanly, 0 not fired, 1 with a finding or a warning.',
        '',
      ].join('\n'),
    );
    expect(results).toMatchObject({ version: 1, code: 1, complete: true });
    expect(JSON.stringify(results.findings) + results.command).not.toContain('s3cret');

    symlinkSync(join(TESTS, '../dist/cli/src/bin.mjs'), join(folder, 'bin.mjs'));
    const line = /replay +mishap (.*)/.exec(results.stdout)[1];
    const shell = () =>
      promisify(execFile)('sh', ['-c', `node bin.mjs ${line}`], {
        cwd: folder,
        env: { ...process.env, ...env },
      }).catch((error) => error);
    expect(await shell()).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('crashed'),
      stderr: expect.stringContaining('printed'),
    });
    write("it's.cjs", `${get("'/a'")}.catch(() => {});`);
    expect((await shell()).stdout).toContain('No findings');
    write("it's.cjs", get("'/b'"));
    expect(await shell()).toMatchObject({ code: 2, stderr: expect.stringContaining('outdated') });
  });

  it('is not blamed on a fault if it happens without one too', async () => {
    const leaks = `${RUN} ${get("'/a'")}.catch(() => {});
      if (run > 2) setTimeout(() => new (require('node:events'))().emit('error', new Error('full')), 300);`;
    const results = await exploring(leaks, ['--faults', 'reset,429']);
    expect([results.code, verdicts(results), results.counts.tried]).toEqual([
      2,
      ['leaked-state /a'],
      1,
    ]);
  });

  it('is printed at Ctrl-C, which ends the children', async () => {
    const { start, folder, read } = await project({
      'app.cjs': `require('node:http').get(process.env.API + '/a', (res) => {
        if (res.resume().statusCode !== 429) return;
        process.on('SIGTERM', () => {});
        const child = require('node:child_process').spawn(process.execPath, ['-e', 'for (;;);'], { detached: true });
        setTimeout(() => require('node:fs').writeFileSync('pids', process.pid + ' ' + child.pid), 500);
      });`,
    });
    const { child, done } = start(['--faults', 'reset,429'], node('app.cjs'));
    await eventually(() => existsSync(join(folder, 'pids')) && read('pids')).toMatch(/\d \d/);
    child.kill('SIGINT');
    expect(await done).toMatchObject({
      code: 130,
      stdout: expect.stringMatching(/^crashed.*1 finding/s),
      stderr: expect.stringContaining('interrupted'),
    });
    for (const pid of read('pids').split(' ')) {
      const state = () =>
        promisify(execFile)('cat', [`/proc/${pid}/stat`]).then(
          ({ stdout }) => stdout,
          () => ') Z ',
        );
      await eventually(state).toMatch(/\) Z /);
    }
  });
});

describe.for([
  ['node --test', 'node --test', `const { it, before: beforeAll } = require('node:test');`],
  ['vitest', `node ${VITEST} --globals --testNamePattern "." tests`, ''],
  ['jest', `node ${JEST} -t "." tests`, ''],
])('through npm test, %s', { timeout: 300_000 }, ([, script, head]) => {
  const suite = (body) =>
    `${head} const note = (name) => require('node:fs').appendFileSync('ran', name + '\\n'); ${body}`;
  const npmTest = async (files, flags = []) => {
    const made = await project({
      'package.json': JSON.stringify({ scripts: { test: script } }),
      ...files,
    });
    const results = await made.explore([...RESET, ...flags], ['npm', 'test']);
    return {
      ...results,
      ran: (name) =>
        made
          .read('ran')
          .split('\n')
          .filter((line) => line === name).length,
    };
  };

  it('reruns only the test that made the call, or its file if it needs the tests before it', async () => {
    const files = {
      'tests/a.test.js': suite(`
        it('calls [a]', async () => { note('caller'); await ${get("'/a'")}; });
        it('calls [a] not', () => note('neighbour'));`),
      'tests/b.test.js': suite(`
        let path;
        it('prepares', () => { note('first'); path = '/b'; });
        it('depends', async () => { await ${get('path.trim()')}; });`),
      'tests/c.test.js': suite(`it('calls [a]', () => note('stranger'));`),
    };
    // Two cases would share one run.
    for (const [path, runs] of [
      ['/a', [4, 2, 2, 2]],
      ['/b', [2, 2, 2, 4]],
    ]) {
      const results = await npmTest(files, ['--match', path]);
      expect(results.counts, results.stderr).toMatchObject({ tried: 1, failedCleanly: 1 });
      expect(['caller', 'neighbour', 'stranger', 'first'].map(results.ran)).toEqual(runs);
    }
  });

  it('explores the calls of a hook and of a child, and blames no code for what a test waits for', async () => {
    const results = await npmTest({
      'child.cjs': CRASHES,
      'tests/a.test.js': suite(`
        beforeAll(() => ${get("'/hook'")});
        it('passes', () => {});`),
      'tests/b.test.js': suite(`
        it('spawns', () => void require('node:child_process').execFileSync(process.execPath, ['child.cjs']));
        it('waits for its server', async () => {
          const server = require('node:http').createServer((req, res) => res.end());
          await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
          const arrival = new Promise((resolve) => server.on('request', resolve));
          const sent = fetch('http://127.0.0.1:' + server.address().port + '/own').catch(() => {});
          await arrival;
          await sent;
          server.close();
        });`),
    });
    expect(
      results.grid?.map(({ test, outcomes }) => [test, outcomes[0].outcome]),
      results.stderr,
    ).toEqual([
      ['tests/a.test.js', 'failed-cleanly'],
      ['tests/b.test.js > spawns', 'crashed'],
      ['tests/b.test.js > waits for its server', 'unfinished'],
    ]);
  });
});

it('a test that compares promises passes as it does by itself', { timeout: 120_000 }, async () => {
  const { explore } = await project({
    'a.test.js': `it('compares', async () => { expect(Promise.resolve(1)).toEqual(Promise.resolve(1)); await ${get("'/a'")}; });`,
  });
  expect(await explore(RESET, node(VITEST, 'run', '--globals'))).toMatchObject({
    code: 0,
    counts: { tried: 1 },
  });
});

it('a server that is idle after its fault is waited for', { timeout: 120_000 }, async () => {
  const { explore } = await project({
    'server.cjs': `const server = require('node:http').createServer((_, res) => { res.end(); server.close(); });
      ${get("'/a'")}.catch(() => {}).then(() => server.listen('server.sock'));`,
  });
  const script =
    '"$0" server.cjs & while ! [ -S server.sock ]; do sleep 0.1; done; sleep 3; curl -s --unix-socket server.sock http://server/; wait';
  expect(await explore(RESET, ['sh', '-c', script, process.execPath])).toMatchObject({
    code: 0,
    warnings: [],
    counts: { coped: 1 },
  });
});

it("does not trip over a test's fake timers", { timeout: 120_000 }, async () => {
  const { explore } = await project({
    'a.test.js': `it('fakes', async () => { vi.useFakeTimers({ toFake: ['Date', 'performance', 'setTimeout'] }); await ${get("'/a'")}.catch(() => {}); });`,
  });
  expect((await explore(RESET, node(VITEST, 'run', '--globals'))).counts).toMatchObject({
    tried: 1,
    coped: 1,
  });
});
