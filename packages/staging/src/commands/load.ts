import { count, namingProduction, say } from '@mishap/node/command';
import { followerOf } from '../documents/follower-of.ts';
import { whyInert } from '../documents/inert.ts';
import type { LoadedScenario } from '../documents/load-scenario.ts';
import { load } from '../documents/load-scenario.ts';
import { hasExpired } from '../documents/rules/data.ts';
import type { Follower } from '../sources/follower.ts';
import { importEffects } from './effects-module.ts';

export interface ScenarioFlags {
  scenario?: string;
  seed?: number;
  effects?: string;
  lease?: number;
  allowProduction?: boolean;
  for?: number;
}

export interface ControlFlags {
  control?: boolean;
  controlPort?: number;
  controlHost?: string;
  allowHost?: string[];
}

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
