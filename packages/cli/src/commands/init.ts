import { DEFAULT_FILE } from '@mishap/staging/commands/default-file';
import type { Command } from 'commander';
import { effectsOption } from '../options.ts';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a scenario to start from, and its JSON Schema for editors')
    .argument('[file]', 'where to write it', DEFAULT_FILE)
    .action(async (file: string, _: unknown, command: Command) => {
      if (!/\.ya?ml$/i.test(file))
        command.error(`error: the starter is YAML, so "${file}" must end in .yaml`);
      await (await import('@mishap/staging/commands/init')).init(file);
    });

  program
    .command('schema')
    .description('print the JSON Schema of scenario documents')
    .addOption(effectsOption())
    .action(async ({ effects }: { effects?: string }) =>
      (await import('@mishap/staging/commands/init')).printSchema(effects),
    );
}
