import type { SwitchFlags } from '@mishap/staging/commands/switch';
import type { Command } from 'commander';
import { effectsOption, timeLimit } from '../options.ts';

const SOURCE = 'a scenario file, a redis(s):// URL, or ssm:/name';

export function addStop(program: Command): void {
  program
    .command('stop')
    .description(
      'stop the faults in every process that follows a source; exits with 0 once that is stored',
    )
    .argument('<source>', SOURCE)
    .addOption(effectsOption())
    .action(async (source: string, flags: SwitchFlags) =>
      (await import('@mishap/staging/commands/switch')).stop(source, flags),
    );

  program
    .command('resume')
    .description('end a stop; exits with 0 once that is stored')
    .argument('<source>', SOURCE)
    .option('--for <duration>', 'end the faults again after so long, as in 10m', timeLimit)
    .addOption(effectsOption())
    .action(async (source: string, flags: SwitchFlags, command: Command) => {
      if (!source) command.error('error: the source is empty');
      await (await import('@mishap/staging/commands/switch')).resume(source, flags);
    });
}
