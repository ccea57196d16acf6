import type { LoadedScenario } from '@mishap/config';
import { type Follower, followerOf, hasExpired, load, whyInert } from '@mishap/config/internal';
import { importEffects } from './effects-module.ts';
import type { ControlFlags, ScenarioFlags } from './options.ts';
import { namingProduction } from './production.ts';
import { count, say } from './terminal.ts';

/** The watched scenario that the shared flags describe. */
export async function loadFromFlags(
  source: string,
  flags: ScenarioFlags & ControlFlags,
): Promise<LoadedScenario> {
  const { seed, lease, allowProduction } = flags;
  const options = {
    watch: true,
    seed,
    lease,
    allowProduction,
    effects: await importEffects(flags.effects),
    ...namingProduction('--allow-production'),
  };
  const chaos = await load(source, options, false, flags.control);
  const { live, source: opened } = followerOf(chaos) as Follower;
  if (live.brakes.has('document') || live.brakes.has('fleet'))
    say(`${opened.name} holds a stop, so nothing is injected until the faults are resumed`);
  const expired = live.data.rules.filter(hasExpired).length;
  if (expired) say(`${count(expired, 'rule')} expired, and will stay off`);
  if (flags.for !== undefined) {
    const end = Date.now() + flags.for;
    live.limit(end);
    if (!whyInert(chaos)) say(`faults end at ${new Date(end).toISOString()}`);
  }
  return chaos;
}
