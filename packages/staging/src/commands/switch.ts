import { say } from '@mishap/node/command';
import { followerOf } from '../documents/follower-of.ts';
import { load } from '../documents/load-scenario.ts';
import { defineDialect } from '../documents/schema/dialect.ts';
import type { Follower } from '../sources/follower.ts';
import { openSource } from '../sources/open-source.ts';
import { deadline } from '../sources/source.ts';
import type { Count } from '../stop/confirmation.ts';
import { resumeSource, stopSource } from '../stop/stop-source.ts';
import { importEffects } from './effects-module.ts';

export interface SwitchFlags {
  effects?: string;
  for?: number;
}

const PATIENCE = 5000;

export async function stop(given: string, flags: SwitchFlags): Promise<void> {
  const source = openSource(given, PATIENCE);
  const dialect = defineDialect(await importEffects(flags.effects));
  await tell(
    stopSource(source, dialect),
    `Stopped ${source.name}`,
    `The stop is not stored in ${source.name}, and faults may go on`,
  ).finally(() => source.close?.());
}

export async function resume(given: string, flags: SwitchFlags): Promise<void> {
  // It makes no calls itself, so production has nothing to fear from it.
  const options = {
    watch: true,
    allowProduction: true,
    effects: await importEffects(flags.effects),
  };
  const chaos = await load(given, options, true);
  const follower = followerOf(chaos) as Follower;
  const { name } = follower.source;
  const until = flags.for === undefined ? undefined : Date.now() + flags.for;
  const end = until ?? follower.live.expires;
  const limit = end < Infinity ? ` until ${new Date(end).toISOString()}` : '';
  await tell(
    resumeSource(follower, until),
    `Resumed ${name}${limit}`,
    `Cannot resume ${name}`,
  ).finally(chaos.close);
}

async function tell(work: Promise<Count>, success: string, failure: string): Promise<void> {
  const { confirmed, processes } = await deadline(work, 4 * PATIENCE, true).catch((error) => {
    throw new Error(`${failure}: ${error.message || error.code}`);
  });
  const of = `${processes} process${processes === 1 ? '' : 'es'}`;
  console.log(
    `${success}: stored, ${processes === undefined ? 'but no process can confirm it' : `confirmed by ${confirmed} of ${of}`}`,
  );
  if (processes === 0)
    say('no process reports there. If some should, check the address and its ?key=');
}
