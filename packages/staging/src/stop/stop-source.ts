// The kill switch from outside, for `mishap stop` and `mishap resume`.
import { ignore } from '@mishap/core/internal';
import { written } from '../documents/edit-error.ts';
import { Editor } from '../documents/editor.ts';
import { parseScenario } from '../documents/parse.ts';
import { rewrite, switched } from '../documents/rewrite.ts';
import type { Dialect } from '../documents/schema/dialect.ts';
import { decode } from '../documents/text/decode.ts';
import { saysStopped, stoppedAsItIs } from '../documents/text/switch-line.ts';
import type { Follower } from '../sources/follower.ts';
import type { Instance, Source } from '../sources/source.ts';
import { awaitConfirmations, type Count, holding, injecting } from './confirmation.ts';
import { HeldStops } from './held-stops.ts';
import { KillSwitch } from './kill-switch.ts';

/** Resolves once the source holds a stop, whatever is wrong with its rules. */
export async function stopSource(source: Source, dialect: Dialect): Promise<Count> {
  const { fleet } = source;
  if (!fleet) {
    await rewriteSource(source, (text) => stoppedText(text, source.name, dialect));
    return {};
  }
  const id = new HeldStops().add();
  await written(source, fleet.stop(id)).catch(async (error) => {
    // A Redis that refuses writes still passes messages on.
    await fleet.shout(id).catch(ignore);
    throw error;
  });
  return confirmationsOf(source, (instances) => holding(instances, [id]));
}

/** Resolves once the source says that faults are on. It changes nothing if they would stay off. */
export async function resumeSource(follower: Follower, until: number | undefined): Promise<Count> {
  const { source, live, dialect, unreachable, rejected } = follower;
  const problem = unreachable ?? rejected;
  if (problem) throw new Error(problem);
  if (until === undefined && live.expires <= Date.now())
    throw new Error(
      `its time limit passed at ${new Date(live.expires).toISOString()}. Give a new one, as in --for 10m`,
    );
  if (!source.fleet) {
    const expires = until && { expires: new Date(until).toISOString() };
    await rewriteSource(source, (text) => {
      const parsed = parseScenario(text, source.name, dialect);
      if (parsed.data.enabled !== false && !expires) return text;
      const data = { ...parsed.data, enabled: true, ...expires };
      return ((!expires && switched(parsed, true)) || rewrite(parsed, data, dialect)).text;
    });
    return {};
  }
  if (live.data.enabled === false)
    throw new Error('its document says enabled: false. Push one that does not');
  const killSwitch = new KillSwitch(new Editor(follower));
  await killSwitch.resume(until);
  if (killSwitch.thrown) throw new Error('somebody has stopped the faults again');
  return confirmationsOf(source, injecting);
}

/** A document with `enabled: false`. Processes heed that even if the rest cannot be read here. */
export function stoppedText(text: string, name: string, dialect: Dialect): string {
  if (saysStopped(text)) return text;
  try {
    const parsed = parseScenario(text, name, dialect);
    const data = { ...parsed.data, enabled: false };
    return (switched(parsed, false) ?? rewrite(parsed, data, dialect)).text;
  } catch (error) {
    // A file that was named by mistake is left alone.
    if (/\brules["']? *:/i.test(text)) return stoppedAsItIs(text);
    throw error;
  }
}

async function rewriteSource(source: Source, change: (text: string) => string): Promise<void> {
  if (!source.write) throw new Error('it can only be read from here. Edit it where it comes from');
  for (let isStored = false; !isStored; ) {
    const over = await source.read();
    if (!over.content) throw new Error('it does not exist. Check the name');
    const text = decode(over.content, source.name);
    const next = change(text);
    // The write is turned down if another has got in first.
    isStored = next === text || Boolean(await written(source, source.write(next, over)));
  }
}

/** A count that cannot be had does not undo what is stored. */
function confirmationsOf({ fleet }: Source, count: (all: Instance[]) => Count): Promise<Count> {
  return awaitConfirmations(async () => (await fleet?.instances().then(count, ignore)) ?? {});
}
