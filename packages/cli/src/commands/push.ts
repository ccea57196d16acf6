import { DEFAULT_FILE, withDefaultFile } from '@mishap/staging/commands/default-file';
import type { Command } from 'commander';
import { effectsOption } from '../options.ts';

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
      const [file = '', url = ''] = withDefaultFile(command.args, 2);
      if (!/^(rediss?:\/\/|ssm:)/i.test(url))
        command.error('error: the target must be a redis:// or rediss:// URL, or ssm:/name');
      await (await import('@mishap/staging/commands/push')).pushFile(file, url, flags);
    });
}
