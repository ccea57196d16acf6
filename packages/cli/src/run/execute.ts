import { constants } from 'node:os';
import spawn from 'cross-spawn';
import { say } from '../terminal.ts';
import type { Hub } from './hub.ts';
import { joining } from './preload.ts';
import type { Unreached } from './unreached.ts';

const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2'];

/** An exit code, or the signal that ended the command. */
export type Ending = number | NodeJS.Signals;

/** Runs a command whose Node processes join the hub, and closes that. */
export async function runUnder(
  hub: Hub,
  words: string[],
): Promise<{ ending: Ending; unreached: Unreached[] }> {
  const { env, missed = [] } = joining(process.env, words, hub.address);
  const ending = await execute(words, env);
  await hub.close();
  if (hub.joined() === 0)
    say('no Node process joined the run. For other programs, use "mishap proxy"');
  return { ending, unreached: [missed, hub.unreached()].flat() };
}

/** Makes this process end as the command did. */
export function endAs(ending: Ending): void {
  process.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending];
  // Ending by the same signal tells a shell that the command was interrupted.
  if (typeof ending === 'string' && ending !== 'SIGQUIT' && SIGNALS.includes(ending))
    process.once('exit', () => process.kill(process.pid, ending));
}

function execute([program = '', ...args]: string[], env: NodeJS.ProcessEnv): Promise<Ending> {
  const child = spawn(program, args, { stdio: 'inherit', env });
  // A terminal sends Ctrl-C to the command by itself, and a second one often means "force".
  const pass = (signal: NodeJS.Signals) =>
    signal === 'SIGINT' && process.stdin.isTTY ? undefined : child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, pass);
  return new Promise<Ending>((resolve) => {
    child.on('exit', (code, signal) => resolve(signal ?? code ?? 1));
    child.on('error', (error: NodeJS.ErrnoException) => {
      say(`cannot run "${program}" (${error.code})`);
      resolve(error.code === 'ENOENT' ? 127 : 126);
    });
  }).finally(() => {
    for (const signal of SIGNALS) process.off(signal, pass);
  });
}
