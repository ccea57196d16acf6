import { type LoadedScenario, loadScenario } from '@mishap/config';
import { importEffects } from './effects-module.ts';
import type { ScenarioFlags } from './options.ts';

/** The watched scenario that the shared flags describe. */
export async function loadFromFlags(source: string, flags: ScenarioFlags): Promise<LoadedScenario> {
  const { seed, lease, allowProduction } = flags;
  return loadScenario(source, {
    watch: true,
    seed,
    lease,
    allowProduction,
    effects: await importEffects(flags.effects),
  });
}
