import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { FAILURES } from '../conformance/portable/failures.ts';
import { showsFailure } from '../conformance/portable/observe.ts';
import { bundle } from '../support/bundle.ts';
import { useOrigin } from '../support/use-origin.ts';
import { installRuntimes, ROOT, run, runtimeFile, scratchFolder } from './shell.ts';

const origin = useOrigin();
const folder = scratchFolder();
const probe = join(folder, 'probe.mjs');

beforeAll(async () => {
  await installRuntimes();
  writeFileSync(
    probe,
    await bundle(new URL('runtime-probe.ts', import.meta.url), { platform: 'node' }),
  );
});
afterAll(() => rmSync(folder, { recursive: true }));

describe.for([
  ['Node 20', runtimeFile('node20/bin/node'), []],
  ['Bun', runtimeFile('bun/bin/bun.exe'), []],
  ['Deno', runtimeFile('deno/deno'), ['run', '--allow-net', '--allow-env']],
])('fetch under %s', ([, program, args]) => {
  let results;
  beforeAll(async () => {
    const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    results = JSON.parse(
      await run(program, [...args, probe, JSON.stringify(origin.urls)], { env, timeout: 120_000 }),
    );
  });

  it.for(FAILURES)('cannot tell $name from the real one', (failure) => {
    const { real, injected, stats } = results[FAILURES.indexOf(failure)];
    expect(showsFailure(real, failure)).toBe(true);
    expect(injected).toEqual(real);
    expect(stats).toMatchObject({ matched: 1, injected: 1 });
  });
});

it.for([
  ['22', runtimeFile('node22/bin/node')],
  ['24', process.execPath],
  ['26', runtimeFile('node26/bin/node')],
])('the built packages pass the conformance suite under Node %s', async ([major, node]) => {
  expect(await run(node, ['--version'])).toMatch(`v${major}.`);
  const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs');
  const args = [vitest, 'run', '--project=conformance', '--project=msw2'];
  const report = await run(node, args, {
    cwd: join(ROOT, 'tests'),
    env: { TEST_BUILT: '1', NO_COLOR: '1' },
  });
  expect(report).toMatch(/Tests +\d+ passed/);
});
