import { warn } from '@mishap/core/internal';
import type { DocumentScenario } from '../documents/document-scenario.ts';
import { trafficOf } from '../traffic/traffic.ts';
import { breachIn, describeBreach } from './checks.ts';

const LOOK = 500;

/** Throws the kill switch once an expectation of the scenario is clearly broken. Returns what ends that. */
export function guardExpectations(live: DocumentScenario, stop: () => Promise<void>): () => void {
  const { served } = trafficOf(live.chaos);
  /** What happened while the faults were off is not theirs. */
  let since = Date.now();

  async function look(): Promise<void> {
    const { expect } = live.data;
    const ledger = served.read();
    // An experiment judges for itself.
    if (!expect || !live.chaos.enabled || live.trial) {
      since = Date.now();
      return;
    }
    live.breach = undefined;
    const breach = breachIn(expect, ledger.between(since), Date.now());
    if (!breach) return;
    since = Date.now();
    live.breach = describeBreach(breach);
    warn(`stopping the faults, because ${live.breach}`);
    await stop();
  }

  const timer = setInterval(() => look().catch((error) => warn(error.message)), LOOK).unref();
  return () => clearInterval(timer);
}
