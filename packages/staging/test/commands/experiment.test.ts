import { readFileSync } from 'node:fs';
import http from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { chromiumPath, launchChromium } from '../../../../tests/support/chromium.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { eventually, mishap, scratch, start } from '../../../../tests/support/processes.ts';
import { createRedis, freePort, redisPath } from '../../../../tests/support/redis.ts';

/** `work` answers a request, with `pay` for a call to its dependency. */
const app = (work) => `
  const pay = async () => { if (!(await fetch(process.env.API + '/pay')).ok) throw new Error('no payment'); };
  let free = 5;
  require('node:http').createServer((req, res) => (${work})().then(() => res.end('ok'), () => res.writeHead(502).end()))
    .listen(process.env.PORT, '127.0.0.1', () => console.log('listening'));`;
const PLAIN = app('pay');
const RETRYING = app('() => pay().catch(pay).catch(pay).catch(() => {})');
const LEAKING = app(
  'async () => { if (free-- <= 0) await new Promise(() => {}); await pay(); free++; }',
);

/** A request every 20 ms to each port in turn, whether or not the last has been answered. */
const LOAD = `const ports = process.argv.slice(2); let sent = 0;
  setInterval(() => fetch('http://127.0.0.1:' + ports[sent++ % ports.length] + '/checkout/' + sent).then((reply) => reply.text()).catch(() => {}), 20);`;

const scenario = (effect, limits = 'errors: 5%, p90: 2s', match = '/pay') =>
  `rules: [{ name: bad payments, match: ${match}, effects: [${effect}] }]\nexpect: [{ match: 'GET /checkout/*', ${limits} }]\n`;
const FAILING = scenario('{ status: 503 }');
const SHORT = ['--before', '2s', '--for', '3s', '--recover', '20s'];

async function setUp(files) {
  const { folder: cwd, write } = scratch();
  for (const [name, text] of Object.entries({ 'load.cjs': LOAD, ...files })) write(name, text);
  const api = await listen(http.createServer((_, res) => res.end()));
  onTestFinished(api.close);
  const env = { API: api.url, PORT: await freePort() };
  const begin = (...args) => mishap(['experiment', '--json', 'out.json', ...args], { cwd, env });
  const finish = async ({ done }) => ({
    ...(await done),
    ...JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8')),
  });
  const serving = (flags) =>
    begin(
      ...flags,
      '--serve',
      `"${process.execPath}" app.cjs`,
      '--',
      process.execPath,
      'load.cjs',
      env.PORT,
    );
  return { cwd, env, begin, finish, serving };
}

async function served(code, document, flags = SHORT) {
  const { serving, finish, cwd } = await setUp({ 'app.cjs': code, 'mishap.yaml': document });
  return { cwd, ...(await finish(serving(flags))) };
}

