import { chmodSync, readFileSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { chromiumPath } from '../../../../tests/support/chromium.ts';
import { listen } from '../../../../tests/support/listen.ts';
import {
  controlAt,
  eventually,
  mishap,
  scratch,
  start,
  TESTS,
} from '../../../../tests/support/processes.ts';
import { createRedis, redisPath } from '../../../../tests/support/redis.ts';
import { MARKUP, useBrowser } from './visit.ts';

const DOCUMENT = JSON.stringify({
  rules: [{ name: MARKUP, match: '/**', effects: [{ status: 503 }] }],
});

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const visit = useBrowser();

  it('the report of a run is one file, with a timeline and with markup as text', async () => {
    const report = join(scratch().folder, 'out.html');
    await mishap([
      'run',
      '-s',
      DOCUMENT,
      '--report',
      report,
      process.execPath,
      '-e',
      "fetch('http://127.0.0.1:8/a')",
    ]).done;
    const page = await visit(`file://${report}`);
    await page.locator('canvas').waitFor();
    expect(await page.getByRole('cell', { name: MARKUP }).count()).toBe(2);
    expect(await page.locator('img').count()).toBe(0);
  });

  async function reportOn(yaml, script) {
    const api = await listen(http.createServer((_, res) => res.end()));
    onTestFinished(api.close);
    const { folder: cwd, write } = scratch();
    write('chaos.yaml', yaml);
    write(
      'app.mjs',
      `const call = (path, method) => fetch('${api.url}' + path, { method });\n${script}`,
    );
    const words = [
      'run',
      '-s',
      'chaos.yaml',
      '--seed',
      '7',
      '--report',
      'out.html',
      '--',
      process.execPath,
      'app.mjs',
      '--token=SECRET',
    ];
    await mishap(words, { cwd }).done;
    const file = join(cwd, 'out.html');
    const page = await visit(`file://${file}`, { viewport: { width: 400, height: 800 } });
    const cells = (name) => page.getByRole('row', { name }).getByRole('cell').allInnerTexts();
    return {
      page,
      cells,
      html: readFileSync(file, 'utf8'),
      conclusion: await page.locator('section').first().innerText(),
    };
  }

  const LOSING = `rules:
    - { match: { header: { authorization: Bearer SECRET } }, effects: hang }
    - { match: POST /pay, effects: [{ afterResponse: { crash: reset }, nth: 1 }] }`;

  it('the report opens with how the command ended, how to repeat it, and what its retries risk', async () => {
    const { page, cells, html, conclusion } = await reportOn(
      LOSING,
      `await call('/unmatched'); await call('/pay', 'POST').catch(() => call('/pay', 'POST')); process.exit(3)`,
    );
    expect(conclusion).toMatch(
      /^The command failed with exit code 3 under 1 fault, with 1 risky retry/,
    );
    expect(conclusion).toMatch(
      /app.mjs --token=….*mishap run --scenario chaos.yaml --seed 7 -- <put your command here>/s,
    );
    await page.getByText('was sent again with no idempotency key').waitFor();
    expect([
      (await cells('Without a fault')).slice(1, 3),
      (await cells('With a fault')).slice(1, 3),
    ]).toEqual([
      ['2', '0'],
      ['1', '1 (100%)'],
    ]);
    expect(html).toContain('POST /pay');
    expect(html).not.toContain('SECRET');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(400);
  });

  it('the report takes no concurrent call for a retry', async () => {
    const { conclusion } = await reportOn(
      'rules: [{ match: POST /pay, effects: { sequence: [{ afterResponse: { crash: reset } }, { latency: 300 }] } }]',
      `await Promise.allSettled([call('/pay', 'POST'), call('/pay', 'POST')])`,
    );
    expect(conclusion).toMatch(/^The command succeeded under 2 faults\n/);
  });

  const HALF = (effect) => `rules: [{ match: /**, effects: [{ ${effect}, probability: 50% }] }]`;

  it.for([
    ['GET', 'status: 503'],
    ['POST', 'afterResponse: { crash: reset }'],
  ])(
    'the report says nothing of retries about a loop of %ss that has none',
    async ([method, effect]) => {
      const { page, conclusion } = await reportOn(
        HALF(effect),
        `for (let n = 0; n < 100; n++) await call('/pay', '${method}').catch(() => {})`,
      );
      expect(conclusion).toMatch(/^The command succeeded under \d\d faults/);
      expect(await page.locator('main').innerText()).not.toMatch(/retr/i);
    },
  );

  it('the report still suspects retries that stand out from a loop', async () => {
    const { page } = await reportOn(
      HALF('afterResponse: { crash: reset }'),
      `const pay = () => call('/pay', 'POST').catch(pay);
      for (let n = 0; n < 6; n++) await pay().then(() => new Promise((go) => setTimeout(go, 300)))`,
    );
    await page.getByText('was sent again with no idempotency key').waitFor();
  });

  it.for([
    [
      'a rule is switched off',
      'PATCH /api/rules/half',
      '{"enabled":false}',
      'The rules were edited',
    ],
    ['a rule is deleted', 'DELETE /api/rules/half', undefined, 'The rules were edited'],
    ['the faults are stopped', 'POST /api/disable', undefined, 'The faults were stopped after'],
    ['a time limit passes', 'POST /api/limit', '{"for":"1ms"}', 'ended at their time limit'],
  ])(
    "the report's command repeats the faults after %s, and the page says that it was",
    async ([, route, body, words]) => {
      const api = await listen(http.createServer((_, res) => res.end()));
      onTestFinished(api.close);
      const { folder: cwd, write } = scratch();
      write(
        'mishap.yaml',
        'rules: [{ name: half, match: /**, effects: [{ status: 503, probability: 50% }] }]',
      );
      write(
        'app.mjs',
        `for (let n = 0; n < 30; n++) console.log((await fetch('${api.url}')).status);
      console.log('done'); process.stdin.resume();`,
      );
      const run = mishap(
        ['run', '--control', '--report', 'out.html', process.execPath, 'app.mjs'],
        { cwd },
      );
      const call = controlAt((await run.printed(/http:\S+/))[0]);
      await eventually(async () => (await call('GET', '/api/state')).totals.matched).toBe(30);
      await call(...route.split(' '), body);
      await eventually(async () => {
        const { enabled, totals } = await call('GET', '/api/state');
        return enabled && totals.able > 0;
      }).toBe(false);
      run.child.stdin.end();
      const { stdout } = await run.done;

      const page = await visit(`file://${join(cwd, 'out.html')}`);
      await page.getByText(words).waitFor();
      // As in a project that has Mishap installed, and with no registry to ask.
      const bin = join(TESTS, '../dist/cli/src/bin.mjs');
      chmodSync(write('npx', `#!/bin/sh\nshift; exec '${process.execPath}' '${bin}' "$@"`), 0o755);
      const line = await page.locator('.copy').innerText();
      const again = start('/bin/sh', ['-c', line], { cwd, env: { PATH: cwd } });
      again.child.stdin.end();
      expect([(await again.done).stdout, stdout]).toEqual([stdout, expect.stringContaining('503')]);
    },
  );

  it('the report shows a reply that was cut as cut', async () => {
    const { page } = await reportOn(
      'rules: [{ match: /**, effects: [{ truncate: 1 }, { respond: { status: 200, body: hello } }] }]',
      `await (await call('/a')).text().catch(() => {})`,
    );
    await page.getByRole('cell', { name: '200, then closed' }).waitFor();
  });

  it.skipIf(!redisPath).for([
    ['to the end', '', 'never answered'],
    ['until its rule ends', 'switchOff(); await client.ping();', 'none until the fault ended'],
  ])(
    'the report counts a Redis call that hangs %s as never answered',
    async ([, then, outcome]) => {
      const redis = await createRedis();
      await redis.up();
      const { page, cells } = await reportOn(
        'rules: [{ match: { redis: { command: GET } }, effects: hang }]',
        `import { writeFileSync } from 'node:fs';
      import { createRequire } from 'node:module';
      const { Redis } = createRequire('${TESTS}')('ioredis');
      const client = new Redis('${redis.url}');
      await client.ping();
      client.options.commandTimeout = 50;
      await client.get('cart:1').catch(() => {});
      client.options.commandTimeout = undefined;
      const switchOff = () => writeFileSync('chaos.yaml', 'rules: []');
      ${then} process.exit();`,
      );
      expect((await cells('With a fault')).slice(1, 4)).toEqual(['1', '0', '1 (100%)']);
      expect(await page.locator('.calls').getByRole('cell').allInnerTexts()).toContain(outcome);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(400);
    },
  );

  it('the report draws no comfort from a run without a fault', async () => {
    const { conclusion } = await reportOn(LOSING, `await call('/unmatched')`);
    expect(conclusion).toContain(
      'No rule matched a call, so this run says nothing about how it copes',
    );
  });
});
