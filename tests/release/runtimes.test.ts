import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { FAILURES } from '../conformance/portable/failures.ts';
import { rulesFor } from '../conformance/portable/fetch-rules.ts';
import { showsFailure } from '../conformance/portable/observe.ts';
import { processSuite } from '../conformance/suites/process.ts';
import { bundle } from '../support/bundle.ts';
import { useOrigin } from '../support/use-origin.ts';
import { installRuntimes, ROOT, run, runtimeFile, scratchFolder } from './shell.ts';

const origin = useOrigin();
const folder = scratchFolder();
const NODE_20 = runtimeFile('node20/bin/node');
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
  ['Node 20', NODE_20, [], 'node'],
  ['Bun', runtimeFile('bun/bin/bun.exe'), [], 'bun'],
  ['Deno', runtimeFile('deno/deno'), ['run', '--allow-net', '--allow-env'], 'deno'],
])('fetch under %s', ([, program, args, runtime]) => {
  let results;
  let rules;
  beforeAll(async () => {
    const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const settings = JSON.stringify({ urls: origin.urls, runtime });
    ({ results, rules } = JSON.parse(
      await run(program, [...args, probe, settings], { env, timeout: 120_000 }),
    ));
  });

  it.for(rulesFor(runtime))("holds an injected reply to fetch's rule for $name", ({ name }) => {
    expect(rules[name].injected).toEqual(rules[name].real);
  });

  it.for(FAILURES)('cannot tell $name from the real one', (failure) => {
    const { real, injected, stats } = results[FAILURES.indexOf(failure)];
    expect(showsFailure(real, failure)).toBe(true);
    expect(injected).toEqual(real);
    expect(stats).toMatchObject({ matched: 1, injected: 1 });
  });
});

describe('node:http under Node 20', () => {
  it('cannot tell any failure from the real one', async () => {
    const [script, certificate] = ['node-http.mjs', 'ca.pem'].map((name) => join(folder, name));
    const entry = new URL('node-http-probe.ts', import.meta.url);
    writeFileSync(script, await bundle(entry, { platform: 'node' }));
    writeFileSync(certificate, origin.certificate);
    const env = { NODE_EXTRA_CA_CERTS: certificate };
    const results = JSON.parse(await run(NODE_20, [script, JSON.stringify(origin.urls)], { env }));
    expect(results).toHaveLength(4 * FAILURES.length);
    for (const { real, injected, stats, ...failure } of results) {
      expect(showsFailure(real, failure), failure.name).toBe(true);
      expect(injected, failure.name).toEqual(real);
      expect(stats).toMatchObject({ matched: 1, injected: 1 });
    }
  });

  processSuite(NODE_20, origin, ['node:http', 'fetch']);
});

// The suite mostly waits, so these share the machine.
it.concurrent.for([
  ['22', runtimeFile('node22/bin/node')],
  ['24', process.execPath],
  ['26', runtimeFile('node26/bin/node')],
])(
  'the built packages pass the conformance suite under Node %s',
  async ([major, node], { expect }) => {
    expect(await run(node, ['--version'])).toMatch(`v${major}.`);
    const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs');
    const args = [vitest, 'run', '--project=conformance', '--project=msw2'];
    const report = await run(node, args, {
      cwd: join(ROOT, 'tests'),
      env: { TEST_BUILT: '1', NO_COLOR: '1' },
    });
    expect(report).toMatch(/Tests +\d+ passed/);
  },
);
