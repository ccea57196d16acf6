import { DEFAULT_FILE, withDefaultFile } from '@mishap/staging/commands/default-file';
import type { ExplainFlags } from '@mishap/staging/commands/explain';
import type { Command } from 'commander';
import { effectsOption, repeatable } from '../options.ts';

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('show which rule a request would meet; nothing is sent')
    .usage('[options] [file] <method> <url>')
    .argument('<file>', `the scenario (default: "${DEFAULT_FILE}")`)
    .argument('<method>', 'such as GET, or CALL for an injection point')
    .argument(
      '[url]',
      "a URL or a path, a point's name, or another protocol's, like redis://host/KEY, tcp://host:port or dns://name",
    )
    .option('-H, --header <name: value>', 'a header of the request; repeatable', repeatable)
    .option('--label <key=value>', 'a label of the request; repeatable', repeatable)
    .addOption(effectsOption())
    .action(async (_: string, __: string, ___: string, flags: ExplainFlags, command: Command) => {
      await (await import('@mishap/staging/commands/explain')).explain(
        withDefaultFile(command.args, 3),
        flags,
      );
    });
}
