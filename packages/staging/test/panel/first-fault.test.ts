import http from 'node:http';
import { chaosFetch } from '@mishap/fetch';
import { loadScenario } from '@mishap/staging/config';
import { startControl } from '@mishap/staging/control';
import { describe, expect, it, onTestFinished } from 'vitest';
import { chromiumPath } from '../../../../tests/support/chromium.ts';
import { allGet, startReplica } from '../../../../tests/support/fleet.ts';
import { listen } from '../../../../tests/support/listen.ts';
import { eventually, mishap, scratch } from '../../../../tests/support/processes.ts';
import { createRedis, redisPath } from '../../../../tests/support/redis.ts';
import { useBrowser } from './visit.ts';

const PANEL = /http:\S+#token=\S+/;

describe.skipIf(!chromiumPath)('the panel', () => {
  const visit = useBrowser();
  const button = (page, name) => page.getByRole('button', { name });
  const statusIs = (page, text) =>
    eventually(() => page.getByRole('status').innerText()).toBe(text);

  async function startApi() {
    const api = await listen(http.createServer((_, res) => res.end()));
    onTestFinished(api.close);
    return api.url;
  }

  /** An app under `mishap run`, with no scenario, that prints the status of each call. */
  async function runApp(...before) {
    const loop = `setInterval(async () => console.log((await fetch('${await startApi()}/users/' + Date.now())).status), 100)`;
    // It must not outlive the command, which the test's end kills.
    const script = `${loop}; process.stdin.resume().on('end', process.exit)`;
    const run = mishap(['run', '--control', '--', ...before, process.execPath, '-e', script]);
    onTestFinished(() => void run.child.stdin.end());
    const latest = () => run.output.stdout.trim().split('\n').at(-1);
    return { page: await visit((await run.printed(PANEL))[0]), latest };
  }

  async function inProcess(document, options) {
    const chaos = await loadScenario(document);
    const control = await startControl(chaos);
    onTestFinished(control.close);
    const fetch = chaosFetch(chaos, { fetch: async () => new Response() });
    const call = async (path) => (await fetch(`https://a.test:8443${path}`)).status;
    await call('/users/1');
    const page = await visit(control.panelUrl, options);
    return { chaos, page, call, names: () => chaos.stats().map(({ name }) => name) };
  }

  it('leads from no scenario to a fault on a discovered call by clicks alone, and back', async () => {
    const { page, latest } = await runApp();
    await button(page, 'Add fault to GET /users/:id').click();
    await statusIs(page, 'No rules yet');
    await page.getByText(/It would match \d+ of \d+ recent call/).waitFor();
    expect(latest()).toBe('200');
    await button(page, 'Save').click();
    await eventually(latest).toBe('503');
    await statusIs(page, 'Injecting faults');
    await page.getByText('ends in 10 min').waitFor();

    await button(page, 'Undo adding 503 for GET /users/:id').click();
    await eventually(latest).toBe('200');
    await statusIs(page, 'No rules yet');
  });

  it('leads there by keyboard alone', async () => {
    const { page, latest } = await runApp();
    await button(page, 'Add fault to GET /users/:id').waitFor();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    await page.locator('select[aria-label=Fault]:focus').waitFor();
    await press('ArrowDown', 'ArrowDown', 'Tab', 'Tab', 'End', 'Control+Enter');
    await eventually(latest).toBe('429');
    await page.getByRole('switch', { name: '429 for GET /users/:id' }).waitFor();
    expect(await page.getByText('ends in').count()).toBe(0);
    await page.locator('[aria-label^="Add fault to GET"]:focus').waitFor();
  });

  it.skipIf(!redisPath)('leads there for a fleet', async () => {
    const redis = await createRedis();
    await redis.up();
    const replica = startReplica(redis.url, `${await startApi()}/users/7`);
    const page = await visit((await mishap(['panel', redis.url]).printed(PANEL))[0]);
    const add = button(page, 'Add fault to GET /users/:id');
    await eventually(() => replica.call().then(() => add.count())).toBe(1);
    await add.click();
    await button(page, 'Save').click();
    await allGet([replica], 503);
  });

  it('goes between the form and YAML, and loses nothing on the way', async () => {
    const { chaos, page } = await inProcess('rules: []');
    const yaml = page.getByLabel('Rule as YAML');
    await button(page, 'Add fault to GET /users/:id').click();
    await page.getByLabel('Fault', { exact: true }).selectOption('Be slow');
    await page.getByLabel('Delay').fill('soon');
    await button(page, 'Switch to YAML').click();
    expect(await page.getByRole('alert').innerText()).toContain('"soon" is not a duration');
    await page.getByLabel('Delay').fill('3s');
    await page.getByLabel('Share of calls').fill('25');
    await button(page, 'Switch to YAML').click();
    const text = await yaml.inputValue();
    expect(text).toMatch(
      /match: GET https:\/\/a.test:8443\/users\/\*\nprobability: 0.25\neffects:\n {2}- latency: 3s/,
    );

    await yaml.fill(text.replace('3s', '4s'));
    await button(page, 'Switch to the form').click();
    expect(await page.getByLabel('Delay').inputValue()).toBe('4s');
    await button(page, 'Switch to YAML').click();
    await yaml.fill(`${await yaml.inputValue()}  - crash: dns\n`);
    await button(page, 'Switch to the form').click();
    await page.getByLabel('Share of calls').fill('100');
    await button(page, 'Save').click();
    await eventually(() => chaos.rules[0]?.effects.map(({ name }) => name)).toEqual([
      'latency',
      'crash',
    ]);
  });

  it('warns of an earlier rule that hides the new one, and can put that above it', async () => {
    const { page, call, names } = await inProcess(
      'rules: [{ name: all, match: /**, effects: { status: 418 } }]',
    );
    await button(page, 'Add fault to GET /users/:id').click();
    await page.getByText('The earlier rule “all” takes all its calls first').waitFor();
    await button(page, 'Put this one above it').click();
    await page.getByText('The earlier rule').waitFor({ state: 'detached' });
    await button(page, 'Save').click();
    await eventually(names).toEqual(['503 for GET /users/:id', 'all']);
    expect([await call('/users/2'), await call('/cart')]).toEqual([503, 418]);
  });

  it("keeps a draft unless told otherwise, and saves it over this page's own edit", async () => {
    const rules = ['a', 'b'].map((name) => ({ name, match: `/${name}`, effects: 'hang' }));
    const { page, names } = await inProcess(JSON.stringify({ rules }));
    await button(page, 'Edit a').click();
    await page.getByLabel('Rule as YAML').fill('{ name: mine, match: /a, effects: hang }');
    page.once('dialog', (dialog) => dialog.dismiss());
    await button(page, 'Add fault to GET /users/:id').click();
    await button(page, 'Move b up').click();
    await button(page, 'Undo moving b').waitFor();
    await button(page, 'Save').click();
    await eventually(names).toEqual(['b', 'mine']);
  });

  it('filters, pauses and opens calls, and at 400 px shows their fault and outcome', async () => {
    const viewport = { width: 400, height: 800 };
    const { page, call } = await inProcess(
      'rules: [{ match: /down/**, effects: { status: 503 } }]',
      { viewport },
    );
    const rows = () => page.locator('.calls .name').allInnerTexts();
    const long = `/down/${'long-'.repeat(20)}`;
    await call(long);
    await eventually(rows).toHaveLength(2);
    for (const name of ['status 503', '503']) {
      const { x, width } = await page
        .locator('.calls')
        .getByRole('cell', { name, exact: true })
        .boundingBox();
      expect(x + width).toBeLessThan(400);
    }
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(400);

    await page.getByLabel('Only faults').check();
    await eventually(rows).toEqual([`GET a.test:8443${long}`]);
    await page.getByLabel('Only faults').uncheck();
    await page.getByLabel('Filter calls').fill('users 200');
    await eventually(rows).toEqual(['GET a.test:8443/users/1']);

    await button(page, 'GET a.test:8443/users/1').click();
    expect(await page.locator('.details').innerText()).toMatch(/Port\s+8443\s+Rule\s+None matched/);
    await call('/users/2');
    await page.getByRole('row', { name: /^GET \/users\/:id 2 / }).waitFor();
    expect(await rows()).toHaveLength(1);
    await button(page, 'Paused').click();
    await eventually(rows).toHaveLength(2);
  });

  it('draws one page of 10,000 rules, and finds any of them', async () => {
    const rules = Array.from({ length: 10_000 }, (_, i) => ({
      name: `r${i}`,
      match: `/a${i}`,
      effects: 'hang',
    }));
    const { chaos, page } = await inProcess(JSON.stringify({ rules }));
    await button(page, 'Next').click();
    await page.getByText('51 to 100 of 10,000').waitFor();
    expect(await page.getByRole('switch').count()).toBe(50);
    await page.getByLabel('Filter rules').fill('/a9876');
    await page.getByRole('switch', { name: 'r9876' }).click();
    await eventually(() => chaos.rules.findIndex(({ enabled }) => !enabled)).toBe(9876);
  });

  describe('has a true status', () => {
    it('with every rule off', async () => {
      await statusIs(
        (await inProcess('rules: [{ match: /**, enabled: false, effects: hang }]')).page,
        'Every rule is off',
      );
    });

    it('after a stop that a restart will forget', async () => {
      const { page } = await inProcess('rules: [{ match: /**, effects: { status: 503 } }]');
      await button(page, 'Stop all faults').click();
      await statusIs(page, 'Stopped, confirmed by 1 of 1 process');
      await page.getByText('A restart will forget this stop').waitFor();
    });

    it('for a command that makes itself inert', async () => {
      const { page } = await runApp('env', 'NODE_ENV=production');
      await statusIs(page, 'Not injecting');
      await page.getByText('NODE_ENV=production without MISHAP=on').waitFor();
    });

    it('for a bare file', async () => {
      const { folder: cwd, write } = scratch();
      write('mishap.yaml', 'rules: [{ match: /**, effects: hang }]');
      const page = await visit((await mishap(['panel'], { cwd }).printed(PANEL))[0]);
      await statusIs(page, 'Cannot see traffic');
      expect(await page.getByText(/\d+ matched/).count()).toBe(0);
    });
  });
});
