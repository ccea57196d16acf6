import { describe, expect, it } from 'vitest';
import { node } from '../../../../tests/support/project.ts';
import { suite } from '../../../../tests/support/suites.ts';

const get = (init = '{ signal: AbortSignal.timeout(2000) }') =>
  `fetch(process.env.API + '/a', ${init}).then((reply) => reply.text())`;

/** Each function, with its outcomes under `reset` and `hang`. */
const CLIENT = {
  waits: [`() => ${get('{}')}`, 'failed-cleanly no-timeout'],
  drops: [
    `() => new Promise((resolve) => ${get()}.then(resolve, () => {}))`,
    'abandoned abandoned',
  ],
  fails: [`() => ${get()}`, 'failed-cleanly failed-cleanly'],
  copes: [`() => ${get()}.catch(() => 'none')`, 'coped coped'],
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6].map((i) => [
      `more${i}`,
      [`() => ${get()}`, 'failed-cleanly failed-cleanly'],
    ]),
  ),
};

describe('many tests get their faults in one run, with the verdicts that each has alone:', {
  timeout: 180_000,
}, () => {
  it.for([
    ['node:test', [], node('--test'), "const { it } = require('node:test');"],
    ['Vitest', ['vitest5'], node('node_modules/vitest/vitest.mjs', 'run', '--globals'), ''],
    ['Jest', ['jest30'], node('node_modules/jest/bin/jest.js', '--testRegex', 'test.cjs$'), ''],
    ['Mocha', ['mocha12'], node('node_modules/mocha/bin/mocha.js', 'client.test.cjs'), ''],
    [
      'Mocha, which bails out',
      ['mocha12'],
      node('node_modules/mocha/bin/mocha.js', '--bail', 'client.test.cjs'),
      '',
    ],
  ])('%s', async ([name, packages, command, head]) => {
    const entries = Object.entries(CLIENT);
    const { explore } = await suite(packages, {
      'client.cjs': entries.map(([name, [code]]) => `exports.${name} = ${code};`).join('\n'),
      'client.test.cjs': `${head} const client = require('./client.cjs');\n${entries.map(([name]) => `it('${name}', async () => { await client.${name}(); });`).join('\n')}`,
    });
    const { grid, counts, stdout, stderr } = await explore(['--faults', 'reset,hang'], command);
    expect(
      grid?.map(({ outcomes }) => outcomes.map(({ outcome }) => outcome).join(' ')),
      stdout + stderr,
    ).toEqual(entries.map(([, [, outcomes]]) => outcomes));
    // Alone, the twenty cases would take over thirty runs.
    if (!name.includes('bails')) expect(counts.runs).toBeLessThan(12);
  });
});
