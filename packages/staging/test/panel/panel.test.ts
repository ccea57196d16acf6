import { readFileSync } from 'node:fs';
import { loadScenario } from '@mishap/staging/config';
import { startControl } from '@mishap/staging/control';
import { describe, expect, it, onTestFinished } from 'vitest';
import { chromiumPath } from '../../../../tests/support/chromium.ts';
import { failing, push, startReplica } from '../../../../tests/support/fleet.ts';
import { controlAt, eventually, mishap } from '../../../../tests/support/processes.ts';
import { createRedis, redisPath } from '../../../../tests/support/redis.ts';
import { MARKUP, useBrowser } from './visit.ts';

const DOCUMENT = JSON.stringify({
  rules: [
    { name: MARKUP, match: '/**', effects: [{ status: 503, probability: 1 }] },
    { name: 'second', match: '/b', effects: ['hang'] },
  ],
});

describe.skipIf(!chromiumPath)('in Chromium', () => {
  const visit = useBrowser();

  async function openPanel(options) {
    const chaos = await loadScenario(DOCUMENT);
    const control = await startControl(chaos);
    onTestFinished(control.close);
    const page = await visit(control.panelUrl, options);
    const names = () => chaos.stats().map(({ name }) => name);
    const press = (name) => page.getByRole('button', { name, exact: true }).press('Enter');
    return { chaos, control, page, names, press };
  }

  it('the panel shows markup in a rule name and in a path as text', async () => {
    const { chaos, page } = await openPanel();
    await page.getByRole('switch', { name: MARKUP }).waitFor();
    await chaos.intercept({ method: 'GET', url: 'https://a.test/', path: `/${MARKUP}` }).reply;
    await page.getByRole('cell', { name: `GET a.test/${MARKUP}` }).waitFor();
    await page.getByText('1 injected').waitFor();
    expect([
      await page.locator('img').count(),
      await page.evaluate('window.hacked'),
      page.url(),
    ]).toEqual([0, undefined, expect.not.stringContaining('token')]);
  });

  it('the kill switch is the first stop of the keyboard', async () => {
    const { chaos, page } = await openPanel();
    await page.getByText('Injecting faults').waitFor();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.getByText('Stopped').waitFor();
    expect(chaos.enabled).toBe(false);
  });

  it('no second click on the kill switch resumes, and resuming sets a time limit', async () => {
    const { chaos, page, press } = await openPanel();
    const stop = page.getByRole('button', { name: 'Stop all faults' });
    const { x, y } = await stop.boundingBox();
    await stop.click();
    await page.getByText('Stopped, confirmed by 1 of 1 process').waitFor();
    const answered = page.waitForResponse(/api\/(dis|en)able/);
    await page.mouse.click(x + 5, y + 5);
    expect([(await answered).url(), chaos.enabled]).toEqual([
      expect.stringContaining('disable'),
      false,
    ]);
    await press('Resume faults');
    await page.getByText(/Faults end by themselves in 10 min/).waitFor();
    expect(chaos.enabled).toBe(true);
  });

  it.skipIf(!redisPath)(
    'a stop that Redis has not stored is unconfirmed, until it has',
    async () => {
      const redis = await createRedis();
      await redis.up();
      const page = await visit((await mishap(['panel', redis.url]).printed(/http:\S+/))[0]);
      await page.getByText('No process has reported').waitFor();
      redis.kill();
      await page.getByRole('button', { name: 'Stop all faults' }).click();
      await page.getByRole('status').getByText('Unconfirmed').waitFor();
      await redis.up();
      await page.getByText('Stopped, confirmed by 0 of 0 processes').waitFor();
      expect(await page.getByText('The stop is unconfirmed').count()).toBe(0);
    },
  );

  it.skipIf(!redisPath)('a fleet that injects nothing is shown so, with the reason', async () => {
    const redis = await createRedis();
    await redis.up();
    await push(redis.url, failing(503));
    startReplica(redis.url, redis.url, { env: { MISHAP: 'off' } });
    const page = await visit((await mishap(['panel', redis.url]).printed(/http:\S+/))[0]);
    await page.getByText('The environment forbids it').waitFor();
    expect(await page.getByRole('status').first().innerText()).toBe('Not injecting');
  });

  it.skipIf(!redisPath)("a fleet's seeds are those of its processes", async () => {
    const redis = await createRedis();
    await redis.up();
    await push(redis.url, failing(503));
    const join = (seed) => startReplica(redis.url, redis.url, { env: { MISHAP_SEED: seed } });
    join('424242');
    const [url] = await mishap(['panel', redis.url]).printed(/http:\S+/);
    const page = await visit(url);
    await page.getByText('seed 424242').waitFor();
    for (const path of ['/api/state', '/api/journal'])
      expect(await controlAt(url)('GET', path)).toMatchObject({ seed: 424242 });

    join('515151');
    for (const name of ['424242', '515151']) await page.getByRole('cell', { name }).waitFor();
    expect(await page.locator('header.top').innerText()).not.toContain('seed');
  });

  it('rules are added, edited, reordered, switched and deleted by keyboard, with errors in place', async () => {
    const { chaos, page, names, press } = await openPanel();
    const editor = page.getByLabel('Rule as YAML');
    await press('Add rule');
    await editor.fill('name: third\nmatch: /c\neffects:\n  - latncy: 5');
    await page.keyboard.press('Control+Enter');
    expect(await page.getByRole('alert').innerText()).toContain(
      'Line 4, column 5: "latncy" is unknown here; did you mean "latency"?',
    );
    await editor.fill('name: third\nmatch: /c\neffects:\n  - latency: 5');
    await page.keyboard.press('Control+Enter');

    await press('Edit third');
    await editor.fill((await editor.inputValue()).replace('third', 'renamed'));
    await press('Save');
    await press('Move renamed up');
    await page.locator('li:nth-child(2) [aria-label="Move renamed up"]:focus').waitFor();
    await page.keyboard.press('Enter');
    await page.locator('li:first-child [aria-label="Move renamed up"]').waitFor();
    expect(names()).toEqual(['renamed', MARKUP, 'second']);

    await page.getByRole('switch', { name: 'renamed' }).press('Space');
    await page.getByRole('switch', { name: 'renamed', checked: false }).waitFor();
    await page.getByLabel('Probability of second').fill('25');
    await page.keyboard.press('Enter');
    await eventually(() => chaos.rules[2].effects[0].name).toBe('withProbability');
    await page.waitForResponse(/api\/state/);
    await press('Delete second');
    await page.keyboard.press('Enter');
    await eventually(names).toEqual(['renamed', MARKUP]);
  });

  it("an edit that someone else's has overtaken is refused, and can be saved again", async () => {
    const { control, page, press, names } = await openPanel();
    await press('Edit second');
    await page.getByLabel('Rule as YAML').fill('name: mine\nmatch: /b\neffects: hang');
    await fetch(`${control.url}/api/rules/@0`, {
      method: 'DELETE',
      headers: { authorization: `Bearer ${control.token}` },
    });
    await eventually(() => page.getByRole('switch').count()).toBe(1);
    await press('Save');
    expect(await page.getByRole('alert').innerText()).toContain('has changed');
    expect([await page.getByLabel('Rule as YAML').inputValue(), names()]).toEqual([
      expect.stringContaining('mine'),
      ['second'],
    ]);

    await press('Save');
    await eventually(names).toEqual(['mine']);
  });

  it('it asks for the token if it has none, and downloads the scenario', async () => {
    const { control } = await openPanel();
    const page = await visit(control.url);
    await page.getByLabel('The token').fill(control.token);
    await page.keyboard.press('Enter');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('Scenario YAML').click(),
    ]);
    expect((await loadScenario(readFileSync(await download.path(), 'utf8'))).rules[0].name).toBe(
      MARKUP,
    );
  });

  it.for([
    ['light', 'rgb(245, 246, 248)'],
    ['dark', 'rgb(17, 20, 25)'],
  ])('it follows a %s scheme, and fits a phone', async ([colorScheme, background]) => {
    const { page } = await openPanel({ colorScheme, viewport: { width: 380, height: 700 } });
    await page.locator('canvas').waitFor();
    expect(
      await page.evaluate(
        '[getComputedStyle(document.body).backgroundColor, document.documentElement.scrollWidth]',
      ),
    ).toEqual([background, 380]);
  });
});
