import { existsSync, readFileSync } from 'node:fs';
import { exitIfHeld, inFlags, printable } from '@mishap/node/command';
import { Command, CommanderError } from 'commander';
import { addCheck } from './commands/check.ts';
import { addDiscover } from './commands/discover.ts';
import { addExperiment } from './commands/experiment.ts';
import { addExplain } from './commands/explain.ts';
import { addExplore } from './commands/explore.ts';
import { addInit } from './commands/init.ts';
import { addInject } from './commands/inject.ts';
import { addPanel } from './commands/panel.ts';
import { addPush } from './commands/push.ts';
import { addRun } from './commands/run.ts';
import { addServers } from './commands/servers.ts';
import { addStop } from './commands/stop.ts';
import { addToxiproxy } from './commands/toxiproxy.ts';

const HINT = '(add --help for usage)';

/** That of the nearest manifest, which lies at another depth in each package that has the command. */
function version(folder: URL = new URL('..', import.meta.url)): string {
  const manifest = new URL('package.json', folder);
  if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, 'utf8')).version;
  const above = new URL('..', folder);
  return above.href === folder.href ? 'unknown' : version(above);
}

/** Exits with 2 for misuse and 1 for any other failure. */
export async function main(argv: string[]): Promise<void> {
  const program = new Command('mishap')
    .description('Makes HTTP calls fail on purpose.')
    .version(version())
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError(HINT)
    .addHelpText(
      'after',
      '\nTo begin:\n  mishap run --control -- node app.js\n  mishap discover --out mishap.yaml -- node app.js\n  mishap explore -- npm test',
    );
  for (const add of [
    addDiscover,
    addInit,
    addRun,
    addExplore,
    addExperiment,
    addServers,
    addToxiproxy,
    addCheck,
    addExplain,
    addPush,
    addStop,
    addPanel,
    addInject,
  ])
    add(program);

  // Whoever reads the remarks may stop reading, which is no reason to fail.
  process.stderr.on('error', () => undefined);
  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    const { name, message = String(error) } = Object(error);
    if (name === 'Misuse') {
      console.error(`error: ${message}\n${HINT}`);
      process.exitCode = 2;
      return exitIfHeld();
    }
    const text = message.split('\n').map(printable).join('\n');
    // A document's errors begin with its place, for editors to jump to.
    console.error(name === 'DocumentError' ? text : `mishap: ${inFlags(text)}`);
    process.exitCode = 1;
  }
  // The reader may have left before this last flush.
  process.stdout.on('error', () => undefined);
  // A module of effects may hold the process open, and so may what was started before a failure.
  process.stdout.write('', () => process.stderr.write('', exitIfHeld));
}
