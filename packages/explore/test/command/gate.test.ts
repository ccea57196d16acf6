import { existsSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import Ajv from 'ajv-draft-04';
import { describe, expect, it } from 'vitest';
import { mishap, TESTS } from '../../../../tests/support/processes.ts';
import { node, project, verdicts } from '../../../../tests/support/project.ts';

const crashing = (path) =>
  `require('node:http').get(process.env.API + '${path}', (res) => res.resume());`;
const PAYING = `const pay = () => fetch(process.env.API + '/pay', { method: 'POST' }); pay().catch(pay);`;
const RESET = ['--faults', 'reset', '--depth', '1'];
const LOST = ['--faults', 'lost-response', '--depth', '1'];
const APP = node('app.cjs');
/** The tests may be running under GitHub Actions themselves. */
const PLAIN = { GITHUB_ACTIONS: '' };

const command = ({ folder }, ...args) =>
  mishap(['explore', ...args], { cwd: folder, env: PLAIN }).done;

describe('--baseline', { timeout: 120_000 }, () => {
  const BASELINE = ['--baseline', 'known.json'];

  it('fails only on a new finding, although lines have moved, and names one that is gone', async () => {
    const made = await project({ 'app.cjs': crashing('/a') });
    const { explore, write, read } = made;
    expect((await explore([...RESET, ...BASELINE, '--update-baseline'], APP)).code).toBe(0);
    expect(read('known.json')).toMatch(
      /^\{\n {2}"version": 1,\n {2}"accepted": \[\n {4}\{"file":"app.cjs","verdict":"crashed","call":"GET 127.0.0.1\/a","id":"\w{12}"\}\n {2}\]\n\}\n$/,
    );

    // Another project has another folder and another port.
    const moved = await project({
      'app.cjs': `// more\n\n  ${crashing('/a')}`,
      'known.json': `\ufeff${read('known.json')}`,
    });
    expect(await moved.explore([...RESET, ...BASELINE], APP)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('No new findings, 1 known'),
    });

    write('app.cjs', `${crashing('/b')}\n${crashing('/a')}`);
    const { code, findings } = await explore([...RESET, ...BASELINE], APP);
    expect([code, findings.map(({ known, call }) => [call.path, known])]).toEqual([
      1,
      [
        ['/b', undefined],
        ['/a', true],
      ],
    ]);

    // An update that tries only some of the calls keeps what it has not tried.
    await explore([...RESET, ...BASELINE, '--update-baseline', '--match', '/b'], APP);
    expect(JSON.parse(read('known.json')).accepted).toHaveLength(2);

    write(
      'app.cjs',
      `fetch(process.env.API, { signal: AbortSignal.timeout(1000) }).catch(() => {});`,
    );
    expect(await explore(BASELINE, APP)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Gone: crashed in app.cjs'),
    });
  });

  it.for([
    [undefined, /known.json does not exist. Write it with --update-baseline/],
    ['{"version": 1,', /known.json is no JSON/],
    ['<<<<<<< HEAD\n{}', /has a merge conflict/],
    ['{"version": 2, "accepted": []}', /has version 2.*Upgrade Mishap/],
    ['{"version": 1, "findings": []}', /has no list of "accepted"/],
    ['{"version": 1, "accepted": [{"id": "x"}]}', /entry 1 .* has the id "x"/],
  ])('refuses %j before any run', async ([text, message]) => {
    const { explore, requests } = await project({
      'app.cjs': crashing('/a'),
      ...(text && { 'known.json': text }),
    });
    expect(await explore(BASELINE, APP)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(requests).toEqual([]);
  });
});

describe('a warning', { timeout: 120_000 }, () => {
  it('is a finding under --fail-on', async () => {
    const { explore } = await project({ 'app.cjs': PAYING });
    expect(
      await explore([...LOST, '--max-runs', '1', '--fail-on', 'no-timeout,repeated'], APP),
    ).toMatchObject({
      code: 1,
      findings: [{ verdict: 'repeated' }],
      warnings: [],
      stderr: expect.stringContaining('found repeated at app.cjs:1'),
    });
  });

  it('replays with 1 until it is mended', async () => {
    const { explore, write } = await project({ 'app.cjs': PAYING });
    const { code, warnings } = await explore([...LOST, '--max-runs', '1'], APP);
    const replay = ['--replay', warnings[0].replay];
    expect([code, (await explore(replay, APP)).code]).toEqual([0, 1]);
    write('app.cjs', PAYING.replace("'POST'", "'POST', headers: { 'idempotency-key': 'a' }"));
    expect((await explore(replay, APP)).code).toBe(0);
  });
});

