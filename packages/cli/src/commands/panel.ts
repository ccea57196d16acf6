import { DEFAULT_FILE, withDefaultFile } from '@mishap/staging/commands/default-file';
import type { PanelFlags } from '@mishap/staging/commands/panel';
import type { Command } from 'commander';
import { allowHostOption, effectsOption, port } from '../options.ts';

export function addPanel(program: Command): void {
  program
    .command('panel')
    .description('serve the control panel for a Redis fleet, or for a file that apps watch')
    .argument(
      '[source]',
      'a redis(s):// URL or a file; an http(s):// URL can only be viewed',
      DEFAULT_FILE,
    )
    .option('-p, --port <port>', 'the port (default: a free one)', port)
    .option('--host <host>', 'the address to bind to (default: 127.0.0.1)')
    .addOption(allowHostOption())
    .addOption(effectsOption())
    .action(async (_: string, flags: PanelFlags, command: Command) => {
      const [source = ''] = withDefaultFile(command.args, 1);
      await (await import('@mishap/staging/commands/panel')).panel(source, flags);
    });
}
