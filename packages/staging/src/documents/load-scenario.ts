import type { Duration, Scenario, ScenarioOptions } from '@mishap/core';
import { checkOptions, internalsOf, refuse, toMilliseconds } from '@mishap/core/internal';
import { Follower } from '../sources/follower.ts';
import { openSource } from '../sources/open-source.ts';
import { DocumentScenario } from './document-scenario.ts';
import { FOLLOWER } from './follower-of.ts';
import type { CustomEffects } from './rules/steps.ts';
import { defineDialect } from './schema/dialect.ts';

/** A `seed` given here wins over the document's. */
export interface LoadOptions extends ScenarioOptions {
  /** Follow changes to the source. */
  watch?: boolean;
  /** How long a watched source may be out of reach before injection stops. Default 10 s. */
  lease?: Duration;
  /** Effects of your own that the document may name. Each makes an effect from the document's value. */
  effects?: CustomEffects;
}

export interface LoadedScenario extends Scenario {
  /** Stops watching. A scenario that was watching a remote source also stops injecting. */
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Loads a scenario from a file, an `http(s)://` or `redis(s)://` URL, `ssm:/name`, or a document given as text.
 * With no source it uses `MISHAP_SCENARIO`, and without that too it has no rules.
 *
 * @example
 * const chaos = await loadScenario('chaos.yaml', { watch: true });
 */
export function loadScenario(
  source?: string | URL,
  options: LoadOptions = {},
): Promise<LoadedScenario> {
  return load(source, options, false);
}

/** With `isControlled`, a file that can be written takes the edits and the stop, as an observer's does. */
export async function load(
  source: string | URL | undefined,
  options: LoadOptions,
  observer: boolean,
  isControlled = false,
): Promise<LoadedScenario> {
  checkOptions(
    'loadScenario',
    options,
    'watch',
    'lease',
    'effects',
    'seed',
    'allowProduction',
    'journalSize',
    'maxBodyBytes',
  );
  if (source !== undefined && typeof source !== 'string' && typeof source?.href !== 'string') {
    refuse('loadScenario', 'the source', 'a path, a URL or the text of a document', source);
  }
  const { watch = false, lease: given = '10s', effects, ...rest } = options;
  const lease = toMilliseconds('loadScenario', 'lease', given);
  if (lease < 100 || lease >= 2 ** 31)
    refuse('loadScenario', 'lease', 'from 100 ms to 24 days', given);

  const dialect = defineDialect(effects);
  const opened = openSource(
    source || process.env.MISHAP_SCENARIO || 'rules: []',
    Math.min(lease / 2, 5000),
  );
  const follower = new Follower(new DocumentScenario(rest), opened, dialect, {
    watch,
    lease,
    observer,
    editsFile: observer || (isControlled && Boolean(await opened.isWritable?.())),
  });
  follower.onBreach = async () => {
    const [{ killSwitchOf }, { Editor }] = await Promise.all([
      import('../stop/kill-switch.ts'),
      import('./editor.ts'),
    ]);
    await killSwitchOf(new Editor(follower)).stop();
  };
  await follower.start();
  const close = () => follower.close();
  const { chaos } = follower.live;
  internalsOf(chaos).catchUp = () => follower.catchUp();
  Object.defineProperty(chaos, FOLLOWER, { value: follower });
  return Object.assign(chaos, { close, [Symbol.asyncDispose]: close });
}