it("reports in SARIF and to GitHub from the repository's root, with a test's name as text", {
  timeout: 120_000,
}, async () => {
  const name = '<b>[a](b) {0} | 5% ##[error]\n::error::x';
  const { folder, env, read } = await project({
    'my app/client,1.cjs': `exports.get = () => new Promise((resolve) => fetch(process.env.API).then(resolve, () => {}));`,
    'my app/a.test.cjs': `require('node:test').it(${JSON.stringify(name)}, () => require('./client,1.cjs').get());`,
  });
  mkdirSync(join(folder, '.git'));
  const { stdout } = await mishap(
    ['explore', ...RESET, '--sarif', '../out.sarif', '--', ...node('--test')],
    {
      cwd: join(folder, 'my app'),
      env: { ...env, GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: join(folder, 'summary.md') },
    },
  ).done;

  const sarif = JSON.parse(read('out.sarif'));
  const schema = createRequire(import.meta.url)(
    '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  );
  const check = new Ajv({ strict: false, unicodeRegExp: false, validateFormats: false }).compile(
    schema,
  );
  expect(check(sarif) || check.errors).toBe(true);
  const [result] = sarif.runs[0].results;
  expect(result.locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'my%20app/client%2C1.cjs' },
    region: { startLine: 1 },
  });
  expect(result.message.text).toContain('\\[a\\](b) {{0}}');

  const commands = stdout
    .replace(/^::stop-commands::(\S+)$.*^::\1::\n/ms, '')
    .trimEnd()
    .split('\n');
  expect(commands).toEqual([
    expect.stringMatching(
      /^::error file=my app\/client%2C1.cjs,line=1,col=\d+,title=Mishap%3A abandoned::.*5%25/,
    ),
  ]);
  const row = read('summary.md').trimEnd().split('\n').at(-1);
  expect(row.replace(/<\/?code>/g, '')).toMatch(/^\| abandoned( \| [^|<>[\]]+){4} \|$/);
});

describe('--shard and --merge', { timeout: 120_000 }, () => {
  it('give what one exploration does', async () => {
    const made = await project({ 'app.cjs': ['/a', '/b', '/c'].map(crashing).join('\n') });
    const whole = await made.explore(RESET, APP);
    const files = [];
    for (const index of [1, 2, 3, 4]) {
      const { code, counts } = await made.explore([...RESET, '--shard', `${index}/4`], APP);
      expect([code, counts.tried]).toEqual(index < 4 ? [1, 1] : [0, 0]);
      files.push(`${index}.json`);
      made.write(`${index}.json`, made.read('results.json'));
    }
    const { code, stdout } = await command(
      made,
      '--merge',
      ...files,
      '--json',
      'all.json',
      '--report',
      'all.html',
    );
    const all = JSON.parse(made.read('all.json'));
    expect([code, all.findings.map(({ id }) => id)]).toEqual([
      1,
      whole.findings.map(({ id }) => id),
    ]);
    expect(stdout).toContain('3 findings, 0 warnings. Tried 3 faults on 3 calls');
    expect(made.read('all.html')).toContain(all.findings[2].id);

    expect(
      (await command(made, '--merge', ...files, '--baseline', 'known.json', '--update-baseline'))
        .code,
    ).toBe(0);
    expect((await command(made, '--merge', ...files, '--baseline', 'known.json')).code).toBe(0);
    expect(await command(made, '--merge', ...files.slice(1))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('shard 1/4 is missing'),
    });
    expect((await command(made, '--merge', ...files, '1.json')).stderr).toContain('both shard 1/4');
  });

  it('opens the JSON of the first release', async () => {
    const made = await project({});
    const { code } = await command(
      made,
      '--merge',
      join(TESTS, 'repository/fixtures/explore-v1.json'),
      '--json',
      'all.json',
    );
    expect([code, JSON.parse(made.read('all.json')).findings[0].id]).toEqual([
      1,
      expect.stringMatching(/^\w{12}$/),
    ]);
  });

  it.for([
    [['--shard', '0/2', '--', 'true'], 'I from 1 to N'],
    [['--shard', '3/2', '--', 'true'], 'I from 1 to N'],
    [
      ['--shard', '1/2', '--baseline', 'a', '--update-baseline', '--', 'true'],
      'would drop the findings',
    ],
    [['--update-baseline', '--', 'true'], 'needs --baseline'],
    [['--fail-on', 'repeat', '--', 'true'], '"repeat" is not one of'],
    [['--serve', 'true', '--jobs', '2', '--', 'true'], 'takes no --jobs'],
    [['--merge', 'a.json', '--jobs', '2'], 'leave out --jobs'],
    [['--merge', 'other.json'], 'is not the whole result'],
    [[], 'name the command'],
  ])('refuses %j', async ([args, message]) => {
    const made = await project({ 'other.json': '{"version":1,"findings":[]}' });
    expect(await command(made, ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('runs go side by side', { timeout: 120_000 }, () => {
  /** Under a fault, each run waits for another to be there too, for two seconds at most. */
  const meeting = (url) => `const fs = require('node:fs');
    const meet = () => {
      fs.mkdirSync('here', { recursive: true });
      fs.writeFileSync('here/' + process.pid, '');
      const wait = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
      for (let i = 0; i < 200 && !fs.existsSync('met'); i++) fs.readdirSync('here').length > 1 ? fs.writeFileSync('met', '') : wait(10);
      fs.rmSync('here/' + process.pid);
    };
    const server = require('node:http').createServer((_, res) => res.end('a')).listen(0, '127.0.0.1', () =>
      fetch(${url}).then((reply) => reply.text()).catch(meet).finally(() => server.close().closeAllConnections()));`;

  it.for([
    ['not by default, if they share a server', 'process.env.API', [], false],
    ['with --jobs', 'process.env.API', ['--jobs', '2'], true],
    ['by default, if each has its own', `'http://127.0.0.1:' + server.address().port`, [], true],
  ])('%s', async ([, url, flags, met]) => {
    const { explore, folder } = await project({ 'app.cjs': meeting(url) });
    const results = await explore(['--faults', 'reset,truncated', ...flags], APP);
    expect([verdicts(results), existsSync(join(folder, 'met'))]).toEqual([
      [],
      met && (flags.length > 0 || availableParallelism() > 1),
    ]);
  });
});
