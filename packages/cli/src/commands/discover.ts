import type { DiscoverFlags } from '@mishap/staging/discover/discover-command';
import { type Command, Option } from 'commander';
import { outputFile } from '../options.ts';

export function addDiscover(program: Command): void {
  program
    .command('discover')
    .description('run a Node program with no faults, and list what it calls')
    .argument('[command...]', 'the program and its arguments')
    .passThroughOptions()
    .option(
      '--out <file>',
      'write a scenario with a rule for each, switched off; it never overwrites',
      outputFile,
    )
    .option('--json <file>', 'write the list as JSON', outputFile)
    .addOption(
      new Option(
        '--lambda',
        'list the Lambda functions that follow an SSM parameter instead',
      ).conflicts('out'),
    )
    .addHelpText('after', '\nExample:\n  mishap discover --out mishap.yaml -- npm test')
    .action(async (words: string[], flags: DiscoverFlags, command: Command) => {
      if (Boolean(flags.lambda) === words.length > 0)
        command.error('error: give either a command or --lambda');
      const { discover, listLambdas } = await import('@mishap/staging/discover/discover-command');
      return flags.lambda ? listLambdas(flags) : discover(words, flags);
    });
}
