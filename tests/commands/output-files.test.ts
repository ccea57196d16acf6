import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { eventually, mishap, start, TESTS } from '../support/processes.ts';
import { findProgram } from '../support/programs.ts';
import { project } from '../support/project.ts';

const prlimit = findProgram(['prlimit'], 'It is in util-linux.');
const CALL = `require('node:http').get(process.env.API + '/a', (res) => res.resume());`;

async function folderWith(files) {
  const made = await project({ 'app.cjs': CALL, 'mishap.yaml': 'rules: []', ...files });
  const { folder: cwd, env, read } = made;
  const contents = () => Object.fromEntries(fs.readdirSync(cwd).map((name) => [name, read(name)]));
  return { ...made, cwd, contents, run: (line) => mishap(line.split(' '), { cwd, env }) };
}

it.for([
  ['run --report mishap.yaml -- node app.cjs', 'is an input'],
  ['run -s chaos.json --report link -- node app.cjs', 'is an input'],
  ['run --report ./data -- node app.cjs --in=data', 'is an input'],
  ['run --report --control -- node app.cjs', "must be a file's name"],
  ['run --report none/a.html -- node app.cjs', 'cannot write none/a.html'],
  ['explore --json s --report ./s -- node app.cjs', 'name the same file'],
  ['explore --json package.json -- npm test', 'is an input'],
  ['explore --report app.cjs -- npm test', 'is an input'],
  ['explore --report . -- node app.cjs', 'is a folder'],
  ['discover --json -- node app.cjs', "must be a file's name"],
  ['discover --json mishap.yaml -- node app.cjs', 'is an input'],
  ['serve --port 0 --tls-key data --tls-cert chaos.json --save-cert data', 'is an input'],
])('mishap %s is refused, and touches nothing', async ([line, message]) => {
  const { cwd, run, contents, requests } = await folderWith({
    'chaos.json': '{"rules":[]}',
    'package.json': '{}',
    data: '1',
  });
  fs.symlinkSync('chaos.json', join(cwd, 'link'));
  const before = contents();
  const { code, stderr } = await run(line).done;
  expect([code, stderr, contents(), requests]).toEqual([
    2,
    expect.stringContaining(message),
    before,
    [],
  ]);
});

describe('an earlier file stays whole, and no empty one is made', { timeout: 60_000 }, () => {
  const EXPLORE = 'explore --json old.json --report new.html -- node app.cjs';

  it('when explore refuses the command', async () => {
    const { run, contents } = await folderWith({ 'app.cjs': 'process.exit(1)', 'old.json': 'old' });
    const before = contents();
    expect([(await run(EXPLORE).done).code, contents()]).toEqual([2, before]);
  });

  it("at Ctrl-C in explore's first runs", async () => {
    const { run, contents, requests } = await folderWith({
      'app.cjs': `${CALL} setInterval(() => {}, 1000)`,
      'old.json': 'old',
    });
    const before = contents();
    const { child, done } = run(EXPLORE);
    await eventually(() => requests).toHaveLength(1);
    child.kill('SIGINT');
    expect(await done).toMatchObject({
      code: 130,
      stdout: '',
      stderr: expect.stringContaining('no file was written'),
    });
    expect(contents()).toEqual(before);
  });

  it.skipIf(!prlimit)('when there is no room for the new one', async () => {
    const { cwd, env, contents } = await folderWith({ 'old.html': 'old' });
    const before = contents();
    const words = [
      join(TESTS, '../dist/cli/src/bin.mjs'),
      'run',
      '--report',
      'old.html',
      '--',
      'node',
      'app.cjs',
    ];
    const { stderr } = await start(prlimit, ['--fsize=1000', process.execPath, ...words], {
      cwd,
      env,
    }).done;
    expect([stderr, contents()]).toEqual([
      expect.stringContaining('cannot write old.html'),
      before,
    ]);
  });
});

it('the report is written although Ctrl-C comes again and again', async () => {
  const { run, read } = await folderWith({
    'app.cjs': `console.log('ready'); process.stdin.resume()`,
  });
  const { child, printed, done } = run('run --report out.html -- node app.cjs');
  await printed(/ready/);
  const pressing = setInterval(() => child.kill('SIGINT'), 1);
  onTestFinished(() => clearInterval(pressing));
  await done;
  expect(read('out.html')).toMatch(/<\/html>\n$/);
});

it('a file that is replaced keeps its mode and the links to it, and a stream is written to', async () => {
  const { cwd, run, read } = await folderWith({ 'real.json': 'old' });
  fs.chmodSync(join(cwd, 'real.json'), 0o600);
  fs.symlinkSync('real.json', join(cwd, 'link.json'));
  await run('discover --json link.json -- node app.cjs').done;
  expect([
    JSON.parse(read('real.json')).version,
    fs.statSync(join(cwd, 'real.json')).mode & 0o777,
  ]).toEqual([1, 0o600]);
  execFileSync('mkfifo', ['pipe'], { cwd });
  const reader = start('cat', ['pipe'], { cwd });
  await run('discover --json pipe -- node app.cjs').done;
  expect(JSON.parse((await reader.done).stdout).version).toBe(1);
});
