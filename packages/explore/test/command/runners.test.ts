import { describe, expect, it } from 'vitest';
import { node } from '../../../../tests/support/project.ts';
import { findsOnlyTheHang, suite, twins } from '../../../../tests/support/suites.ts';

const CLIENT = twins('(path) => fetch(process.env.API + path).then((reply) => reply.text())');

const each = (write) => ['buggy', 'mended'].map(write).join('\n');
const PROMISES = each(
  (name) => `it('is ${name} (1+1)', async () => { await client.${name}('/${name}'); });`,
);
const DONE = each(
  (name) =>
    `it('is ${name} (1+1)', (...args) => { const done = args.at(-1); client.${name}('/${name}').then(() => done(), done); });`,
);
const withDone = (parameters) =>
  DONE.replaceAll('(...args) => { const done = args.at(-1);', `(${parameters}) => {`);

/** It leaves a dot in a file for each run that is not narrowed to the test under a fault. */
const NEIGHBOUR =
  "it('calls nothing', (t) => { fs.appendFileSync('neighbour', '.'); t?.pass?.(); t?.end?.(); });";

const bin = (path, ...args) => node(`node_modules/${path}`, ...args);
const vitest = ['', bin('vitest/vitest.mjs', 'run', '--globals')];
const jest = ['', bin('jest/bin/jest.js', '--testRegex', 'test.mjs$|test.cjs$')];
const nodeTest = (...flags) => ["import { it } from 'node:test';", node('--test', ...flags)];
const ava = (cli) => ["import it from 'ava';", bin(`ava/entrypoints/${cli}`)];
const tap = (cli, ...flags) => [
  "import tap from 'tap'; const it = tap.test.bind(tap);",
  bin(`tap/${cli}`, ...flags, 'client.test.mjs'),
];
const passing = (tests) =>
  tests.replaceAll('async ()', 'async (t)').replaceAll('); });', '); t.pass(); });');

function filesOf(head, tests, format) {
  const imports = `${head} import client from './client.cjs'; import fs from 'node:fs';`;
  const neighbour = tests.includes('t.pass')
    ? NEIGHBOUR
    : NEIGHBOUR.replace('(t)', '()').replace(/ t\?.*\(\);/, '');
  const top =
    format === 'cjs'
      ? imports.replace(/import (.*?) from ('.*?')/g, 'const $1 = require($2)')
      : imports;
  return { 'client.cjs': CLIENT, [`client.test.${format}`]: `${top}\n${neighbour}\n${tests}` };
}

describe('a planted hang is found, and its twin cleared', { timeout: 180_000 }, () => {
  it.for([
    ['vitest3', vitest, PROMISES],
    ['vitest4', vitest, PROMISES],
    ['vitest5', vitest, PROMISES],
    ['jest29', jest, withDone('done'), 'cjs'],
    ['jest30', jest, withDone('done'), 'cjs'],
    ['node:test', nodeTest(), withDone('t, done')],
    ['node:test with no isolation', nodeTest('--test-isolation=none'), PROMISES],
    ['mocha9', ['', bin('mocha/bin/mocha', '-f', ' ', '*.test.cjs')], withDone('done'), 'cjs'],
    ['mocha12', ['', bin('mocha/bin/mocha.js', '--timeout', '900', '*.test.mjs')], PROMISES],
    ['ava6', ava('cli.mjs'), passing(PROMISES), 'cjs'],
    ['ava8', ava('cli.js'), passing(PROMISES)],
    ['tap16', tap('bin/run.js', '--no-coverage'), passing(PROMISES)],
    ['tap21', tap('dist/esm/run.mjs', '--allow-incomplete-coverage'), passing(PROMISES)],
  ])('under %s', async ([runner, [head, command], tests, format = 'mjs']) => {
    const project = await suite(runner.includes(':') ? [] : [runner], filesOf(head, tests, format));
    const { findings, reach } = await findsOnlyTheHang(project, command);
    expect(findings[0].test).toBe(`client.test.${format} > is buggy (1+1)`);
    expect(reach).toMatchObject({ tests: 2, unheld: [] });
    // The two first runs are of the whole suite, and so is the batch, which AVA and tap do not have.
    expect(project.read('neighbour')).toHaveLength(/^(ava|tap)/.test(runner) ? 2 : 3);
  });
});

it('says which verdicts it could not give under a runner that it does not know', {
  timeout: 120_000,
}, async () => {
  const { explore } = await suite(['jasmine'], filesOf('', PROMISES, 'cjs'));
  const { stdout } = await explore(
    ['--faults', 'truncated'],
    bin('jasmine/bin/jasmine.js', '--random=false', 'client.test.cjs'),
  );
  expect(stdout).toContain(
    'cannot hold back the time limit of jasmine, so there it could not give the verdicts abandoned and no-timeout',
  );
});

it.for([
  ['jest30', jest[1]],
  ['mocha12', bin('mocha/bin/mocha.js', '*.test.cjs')],
])(
  'a test with done whose assertion fails has failed cleanly, under %s',
  { timeout: 120_000 },
  async ([runner, command]) => {
    const { explore } = await suite([runner], {
      'client.cjs': `exports.status = (then) => fetch(process.env.API).then(({ status }) => then(status)).catch(() => {});`,
      'client.test.cjs': `it('is 200', (done) => {
      require('./client.cjs').status((status) => { require('node:assert').equal(status, 200); done(); });
    });`,
    });
    expect(await explore(['--faults', '503'], command)).toMatchObject({
      code: 0,
      warnings: [],
      counts: { failedCleanly: 1 },
    });
  },
);
