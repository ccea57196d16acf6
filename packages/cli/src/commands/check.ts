import { DEFAULT_FILE, withDefaultFile } from '@mishap/staging/commands/default-file';
import type { Command } from 'commander';
import { effectsOption } from '../options.ts';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description(
      'check a scenario file, and warn of hidden rules, misplaced effects and slow regexes',
    )
    .argument('[file]', 'the scenario', DEFAULT_FILE)
    .addOption(effectsOption())
    .option('--print', 'print the document as it was understood')
    .action(async (_: string, flags: { effects?: string; print?: boolean }, command: Command) => {
      const [file = ''] = withDefaultFile(command.args, 1);
      await (await import('@mishap/staging/commands/check')).check(file, flags);
    });
}
