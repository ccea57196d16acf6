import { readFileSync } from 'node:fs';
import { chaosFetch } from '@mishap/fetch';
import { loadScenario } from '@mishap/staging/config';
import { startControl } from '@mishap/staging/control';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { chromiumPath } from '../../../../tests/support/chromium.ts';
import { failing, push } from '../../../../tests/support/fleet.ts';
import { controlAt, eventually, mishap, scratch } from '../../../../tests/support/processes.ts';
import { createRedis, redisPath } from '../../../../tests/support/redis.ts';
import { button, useBrowser } from './visit.ts';

const ruleNamed = (name) => `{ name: ${name}, match: /${name}, effects: hang }`;
const documentOf = (...names) => `rules: [${names.map(ruleNamed)}]\n`;

function caller(chaos) {
  const fetch = chaosFetch(chaos, { fetch: async () => new Response() });
  return async (path) => (await fetch(`https://a.test${path}`)).status;
}

describe.skipIf(!chromiumPath)('the panel', () => {
  const visit = useBrowser();
  const status = (page) => page.getByRole('status').innerText();
  const switches = (page) =>
    page.getByRole('switch').evaluateAll((all) => all.map((each) => each.ariaLabel));

  async function open(source, options) {
    const chaos = await loadScenario(source, options);
    onTestFinished(chaos.close);
    const control = await startControl(chaos);
    onTestFinished(control.close);
    const page = await visit(control.panelUrl);
    return { chaos, page, control, call: caller(chaos), api: controlAt(control.panelUrl) };
  }

  async function addRule(page, name) {
    await button(page, 'Add rule').click();
    await page.getByLabel('Rule as YAML').fill(ruleNamed(name));
    await button(page, 'Save').click();
    await page.getByRole('switch', { name }).waitFor();
  }

  it.for([
    ['/users/:id', '/users/1'],
    ['/:id/:id', '/7/8'],
  ])('strikes the row %s alone', async ([row, own]) => {
    const { page, call } = await open('rules: []');
    const paths = ['/users/1', '/users/me', '/7/8', '/cart/items', '/7/items'];
    for (const path of paths) await call(path);
    await button(page, `Add fault to GET ${row} on a.test:443`).click();
    await page.getByText('It would match 1 of 5 recent calls').waitFor();
    await button(page, 'Save').click();
    await page.getByRole('switch').waitFor();
    expect(await Promise.all(paths.map(call))).toEqual(
      paths.map((path) => (path === own ? 503 : 200)),
    );
  });

  it('gives a download that has the same faults next week', async () => {
    const expires = new Date(Date.now() + 600_000).toISOString();
    const ended = '{ match: /**, expires: 2020-01-01T00:00:00Z, effects: { status: 418 } }';
    const { page, call, api } = await open(`expires: ${expires}\nrules: [${ended}] # mine`);
    await call('/users/1');
    await button(page, 'Add fault to GET /users/:id on a.test:443').click();
    await page.getByLabel('Share of calls').fill('50');
    await button(page, 'Save').click();
    await page.getByText('ends in 10 min').waitFor();
    const forty = (each) => Promise.all(Array.from({ length: 40 }, () => each('/users/1')));
    const today = await forty(call);
    const stopped = await api('GET', '/api/scenario');
    await api(
      'PUT',
      '/api/scenario',
      JSON.stringify({ ...stopped, status: undefined, enabled: false }),
    );

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Scenario YAML').click(),
    ]);
    const text = readFileSync(await download.path(), 'utf8');
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 7 * 86_400_000 });
    onTestFinished(() => vi.useRealTimers());
    expect(await forty(caller(await loadScenario(text)))).toEqual(today);
    expect(new Set(today)).toEqual(new Set([200, 503]));
  });

  it('resumes until the time that was set', async () => {
    const { chaos, page, api } = await open(documentOf('a'));
    const { expires } = await api('POST', '/api/limit', '{ "for": "2m" }');
    await button(page, 'Stop all faults').click();
    await button(page, 'Resume faults').click();
    await eventually(() => chaos.enabled).toBe(true);
    expect((await api('GET', '/api/state')).expires).toBe(expires);
  });

  it('says at once that a stop has no answer, and later that nothing has', async () => {
    const { page } = await open(documentOf('a'));
    await eventually(() => status(page)).toBe('Injecting faults');
    const held = [];
    await page.route(/api\/disable/, (route) => held.push(route));
    await button(page, 'Stop all faults').click();
    expect(await status(page)).toBe('No answer to the stop yet');
    await page.route(/api\/state/, () => {});
    await page.getByText('No answer from the control server (for 2 s)').waitFor();
    await held[0].abort();
    await page.getByText('the faults may be going on').waitFor();
  });

  it('asks before it resets the counts', async () => {
    const { chaos, page, call } = await open(failing(503));
    await call('/');
    page.once('dialog', (dialog) => dialog.dismiss());
    await button(page, 'Reset counts').click();
    await page.waitForResponse(/api\/traffic/);
    expect(chaos.stats()[0].injected).toBe(1);
    page.once('dialog', (dialog) => dialog.accept());
    await button(page, 'Reset counts').click();
    await eventually(() => chaos.stats()[0].injected).toBe(0);
  });

  it('keeps what was typed through Esc, a reload and a sign-in, unless told otherwise', async () => {
    const { page, control } = await open(documentOf('a'));
    const editor = page.getByLabel('Rule as YAML');
    await button(page, 'Edit a').click();
    await editor.press('Escape');
    await editor.waitFor({ state: 'detached' });

    await button(page, 'Edit a').click();
    await editor.fill('much work');
    const asked = [];
    page.on('dialog', (dialog) =>
      asked.push(dialog.type()) < 3 ? dialog.dismiss() : dialog.accept(),
    );
    await editor.press('Escape');
    await page.evaluate('location.reload()');
    await eventually(() => asked).toEqual(['confirm', 'beforeunload']);
    await page.evaluate('sessionStorage.clear()');
    await page.getByLabel('The token').fill(control.token);
    await page.keyboard.press('Enter');
    await editor.waitFor();
    expect(await editor.inputValue()).toBe('much work');
    await editor.press('Escape');
    await editor.waitFor({ state: 'detached' });
  });

  it('keeps its edits in memory when the file that it cannot write is saved', async () => {
    const { write } = scratch();
    const { chaos, page } = await open(write('mishap.yaml', documentOf('a', 'b')), { watch: true });
    await addRule(page, 'mine');
    await page.getByRole('switch', { name: 'a' }).click();
    await page.getByRole('switch', { name: 'a', checked: false }).waitFor();
    write('mishap.yaml', documentOf('a', 'theirs'));
    await eventually(() => switches(page)).toEqual(['a', 'theirs', 'mine']);
    expect(chaos.rules.map(({ enabled }) => enabled)).toEqual([false, true, true]);
  });

  it('keeps its rule when an editor saves an older copy of the file, but not when it is deleted there', async () => {
    const { write } = scratch();
    const file = write('mishap.yaml', documentOf('a'));
    const run = mishap([
      'run',
      '-s',
      file,
      '--control',
      process.execPath,
      '-e',
      'process.stdin.resume()',
    ]);
    onTestFinished(() => void run.child.stdin.end());
    const page = await visit((await run.printed(/http:\S+/))[0]);
    await addRule(page, 'mine');
    write('mishap.yaml', documentOf('a', 'theirs'));
    await eventually(() => switches(page)).toEqual(['a', 'theirs', 'mine']);
    await run.printed(/they were put back/);
    expect(readFileSync(file, 'utf8')).toMatch(/theirs.*mine/s);

    for (const [choice, left] of [
      ['Put back', ['a', 'theirs', 'mine']],
      ['Forget', ['a', 'theirs']],
    ]) {
      write('mishap.yaml', documentOf('a', 'theirs'));
      await page.getByText('has removed 1 rule that came from the panel: mine').waitFor();
      await button(page, choice).click();
      await page.getByText('has removed').waitFor({ state: 'detached' });
      expect(await switches(page)).toEqual(left);
    }
  });

  it.skipIf(!redisPath)(
    'says that Redis has restarted empty, and can put its rules back',
    async () => {
      const redis = await createRedis();
      await redis.up();
      const text = `# ours\n${documentOf('a', 'b')}`;
      await push(redis.url, text);
      const page = await visit((await mishap(['panel', redis.url]).printed(/http:\S+/))[0]);
      await button(page, 'Edit a').waitFor();
      await redis.restart('nothing');
      await page.getByText('has lost its scenario, with 2 rules: a, b').waitFor();
      await button(page, 'Put back').click();
      await eventually(() => switches(page)).toEqual(['a', 'b']);
      expect(await redis.command('HGET', 'mishap:scenario', 'document')).toBe(text);
    },
  );
});
