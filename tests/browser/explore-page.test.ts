import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { chromiumPath, launchChromium } from '../support/chromium.ts';
import { node, project } from '../support/project.ts';

it.skipIf(!chromiumPath)(
  "explore's page shows the finding and the grid, with the user's text as text",
  { timeout: 120_000 },
  async () => {
    const file = '<b>app.cjs';
    const { explore, folder } = await project({
      // Only a path that exists stays in the command.
      '</script><i>': '',
      [file]: `require('node:http').get(process.env.API + '/a', (res) => res.resume());`,
    });
    await explore(
      ['--faults', 'reset,429,hang', '--report', 'bugs.html'],
      node(file, '</script><i>'),
    );

    await using browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, 'bugs.html')).href);
    expect(await page.locator('h1').textContent()).toBe('1 finding, 1 warning');
    expect(await page.locator('main > p').allTextContents()).toEqual([
      'Reached 1 call.',
      expect.stringMatching(
        /^Tried 3 faults.* 1 coped, 0 failed cleanly, 0 not fired, 2 with a finding or a warning/,
      ),
    ]);
    expect(await page.locator('section').first().textContent()).toMatch(
      /^crashed.*<b>app.cjs:1:\d+.*--replay mishap1\..*<\/script><i>/,
    );
    expect(await page.locator('.grid th').allTextContents()).toEqual([
      'Call',
      'reset',
      '429',
      'hang',
    ]);
    expect(await page.locator('.grid .outcome').allTextContents()).toEqual([
      'crashed',
      'coped',
      'no-timeout',
    ]);
    expect(await page.locator('main i').count()).toBe(0);
  },
);
