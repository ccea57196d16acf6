import { constants } from 'node:os';
import type { Unreached } from '@mishap/node/command';
import { joining, say } from '@mishap/node/command';
import spawn from 'cross-spawn';
import type { Hub } from './hub.ts';
import { SIGNALS, type SignalRelay } from './signals.ts';

/** An exit code, or the signal that ended the command. */
export type Ending = number | NodeJS.Signals;

/** Runs a command whose Node processes join the hub, and closes that. */
export async function runUnder(
  hub: Hub,
  words: string[],
): Promise<{ ending: Ending; unreached: Unreached[] }> {
  const { env, missed = [] } = joining(process.env, words, hub.address);
  const ending = await execute(words, env, hub.signals);
  await hub.close();
  if (hub.joined() === 0)
    say('no Node process joined the run. For other programs, use "mishap proxy"');
  return { ending, unreached: [missed, hub.unreached()].flat() };
}

/** Makes this process end as the command did. */
export function endAs(ending: Ending): void {
  for (const signal of SIGNALS) process.removeAllListeners(signal);
  process.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending];
  // Ending by the same signal tells a shell that the command was interrupted.
  if (typeof ending === 'string' && ending !== 'SIGQUIT' && SIGNALS.includes(ending))
    process.once('exit', () => process.kill(process.pid, ending));
}

function execute(
  [program = '', ...args]: string[],
  env: NodeJS.ProcessEnv,
  relay: SignalRelay,
): Promise<Ending> {
  const child = spawn(program, args, { stdio: 'inherit', env });
  relay.child = child;
  // They stay until `endAs`, so that a late signal does not cost the report.
  for (const signal of SIGNALS) process.on(signal, relay.pass);
  return new Promise<Ending>((resolve) => {
    child.on('exit', (code, signal) => resolve(signal ?? code ?? 1));
    child.on('error', (error: NodeJS.ErrnoException) => {
      say(`cannot run "${program}" (${error.code})`);
      resolve(error.code === 'ENOENT' ? 127 : 126);
    });
  });
}
