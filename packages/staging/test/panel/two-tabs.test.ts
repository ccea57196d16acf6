import { appendFileSync, readFileSync } from 'node:fs';
import { loadScenario } from '@mishap/staging/config';
import { startControl } from '@mishap/staging/control';
import { describe, expect, it, onTestFinished } from 'vitest';
import { chromiumPath } from '../../../../tests/support/chromium.ts';
import { eventually, mishap, scratch } from '../../../../tests/support/processes.ts';
import { button, useBrowser } from './visit.ts';

const ruleNamed = (name) => `{ name: ${name}, match: /${name}, effects: hang }`;
const DOCUMENT = `rules:\n${['a', 'b', 'c'].map((name) => `  - ${ruleNamed(name)}\n`).join('')}`;

describe.skipIf(!chromiumPath)('two tabs of the panel', () => {
  const visit = useBrowser();

  async function openTwo() {
    const chaos = await loadScenario(DOCUMENT);
    const control = await startControl(chaos);
    onTestFinished(control.close);
    const [one, other] = [await visit(control.panelUrl), await visit(control.panelUrl)];
    for (const page of [one, other]) await button(page, 'Edit a').waitFor();
    const rules = () => chaos.rules.map(({ name, enabled }) => (enabled ? name : `${name} off`));
    return { chaos, one, other, rules };
  }

  /** The page goes on showing what it shows, as it does for up to a second. */
  const freeze = (page) => page.route(/api\/state/, () => {});
  const toast = (page) => page.locator('.toast').innerText();

  async function flip(page, name) {
    const isOn = await page.getByRole('switch', { name }).isChecked();
    await page.getByRole('switch', { name }).click();
    await page.getByRole('switch', { name, checked: !isOn }).waitFor();
  }

  it.for([
    ['another rule', ['b'], ['a off', 'b off', 'c']],
    ['a rule and back again', ['b', 'b'], ['a off', 'b', 'c']],
  ])('Undo is refused once the other has switched %s', async ([, flips, expected]) => {
    const { one, other, rules } = await openTwo();
    await flip(other, 'b');
    await flip(other, 'b');
    await button(one, 'Undo switching b on').waitFor();
    await flip(one, 'a');
    await freeze(one);
    await button(other, 'Undo switching a off').waitFor();
    for (const name of flips) await flip(other, name);
    await button(one, 'Undo switching a off').click();
    expect(await toast(one)).toContain('The scenario has changed, so nothing was undone');
    expect(rules()).toEqual(expected);
  });

  it("Undo asks before it takes back the other's edit", async () => {
    const { one, other, rules } = await openTwo();
    await flip(other, 'b');
    const asked = [];
    one.on('dialog', (dialog) =>
      asked.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept(),
    );
    await button(one, 'Undo switching b off').click();
    await flip(other, 'c');
    await button(one, 'Undo switching c off').click();
    await eventually(rules).toEqual(['a', 'b off', 'c']);
    expect(asked[0]).toContain('switching b off, was not made on this page');
  });

  it('a double click on Undo takes back one edit, and says which', async () => {
    const { one, rules } = await openTwo();
    await flip(one, 'a');
    await flip(one, 'b');
    await button(one, 'Undo switching b off').hover();
    for (const clickCount of [1, 2]) {
      await one.mouse.down({ clickCount });
      await one.mouse.up({ clickCount });
      await button(one, 'Undo switching a off').waitFor();
    }
    expect(await toast(one)).toContain('Undone: switching b off');
    await flip(one, 'c');
    expect(rules()).toEqual(['a off', 'b', 'c off']);
  });

  it.for([
    ['deleted', ['Delete a', 'Confirm deleting a'], ['b', 'c']],
    ['moved', ['Move a down'], ['b', 'a', 'c']],
  ])('no other rule is opened in place of one that was %s', async ([, clicks, expected]) => {
    const { one, other, rules } = await openTwo();
    await freeze(one);
    for (const name of clicks) await button(other, name).click();
    await eventually(rules).toEqual(expected);
    await button(one, 'Edit a').click();
    expect(await toast(one)).toContain('The scenario has changed');
    expect(await one.getByLabel('Rule as YAML').count()).toBe(0);
  });

  it('a share that is being typed and a click on another switch both apply', async () => {
    const { chaos, one, rules } = await openTwo();
    // The first edit is still on its way at the click.
    const { promise: clicked, resolve } = Promise.withResolvers();
    await one.route(/api\/rules/, (route) => clicked.then(() => route.continue()));
    await one.getByLabel('Probability of a').fill('25');
    await one.getByRole('switch', { name: 'b' }).click();
    await button(one, 'Move a down').click();
    await one.getByRole('switch', { name: 'a' }).click();
    resolve();
    await eventually(rules).toEqual(['b off', 'a off', 'c']);
    expect(chaos.rules[1].effects[0].name).toBe('withProbability');
  });

  it("a tab's own edit does not carry its next one over the other's", async () => {
    const { one, other, rules } = await openTwo();
    await flip(one, 'a');
    await freeze(one);
    await button(other, 'Undo switching a off').waitFor();
    await flip(other, 'b');
    await one.getByRole('switch', { name: 'c' }).click();
    expect(await toast(one)).toContain('The scenario has changed');
    expect(rules()).toEqual(['a off', 'b off', 'c']);
  });

  it('Undo leaves a comment that was written into the file since', async () => {
    const file = scratch().write('mishap.yaml', DOCUMENT);
    const page = await visit((await mishap(['panel', file]).printed(/http:\S+/))[0]);
    await flip(page, 'a');
    const { version } = await (await page.waitForResponse(/api\/state/)).json();
    appendFileSync(file, '# A note.\nseed: 7\n');
    await page.waitForResponse(
      async (reply) => /api\/state/.test(reply.url()) && (await reply.json()).version !== version,
    );
    await button(page, 'Undo switching a off').click();
    await page.getByRole('switch', { name: 'a', checked: true }).waitFor();
    expect(readFileSync(file, 'utf8')).toContain('# A note.\nseed: 7\n');
  });
});
