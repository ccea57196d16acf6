import { deadline, openSource } from '@mishap/config/internal';
import type { Command } from 'commander';
import { effectsOption } from '../options.ts';
import { DEFAULT_FILE, readScenarioFile, withDefaultFile } from '../read-file.ts';
import { count, say } from '../terminal.ts';

const PATIENCE = 5000;

export function addPush(program: Command): void {
  program
    .command('push')
    .description(
      'check a scenario file, and give it to every process that follows a Redis or SSM source',
    )
    .usage('[options] [file] <target>')
    .argument('<file>', `the scenario (default: "${DEFAULT_FILE}")`)
    .argument(
      '[target]',
      'redis://localhost:6379, with ?key=name for a fleet of its own; or ssm:/name',
    )
    .addOption(effectsOption())
    .action(async (_: string, __: string, flags: { effects?: string }, command: Command) => {
      const [file = '', url = ''] = withDefaultFile(command, 2);
      if (!/^(rediss?:\/\/|ssm:)/i.test(url))
        command.error('error: the target must be a redis:// or rediss:// URL, or ssm:/name');
      const { text, data } = await readScenarioFile(file, flags.effects);
      const source = openSource(url, PATIENCE);

      async function push(): Promise<void> {
        await source.write?.(text);
        const followers = await source.fleet?.instances().catch(() => undefined);
        console.log(
          `Pushed ${count(data.rules.length, 'rule')} to ${source.name}${followers ? `, followed by ${count(followers.length, 'instance')}` : ''}`,
        );
        const fleet = source.fleet && (await source.read().catch(() => undefined))?.fleet;
        if (fleet?.until)
          say(
            `the time limit stays, so nothing is injected after ${new Date(fleet.until).toISOString()}; change it in the panel`,
          );
        if (fleet?.stops.length)
          say(
            'the kill switch is thrown, so nothing is injected until faults are resumed in the panel',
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
    });
}
