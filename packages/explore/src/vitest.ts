import { trackPatches } from '@mishap/adapter';
import { type Scenario, scenario } from '@mishap/core';
import { test as base, expect, type TestAPI } from 'vitest';
import { describeScenario } from './describe-scenario.ts';
import { type ChaosMatchers, matchers } from './matchers.ts';

export { matchers };

// Vitest's own `Matchers` has other type parameters in each major, but every major builds on this.
declare global {
  namespace Chai {
    interface Assertion extends ChaosMatchers<void> {}
  }
}

/**
 * Vitest's `test`, with a fresh `chaos` scenario that has no rules yet. Afterwards the scenario's
 * patches are undone, and if the test failed, its seed and journal are printed.
 *
 * @example
 * test('retries', async ({ chaos }) => {
 *   chaos.setRules([rule('/api/**', times(1, crash()))]);
 *   patchFetch(chaos);
 *   await loadUser();
 *   expect(chaos).toHaveInjected();
 * });
 */
export const test: TestAPI<{ chaos: Scenario }> = base.extend<{ chaos: Scenario }>({
  chaos: async ({ task }, use) => {
    expect.extend(matchers);
    const chaos = scenario([]);
    const undoPatches = trackPatches(chaos);
    task.context.onTestFailed(() => console.error(describeScenario(chaos)));
    await use(chaos);
    undoPatches();
  },
});
