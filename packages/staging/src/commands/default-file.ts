import { existsSync } from 'node:fs';
import { misuse, say } from '@mishap/node/command';

export const DEFAULT_FILE = 'mishap.yaml';

/** For a command that can do without a scenario. It says so, since nobody has named the file. */
export function defaultFile(): string | undefined {
  if (!existsSync(DEFAULT_FILE)) return undefined;
  say(`using ${DEFAULT_FILE}`);
  return DEFAULT_FILE;
}

/** The arguments of a command that takes so many, the first of which is a scenario that may be left out. */
export function withDefaultFile(args: readonly string[], count: number): readonly string[] {
  if (args.length >= count) return args;
  if (!existsSync(DEFAULT_FILE))
    misuse(`an argument is missing, and there is no ${DEFAULT_FILE} to use as the scenario`);
  return [DEFAULT_FILE, ...args];
}
