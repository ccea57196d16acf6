import type { Scenario } from '@mishap/core';
import { warn } from '@mishap/core/internal';
import { namingProduction } from '@mishap/node/command';
import { importEffects } from '../commands/effects-module.ts';
import { loadScenario } from '../documents/load-scenario.ts';
import { summary } from './summary.ts';

/** The scenario of a process that preloads Mishap by itself. */
export async function standalone(): Promise<Scenario | undefined> {
  if (!process.env.MISHAP_SCENARIO) {
    warn('mishap/register has no scenario; set MISHAP_SCENARIO to a file, a URL or a document');
    return undefined;
  }
  const chaos = await loadScenario(undefined, {
    watch: true,
    effects: await importEffects(process.env.MISHAP_EFFECTS),
    ...namingProduction(''),
  });
  // So that child processes, which draw from it, repeat with the seed that is printed.
  process.env.MISHAP_SEED ||= `${chaos.seed}`;
  // Said now too, since a process that a signal ends prints no summary.
  warn(`injecting with seed ${chaos.seed}`);
  process.on('exit', () => console.error(summary(chaos.seed, chaos.stats())));
  return chaos;
}
