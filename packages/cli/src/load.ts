import { type LoadedScenario, loadScenario } from '@mishap/config';
import { followerOf, hasExpired, whyInert } from '@mishap/config/internal';
import { importEffects } from './effects-module.ts';
import type { ScenarioFlags } from './options.ts';
import { namingProduction } from './production.ts';
import { count, say } from './terminal.ts';

/** The watched scenario that the shared flags describe. */
export async function loadFromFlags(source: string, flags: ScenarioFlags): Promise<LoadedScenario> {
  const { seed, lease, allowProduction } = flags;
  const chaos = await loadScenario(source, {
    watch: true,
    seed,
    lease,
    allowProduction,
    effects: await importEffects(flags.effects),
    ...namingProduction('--allow-production'),
  });
  const expired = followerOf(chaos)?.live.data.rules.filter(hasExpired).length;
  if (expired) say(`${count(expired, 'rule')} expired, and will stay off`);
  if (flags.for !== undefined) {
    const end = Date.now() + flags.for;
    followerOf(chaos)?.live.limit(end);
    if (!whyInert(chaos)) say(`faults end at ${new Date(end).toISOString()}`);
  }
  return chaos;
}
