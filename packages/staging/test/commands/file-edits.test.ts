import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { failing, startPanel } from '../../../../tests/support/fleet.ts';
import { controlAt, scratch, start, TESTS } from '../../../../tests/support/processes.ts';
import { findProgram } from '../../../../tests/support/programs.ts';
import { editorOf } from '../../src/documents/editor.ts';
import { load } from '../../src/documents/load-scenario.ts';
import { KillSwitch } from '../../src/stop/kill-switch.ts';

const read = (file) => fs.readFileSync(file, 'utf8');
const DOCUMENT = `${failing(503)}\n`;

it('a stop and an edit from two panels both hold', { timeout: 90_000 }, async () => {
  const file = scratch().write('chaos.yaml', DOCUMENT);
  const [one, other] = await Promise.all([startPanel(file), startPanel(file)]);
  for (let i = 0; i < 60; i++) {
    const rule = `{ name: rule${i}, match: /a, effects: [hang] }`;
    const answers = await Promise.all([
      other.api('POST', '/api/rules', rule),
      one.api('POST', '/api/disable'),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([200, 200]);
    expect(read(file)).toMatch(/^enabled: false$/m);
    expect(read(file)).toContain(`rule${i}`);
    await one.api('POST', '/api/enable');
  }
  expect(fs.readdirSync(join(file, '..'))).toEqual(['chaos.yaml']);
});

it('an edit keeps the owner, the mode and both kinds of link', async () => {
  const { folder, write } = scratch();
  const file = write('real.yaml', DOCUMENT);
  const [hard, soft] = ['hard.yaml', 'soft.yaml'].map((name) => join(folder, name));
  fs.linkSync(file, hard);
  fs.symlinkSync(file, soft);
  fs.chmodSync(file, 0o660);
  // Only root can give a file away.
  if (process.getuid() === 0) fs.chownSync(file, 12_345, 12_346);
  const facts = () =>
    (({ uid, gid, mode, nlink }) => ({ uid, gid, mode, nlink }))(fs.statSync(file));
  const before = facts();
  const { api } = await startPanel(soft);
  expect((await api('POST', '/api/disable')).stop).toEqual({ stored: true });
  await api('PUT', '/api/scenario', 'rules: []');
  expect([facts(), fs.lstatSync(soft).isSymbolicLink(), read(hard)]).toEqual([
    before,
    true,
    'rules: []\nenabled: false\n',
  ]);
});

it('a new document does not resume, whatever it says', async () => {
  const file = scratch().write('chaos.yaml', DOCUMENT);
  const { api } = await startPanel(file);
  await api('POST', '/api/disable');
  expect((await api('PUT', '/api/scenario', `enabled: true\n${failing(500)}`)).killed).toBe(true);
  expect(read(file)).toMatch(/^enabled: false\n.*500/);
});

it('a new document does not lift the time limit', async () => {
  const { api } = await startPanel(scratch().write('chaos.yaml', DOCUMENT));
  const { expires } = await api('POST', '/api/limit', '{"for":"1h"}');
  expect(await api('PUT', '/api/scenario', failing(500))).toMatchObject({ expires });
  expect((await api('POST', '/api/limit', '{"for":null}')).expires).toBeUndefined();
});

it('a stop that is asked while a resume is under way holds', async () => {
  const file = scratch().write('chaos.yaml', DOCUMENT);
  await using chaos = await load(file, { watch: true }, true);
  const killSwitch = new KillSwitch(editorOf(chaos));
  await killSwitch.stop();
  await Promise.all([killSwitch.resume(Date.now() + 600_000), killSwitch.stop()]);
  expect(read(file)).toMatch(/^enabled: false$/m);
});

it.for([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 with CRLF', (text) => Buffer.from(`\uFEFF${text}`.replaceAll('\n', '\r\n'), 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('a file in %s stays so', async ([, encode]) => {
  const file = scratch().write('chaos.yaml', encode(DOCUMENT));
  const { api } = await startPanel(file);
  await api('POST', '/api/disable');
  await api('POST', '/api/enable');
  expect(fs.readFileSync(file)).toEqual(encode(`${DOCUMENT}enabled: true\n`));
});

it('a read-only file is left alone, and the stop is not reported as made', async () => {
  const file = scratch().write('chaos.yaml', DOCUMENT);
  fs.chmodSync(file, 0o444);
  const { api } = await startPanel(file);
  expect(await api('POST', '/api/disable')).toMatchObject({
    status: 409,
    error: expect.stringContaining(file),
  });
  expect([read(file), (await api('GET', '/api/state')).killed]).toEqual([DOCUMENT, false]);
});

const prlimit = process.platform === 'linux' && findProgram(['prlimit'], 'Install util-linux.');

it.skipIf(!prlimit)(
  'a write that finds no room names the file, and leaves it and its folder as they were',
  async () => {
    const { folder, write } = scratch();
    const file = write('chaos.yaml', DOCUMENT);
    const panel = start(process.execPath, [join(TESTS, '../dist/cli/src/bin.mjs'), 'panel', file]);
    const api = controlAt((await panel.printed(/http:\S+/))[0]);
    execFileSync(prlimit, [`--pid=${panel.child.pid}`, '--fsize=1000']);
    const answer = await api('PUT', '/api/scenario', `# ${'long '.repeat(500)}\nrules: []`);
    expect(answer).toMatchObject({ status: 503, error: expect.stringContaining(file) });
    expect([read(file), fs.readdirSync(folder)]).toEqual([DOCUMENT, ['chaos.yaml']]);
  },
);

it('a lock that a killed panel has left does not keep a stop out', async () => {
  const file = scratch().write('chaos.yaml', DOCUMENT);
  fs.mkdirSync(`${file}.lock`);
  fs.utimesSync(`${file}.lock`, 0, 0);
  expect((await (await startPanel(file)).api('POST', '/api/disable')).killed).toBe(true);
});

it('a document at the size limit can be stopped', async () => {
  const file = scratch().write('chaos.yaml', `${DOCUMENT}#`.padEnd(2 ** 20 - 1, 'x').concat('\n'));
  expect(
    (await (await startPanel(file)).api('POST', '/api/disable')).source.problem,
  ).toBeUndefined();
  expect((await (await startPanel(file)).api('GET', '/api/state')).killed).toBe(true);
});
