import childProcess from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import threads from 'node:worker_threads';
import { patchMethod } from '@mishap/adapter';
import type { Scenario } from '@mishap/core';
import { type Environment, editChildEnvironments } from '../internals/child-processes.ts';
import { CHANNEL, joining } from './preload.ts';
import type { Unreached } from './unreached.ts';

const EVAL_WORKER: Unreached = {
  what: 'a worker made with eval',
  why: 'Node preloads nothing into one. Start it from a file',
};

type Options = { env?: Environment; shell?: unknown };

/**
 * Keeps the processes and workers that this one starts in the run, whatever environment it gives them.
 * `more` gives further variables for them.
 */
export function followChildren(
  chaos: Scenario,
  address: string,
  miss: (one: Unreached) => void,
  more: () => Environment | undefined = () => undefined,
): void {
  function edit(env: Environment, words: readonly string[]): Environment {
    // A child must not get past the production guard by leaving NODE_ENV behind.
    if (process.env.NODE_ENV === 'production' && !chaos.enabled) return env;
    const { env: edited, missed } = joining(env, words, env[CHANNEL] ?? address);
    if (missed) miss(missed);
    const { MISHAP } = process.env;
    const joined = edited === env || !MISHAP ? edited : { MISHAP, ...edited };
    const added = more();
    return added ? { ...joined, ...added } : joined;
  }
  editChildEnvironments(edit);

  const blocking = childProcess as unknown as Record<string, (...args: unknown[]) => unknown>;
  for (const name of ['spawnSync', 'execFileSync', 'execSync']) {
    patchMethod(blocking, name, (run) => (command, ...rest) => {
      const args = rest.find(Array.isArray);
      const options = rest.find((given) => given && given !== args) as Options | undefined;
      const shell = name === 'execSync' || options?.shell ? ['sh'] : [];
      const given = options?.env ?? process.env;
      const env = edit(given, [...shell, command, ...(args ?? [])].map(String));
      if (env === given) return run(command, ...rest);
      return run(command, ...(args ? [args] : []), { ...options, env });
    });
  }

  Reflect.set(
    threads,
    'Worker',
    new Proxy(threads.Worker, {
      construct(Worker, [file, options], target) {
        if (options?.eval) miss(EVAL_WORKER);
        const given = options?.env ?? process.env;
        const env = given === threads.SHARE_ENV ? given : edit(given, []);
        return Reflect.construct(
          Worker,
          [file, env === given ? options : { ...options, env }],
          target,
        );
      },
    }),
  );
  syncBuiltinESMExports();
}
