import { count, say } from '@mishap/node/command';
import { defineDialect } from '../documents/schema/dialect.ts';
import { decode } from '../documents/text/decode.ts';
import { saysStopped } from '../documents/text/switch-line.ts';
import { openSource } from '../sources/open-source.ts';
import { deadline } from '../sources/source.ts';
import { stoppedText } from '../stop/stop-source.ts';
import { importEffects } from './effects-module.ts';
import { readScenarioFile } from './read-file.ts';

const PATIENCE = 5000;

export async function pushFile(
  file: string,
  url: string,
  flags: { effects?: string },
): Promise<void> {
  const { text, data } = await readScenarioFile(file, flags.effects);
  const source = openSource(url, PATIENCE);

  /** A parameter has its stop in its document, and a new one does not undo that in passing. */
  async function keepsStop(): Promise<boolean> {
    if (source.fleet || data.enabled !== undefined) return false;
    const { content } = await source.read();
    return Boolean(content && saysStopped(decode(content, source.name)));
  }

  async function push(): Promise<void> {
    const isStopped = await keepsStop();
    const dialect = defineDialect(await importEffects(flags.effects));
    await source.write?.(isStopped ? stoppedText(text, file, dialect) : text);
    const followers = await source.fleet?.instances().catch(() => undefined);
    console.log(
      `Pushed ${count(data.rules.length, 'rule')} to ${source.name}${followers ? `, followed by ${count(followers.length, 'instance')}` : ''}`,
    );
    const fleet = source.fleet && (await source.read().catch(() => undefined))?.fleet;
    if (fleet?.until)
      say(
        `the time limit stays, so nothing is injected after ${new Date(fleet.until).toISOString()}; change it in the panel`,
      );
    if (isStopped || fleet?.stops.length)
      say(
        'the kill switch is thrown, so nothing is injected until faults are resumed, in the panel or with "mishap resume"',
      );
  }

  try {
    await deadline(push(), 4 * PATIENCE, true);
  } catch (error) {
    throw new Error(
      `Cannot push to ${source.name}: ${(error as Error).message || (error as NodeJS.ErrnoException).code}`,
    );
  } finally {
    source.close?.();
  }
}
