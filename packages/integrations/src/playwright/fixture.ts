import { createRequire } from 'node:module';
import { trackPatches } from '@mishap/adapter';
import { type Scenario, scenario } from '@mishap/core';
import { matchers } from '@mishap/explore';
import { describeScenario } from '@mishap/explore/internal';
import type * as Playwright from '@playwright/test';
import { chaosPage } from './chaos-page.ts';

type Test = Playwright.TestType<
  Playwright.PlaywrightTestArgs & Playwright.PlaywrightTestOptions & { chaos: Scenario },
  Playwright.PlaywrightWorkerArgs & Playwright.PlaywrightWorkerOptions
>;

/** `chaosPage` works with the library alone, so the runner may be missing. */
function findRunner(): typeof Playwright | undefined {
  const require = createRequire(import.meta.url);
  for (const name of ['@playwright/test', 'playwright/test']) {
    try {
      require.resolve(name);
    } catch {
      continue;
    }
    return require(name);
  }
  return undefined;
}

function missing(): never {
  throw new Error(
    "mishap/playwright's test and expect need @playwright/test. Install it, or use chaosPage",
  );
}

const runner = findRunner();
const standIn = new Proxy(missing, {
  get: (_, key) => (key === 'then' ? undefined : missing),
}) as never;

/**
 * Playwright's `test`, with a fresh `chaos` scenario that has no rules yet, and applies to every page of the
 * test's context. Afterwards its patches are undone, and if the test failed, its seed and journal are attached.
 *
 * @example
 * test('offers a retry', async ({ page, chaos }) => {
 *   chaos.setRules([rule('/api/**', times(1, status(503)))]);
 *   await page.goto('/');
 *   await expect(page.getByText('Try again')).toBeVisible();
 * });
 */
export const test: Test =
  runner?.test.extend<{ chaos: Scenario }>({
    chaos: async ({ context }, use, info) => {
      const chaos = scenario([]);
      // This one stays until the context closes. Without it, the requests that it holds would be sent.
      await chaosPage(chaos, context);
      const undoPatches = trackPatches(chaos);
      await use(chaos);
      undoPatches();
      if (info.status !== info.expectedStatus)
        await info.attach('mishap', { body: describeScenario(chaos), contentType: 'text/plain' });
    },
  }) ?? standIn;

/** Playwright's `expect`, with `toHaveInjected` and `toRetrySafely`. */
export const expect: Playwright.Expect<typeof matchers> =
  runner?.expect.extend(matchers) ?? standIn;
