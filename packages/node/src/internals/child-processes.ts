import { ChildProcess } from 'node:child_process';
import { patchMethod } from '@mishap/adapter';

export type Environment = Record<string, string | undefined>;

type Spawn = (this: object, options: { args?: string[]; envPairs?: string[] }) => unknown;

/**
 * Lets `edit` see the command of each child that is started without waiting for it, and choose its
 * environment. `spawn`, `fork`, `exec` and their promised forms all end up here.
 */
export function editChildEnvironments(
  edit: (env: Environment, words: string[]) => Environment,
): void {
  patchMethod(
    ChildProcess.prototype as unknown as { spawn: Spawn },
    'spawn',
    (spawn) =>
      function (options) {
        if (!options?.envPairs) return spawn.call(this, options);
        const given = Object.fromEntries(
          options.envPairs.map((pair) => pair.split(/(?<!^)=(.*)/s, 2)),
        );
        const env = edit(given, options.args ?? []);
        if (env !== given) options.envPairs = Object.entries(env).map((pair) => pair.join('='));
        return spawn.call(this, options);
      },
  );
}
