import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { FAILURES } from '../conformance/portable/failures.ts';
import { rulesFor } from '../conformance/portable/fetch-rules.ts';
import { showsFailure } from '../conformance/portable/observe.ts';
import { expectMswCell } from '../conformance/suites/msw-exceptions.ts';
import { bundle } from '../support/bundle.ts';
import { chromiumPath, launchChromium } from '../support/chromium.ts';
import { startOrigin } from '../support/origin.ts';

const cells = FAILURES.map((failure, index) => ({ ...failure, index }));

/** Opens a page at /shop that has the adapters and that major of msw. */
function usePage(msw, { fresh = false } = {}) {
  let browser;
  let origin;
  let page;
  beforeAll(async () => {
    const folder = fileURLToPath(new URL(`../node_modules/${msw}`, import.meta.url));
    // For the browser, so an import of anything from Node fails the build.
    const script = await bundle(new URL('page.ts', import.meta.url), {
      platform: 'browser',
      alias: { msw },
      absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
    });
    origin = await startOrigin({
      '/shop': { type: 'text/html', body: '<script type="module" src="/page.js"></script>' },
      '/page.js': { type: 'text/javascript', body: script },
      '/mockServiceWorker.js': {
        type: 'text/javascript',
        body: readFileSync(`${folder}/lib/mockServiceWorker.js`),
      },
    });
    browser = await launchChromium();
  });
  beforeEach(async () => {
    // A new page has a new service worker, with no request left hanging in it.
    if (page && !fresh) return;
    await page?.close();
    page = await browser.newPage();
    await page.goto(`${origin.urls.http}/shop`);
  });
  afterAll(() => Promise.all([browser?.close(), origin?.close()]));
  const probe = (name, ...args) =>
    page.evaluate(([key, rest]) => globalThis.probe[key](...rest), [name, args]);
  return {
    probe,
    compare: (client, cell) => probe('compare', client, cell.index, origin.urls),
    compareRule: ({ index }) => probe('compareRule', index, origin.urls),
  };
}

describe.skipIf(!chromiumPath)('in Chromium', () => {
  describe('with no service worker', () => {
    const { probe, compare, compareRule } = usePage('msw');

    describe.for(['fetch', 'axios (xhr)', 'axios (fetch)'])('%s', (client) => {
      it.for(cells)('cannot tell $name from the real one', async (cell) => {
        const { real, injected, stats } = await compare(client, cell);
        expect(showsFailure(real, cell)).toBe(true);
        expect(injected).toEqual(real);
        expect(stats).toMatchObject({ matched: 1, injected: 1 });
      });
    });

    it.for(rulesFor('browser'))(
      "holds an injected reply to fetch's rule for $name",
      async (each) => {
        const { real, injected } = await compareRule(each);
        expect(injected).toEqual(real);
      },
    );

    it('a corrupted body fails its integrity', async () => {
      expect(await probe('checkCorrupted')).toEqual(['TypeError', 'abc']);
    });

    it('matches "?page=2" by the path of the page', async () => {
      expect(await probe('relativeQuery')).toBe(418);
    });

    it.for(['manualRedirect', 'textOfCutBody'])('gives the real result for %s', async (name) => {
      const [injected, real] = await probe(name);
      expect(injected).toEqual(real);
    });
  });

  describe.for(['msw2', 'msw'])('through the service worker of %s', (msw) => {
    const { probe, compare } = usePage(msw, { fresh: true });

    it.for(cells)('gives $name as the real one, or as listed', async (cell) => {
      expectMswCell('browser', cell, await compare('msw', cell));
    });

    it('edits a mocked reply', async () => {
      expect(await probe('editedMock')).toEqual({ id: null });
    });
  });
});
