import { writeFile } from 'node:fs/promises';
import { constants } from 'node:os';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import spawn from 'cross-spawn';
import { loadFromFlags } from '../load.ts';
import {
  addControlOptions,
  addScenarioOptions,
  type ControlFlags,
  type ScenarioFlags,
  serveControl,
} from '../options.ts';
import { startHub } from '../run/hub.ts';
import { joining } from '../run/preload.ts';
import { summary, unreachedSummary } from '../run/summary.ts';
import { say } from '../terminal.ts';

type Flags = ScenarioFlags & ControlFlags & { report?: string };

const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'];

export function addRun(program: Command): void {
  const command = program
    .command('run')
    .description(
      'run a Node program unchanged, with faults in its HTTP, TCP, Redis, Postgres and DNS calls',
    )
    .argument('<command...>', 'the program and its arguments')
    .passThroughOptions()
    .addHelpText(
      'after',
      '\nExample:\n  mishap run --scenario mishap.yaml --report out.html -- npm test',
    );
  addControlOptions(addScenarioOptions(command))
    .option('--report <file>', 'write a report as one HTML file')
    .action(run);
}

async function run(words: string[], flags: Flags, command: Command): Promise<void> {
  if (!flags.scenario && !flags.control)
    command.error('error: give --scenario, or --control to write rules in the panel');
  const chaos = await loadFromFlags(flags.scenario ?? 'rules: []', flags);
  // A path that cannot be written is better found before the run than after it.
  if (flags.report) await writeFile(flags.report, '', { flag: 'a' });
  const hub = await startHub(chaos, {
    effects: flags.effects && resolve(flags.effects),
    allowProduction: flags.allowProduction,
  });
  const control = await serveControl(chaos, flags);

  const start = Date.now();
  const { env, missed = [] } = joining(process.env, words, hub.address);
  const ending = await execute(words, env);
  await Promise.all([hub.close(), control?.close(), chaos.close()]);

  console.error(summary(chaos.seed, hub.totals()));
  const unreached = [missed, hub.unreached()].flat();
  if (unreached.length > 0) console.error(unreachedSummary(unreached));
  if (hub.joined() === 0)
    say('no Node process joined the run. For other programs, use "mishap proxy"');
  if (flags.report) {
    const { reportPage } = await import('@mishap/control/internal');
    const entries = chaos.journal().toSorted((a, b) => a.time - b.time);
    // Only the program, because its arguments may hold secrets.
    const title = `${words[0]}`;
    const page = reportPage({
      title,
      seed: chaos.seed,
      start,
      end: Date.now(),
      rules: hub.totals(),
      entries,
    });
    // The exit code stays the command's own.
    await writeFile(flags.report, page).then(
      () => say(`wrote ${flags.report}`),
      (error) => say(`cannot write ${flags.report} (${error.code})`),
    );
  }

  process.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending];
  // Ending by the same signal tells a shell that the command was interrupted.
  if (typeof ending === 'string' && ending !== 'SIGQUIT' && SIGNALS.includes(ending))
    process.once('exit', () => process.kill(process.pid, ending));
}

/** Gives the command's exit code, or the signal that ended it. */
function execute(
  [program = '', ...args]: string[],
  env: NodeJS.ProcessEnv,
): Promise<number | NodeJS.Signals> {
  const child = spawn(program, args, { stdio: 'inherit', env });
  // A terminal sends Ctrl-C to the command by itself, and a second one often means "force".
  const pass = (signal: NodeJS.Signals) =>
    signal === 'SIGINT' && process.stdin.isTTY ? undefined : child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, pass);
  return new Promise<number | NodeJS.Signals>((resolve) => {
    child.on('exit', (code, signal) => resolve(signal ?? code ?? 1));
    child.on('error', (error: NodeJS.ErrnoException) => {
      say(`cannot run "${program}" (${error.code})`);
      resolve(error.code === 'ENOENT' ? 127 : 126);
    });
  }).finally(() => {
    for (const signal of SIGNALS) process.off(signal, pass);
  });
}