describe('an experiment on a service', { timeout: 120_000 }, () => {
  it.skipIf(!chromiumPath)('has held, and its report shows the retries', async () => {
    const { code, stdout, verdict, phases, cwd } = await served(RETRYING, FAILING, [
      ...SHORT,
      '--report',
      'out.html',
    ]);
    expect([code, verdict], stdout).toEqual([0, 'held']);
    expect(stdout).toMatch(
      /^Held: under "bad payments" for .*GET \/checkout\/\* errors 0% \(limit 5%\)\.\n$/,
    );
    expect(
      phases.map(({ callsPerRequest }) => Math.round(Object.values(callsPerRequest)[0])),
    ).toEqual([1, 3, 1]);

    await using browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(cwd, 'out.html')).href);
    expect(await page.locator('.conclusion h2').textContent()).toBe(stdout.trim());
    expect((await page.locator('.timeline .title').allTextContents()).slice(0, 3)).toEqual([
      'Before',
      'Under the faults',
      'Recovery',
    ]);
    expect(await page.locator('.storm td.fault').count()).toBeGreaterThan(0);
  });

  it('has broken, and stops its faults long before their time', async () => {
    const results = await served(PLAIN, FAILING, [...SHORT, '--for', '1h']);
    expect(results).toMatchObject({
      code: 1,
      verdict: 'broke',
      stoppedEarly: true,
      recoveredIn: expect.any(Number),
    });
    expect(results.stdout).toMatch(
      /errors in \d+ requests, where the limit is 5%, so the faults were stopped after .* it recovered/,
    );
  });

  it('counts the requests that a drained pool never answers', async () => {
    const results = await served(
      LEAKING.replace('free = 5', 'free = 40'),
      scenario('{ status: 503 }', 'p90: 2s'),
      [...SHORT, '--recover', '6s'],
    );
    expect(results, results.stdout).toMatchObject({ code: 1, verdict: 'not-recovered' });
  });

  it('counts no error for the requests that the traffic drops as it ends', async () => {
    const { serving, finish } = await setUp({
      'app.cjs': PLAIN,
      'load.cjs': `${LOAD} setTimeout(process.exit, 2500);`,
      'mishap.yaml': scenario('{ latency: 600ms }', 'errors: 5%'),
    });
    const results = await finish(serving([...SHORT, '--for', '6s']));
    expect(results, results.stdout).toMatchObject({ code: 0, verdict: 'held' });
  });

  it('has not recovered if the service dies', async () => {
    const results = await served(app('() => pay().catch(() => process.exit(3))'), FAILING);
    expect(results).toMatchObject({
      code: 1,
      verdict: 'not-recovered',
      stdout: expect.stringContaining('the service exited with 3'),
    });
  });

  it.for([
    [
      'it was broken before',
      app('async () => { throw new Error(); }'),
      FAILING,
      /before any fault, GET \/checkout\/\* had 100% errors/,
    ],
    [
      'no fault fires',
      PLAIN,
      scenario('{ status: 503 }', 'errors: 5%', '/other'),
      /no fault fired/,
    ],
    [
      'there are too few requests',
      PLAIN,
      scenario('{ latency: 1ms }', 'p99: 5s'),
      /got \d+ requests under the faults, and its p99 needs 100/,
      ['--for', '1s'],
    ],
  ])('is inconclusive if %s', async ([, code, document, sentence, flags = []]) => {
    expect(await served(code, document, [...SHORT, ...flags])).toMatchObject({
      code: 2,
      verdict: 'inconclusive',
      stdout: expect.stringMatching(sentence),
    });
  });

  it('ends the service at Ctrl-C', async () => {
    const { serving, finish, env } = await setUp({ 'app.cjs': RETRYING, 'mishap.yaml': FAILING });
    const running = serving([...SHORT, '--for', '1h']);
    await running.printed(/under the faults/);
    running.child.kill('SIGINT');
    expect(await finish(running)).toMatchObject({ code: 130, verdict: 'inconclusive' });
    await expect(fetch(`http://127.0.0.1:${env.PORT}`)).rejects.toThrow();
  });

  it.for([
    [['--serve', 'true', '--', 'true'], 'rules: []', 'does not say what must hold'],
    [['--serve', 'echo no config; exit 3', '--', 'true'], FAILING, /exited with 3.*no config/s],
    [['--', 'true'], FAILING, 'either --serve'],
    [['--fleet', 'redis://127.0.0.1:1'], FAILING, 'cannot use redis://127.0.0.1:1'],
    [['--serve', 'true', '--for', '30', '--', 'true'], FAILING, 'needs a unit'],
  ])('refuses %j', async ([args, document, message]) => {
    const { begin } = await setUp({ 'mishap.yaml': document });
    expect(await begin(...args).done).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe.skipIf(!redisPath)('an experiment on a fleet of three', { timeout: 120_000 }, () => {
  const OWN = 'rules: [] # ours\n';

  async function fleet(code) {
    const made = await setUp({ 'app.cjs': code, 'mishap.yaml': FAILING, 'own.yaml': OWN });
    const { cwd, env } = made;
    const redis = await createRedis();
    await redis.up();
    await mishap(['push', 'own.yaml', redis.url], { cwd }).done;
    const ports = [await freePort(), await freePort(), await freePort()];
    for (const PORT of ports) {
      const replica = mishap(['run', '--scenario', redis.url, '--', process.execPath, 'app.cjs'], {
        cwd,
        env: { ...env, PORT },
      });
      onTestFinished(async () => void (replica.child.kill() && (await replica.done)));
      await replica.printed(/listening/);
    }
    start(process.execPath, ['load.cjs', ...ports], { cwd });
    const statuses = () =>
      Promise.all(
        ports.map(async (port) => (await fetch(`http://127.0.0.1:${port}/other`)).status),
      );
    const stored = () => redis.command('HMGET', 'mishap:scenario', 'document', 'enabled');
    return {
      ...made,
      redis,
      statuses,
      stored,
      begin: (...flags) => made.begin('--fleet', redis.url, ...SHORT, ...flags),
    };
  }

  it('breaks, stops the fleet, and leaves its scenario as it was', async () => {
    const { begin, finish, stored, redis } = await fleet(PLAIN);
    const running = begin('--for', '1h');
    await eventually(stored).toEqual([OWN, '0']);
    expect(await finish(running)).toMatchObject({
      code: 1,
      verdict: 'broke',
      stderr: expect.stringContaining('3 of 3 replicas'),
    });
    expect([await stored(), await redis.command('EXISTS', 'mishap:experiment')]).toEqual([
      [OWN, '1'],
      0,
    ]);
  });

  it('has its faults end within the lease if it is killed', async () => {
    const { begin, statuses, stored } = await fleet(PLAIN);
    const { write } = scratch();
    const running = begin(
      '--for',
      '1h',
      '--lease',
      '2s',
      '--scenario',
      write('lax.yaml', scenario('{ status: 503 }', 'p50: 1m')),
    );
    await eventually(statuses).toEqual([502, 502, 502]);
    running.child.kill('SIGKILL');
    await eventually(statuses).toEqual([200, 200, 200]);
    expect(await stored()).toEqual([OWN, null]);
  });

  it("never resumes somebody else's stop", async () => {
    const { begin, finish, stored, redis } = await fleet(RETRYING);
    const running = begin('--for', '1h');
    await running.printed(/under the faults/);
    expect((await begin().done).stderr).toContain('another experiment is under way');
    await mishap(['stop', redis.url]).done;
    expect(await finish(running)).toMatchObject({
      code: 2,
      stdout: expect.stringContaining('somebody stopped the faults'),
    });
    expect((await begin().done).stderr).toContain('holds a stop');
    expect(await stored()).toEqual([OWN, '0']);
  });
});

it.skipIf(!chromiumPath)(
  'expect stops the faults of mishap run, and the panel says why',
  { timeout: 120_000 },
  async () => {
    const { cwd, env } = await setUp({ 'app.cjs': PLAIN, 'mishap.yaml': FAILING });
    const running = mishap(['run', '--control', '--', process.execPath, 'app.cjs'], { cwd, env });
    onTestFinished(async () => void (running.child.kill() && (await running.done)));
    const [panel] = await running.printed(/http:\S+#token=\S+/);
    await running.printed(/listening/);
    start(process.execPath, ['load.cjs', env.PORT], { cwd });
    await running.printed(/stopping the faults, because GET \/checkout\/\* had 100% errors/);
    await eventually(
      async () => (await fetch(`http://127.0.0.1:${env.PORT}/checkout/1`)).status,
    ).toBe(200);
    await eventually(() => readFileSync(join(cwd, 'mishap.yaml'), 'utf8')).toContain(
      'enabled: false',
    );

    await using browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(panel);
    expect(await page.getByRole('alert').first().textContent()).toContain(
      'Mishap stopped the faults, because GET /checkout/* had',
    );
    await page.locator('.served').waitFor();
    expect(await page.locator('.served code').allTextContents()).toEqual(['GET /checkout/:id']);
  },
);
