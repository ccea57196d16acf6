import { Command, CommanderError } from 'commander';
import { addCheck } from './commands/check.ts';
import { addExplain } from './commands/explain.ts';
import { addExplore } from './commands/explore.ts';
import { addInit } from './commands/init.ts';
import { addPanel } from './commands/panel.ts';
import { addPush } from './commands/push.ts';
import { addRun } from './commands/run.ts';
import { addServers } from './commands/servers.ts';
import { addToxiproxy } from './commands/toxiproxy.ts';
import { inFlags, printable } from './terminal.ts';

/** Exits with 2 for misuse and 1 for any other failure. */
export async function main(argv: string[]): Promise<void> {
  const program = new Command('mishap')
    .description('Makes HTTP calls fail on purpose.')
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError('(add --help for usage)')
    .addHelpText(
      'after',
      '\nTo begin:\n  mishap init\n  mishap run --scenario mishap.yaml -- node app.js\n  mishap explore -- npm test',
    );
  for (const add of [
    addInit,
    addRun,
    addExplore,
    addServers,
    addToxiproxy,
    addCheck,
    addExplain,
    addPush,
    addPanel,
  ])
    add(program);

  // Whoever reads the remarks may stop reading, which is no reason to fail.
  process.stderr.on('error', () => undefined);
  try {
    await program.parseAsync(argv);
    // A module of effects may hold the process open.
    process.stdout.write('', () => process.stderr.write('', () => process.exit()));
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    const { name, message = String(error) } = Object(error);
    const text = message.split('\n').map(printable).join('\n');
    // A document's errors begin with its place, for editors to jump to.
    console.error(name === 'DocumentError' ? text : `mishap: ${inFlags(text)}`);
    // Something that was started before the failure may still be listening.
    process.exit(1);
  }
}
