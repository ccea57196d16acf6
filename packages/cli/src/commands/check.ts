import type { Command } from 'commander';
import { DEFAULT_FILE, withDefaultFile } from '../default-file.ts';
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
      const [file = ''] = withDefaultFile(command, 1);
      await (await import('../documents/check.ts')).check(file, flags);
    });
}
