import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { FAILURES } from '../conformance/portable/failures.ts';
import { showsFailure } from '../conformance/portable/observe.ts';
import { bundle } from '../support/bundle.ts';
import { useOrigin } from '../support/use-origin.ts';
import { ROOT, run, scratchFolder } from './shell.ts';

const RUNTIMES = join(ROOT, 'tests/release/runtimes');
const installed = (path) => join(RUNTIMES, 'node_modules', path);

const origin = useOrigin();
const folder = scratchFolder();
const probe = join(folder, 'probe.mjs');

beforeAll(async () => {
  await run('npm', ['ci', '--no-bin-links'], { cwd: RUNTIMES });
  writeFileSync(
    probe,
    await bundle(new URL('runtime-probe.ts', import.meta.url), { platform: 'node' }),
  );
});
afterAll(() => rmSync(folder, { recursive: true }));

describe.for([
  ['Node 20', installed('node20/bin/node'), []],
  ['Bun', installed('bun/bin/bun.exe'), []],
  ['Deno', installed('deno/deno'), ['run', '--allow-net', '--allow-env']],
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
  ['22', installed('node22/bin/node')],
  ['24', process.execPath],
  ['26', installed('node26/bin/node')],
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
