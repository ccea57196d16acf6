import type { Command } from 'commander';
import { DEFAULT_FILE, withDefaultFile } from '../default-file.ts';
import { importEffects } from '../effects-module.ts';
import { allowHostOption, effectsOption, port, serveControl } from '../options.ts';
import { untilStopped } from '../terminal.ts';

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
    .action(
      async (
        _: string,
        flags: { port?: number; host?: string; allowHost?: string[]; effects?: string },
        command: Command,
      ) => {
        const [source] = withDefaultFile(command, 1);
        const { load } = await import('@mishap/config/internal');
        // It makes no calls itself, so production has nothing to fear from it.
        const chaos = await load(
          source,
          { watch: true, allowProduction: true, effects: await importEffects(flags.effects) },
          true,
        );
        const control = await serveControl(chaos, {
          control: true,
          controlPort: flags.port,
          controlHost: flags.host,
          allowHost: flags.allowHost,
        });
        await untilStopped(() => Promise.all([control?.close(), chaos.close()]));
      },
    );
}
