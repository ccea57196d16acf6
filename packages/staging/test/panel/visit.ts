import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../../tests/support/chromium.ts';

export const MARKUP = '</script><img src=x onerror="window.hacked=1">';

/** One browser for a suite. Gives the function that opens a page of Mishap's. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  /** A page that must log no error, and ask for nothing from anywhere else. */
  async function visit(url, options) {
    const page = await browser.newPage(options);
    const trouble = [];
    page.on('pageerror', (error) => trouble.push(error));
    page.on(
      'console',
      (message) => /Content.Security/.test(message.text()) && trouble.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        new URL(request.url()).origin === new URL(url).origin || trouble.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(trouble).toEqual([]);
    });
    await page.goto(url);
    return page;
  }

  return visit;
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });
