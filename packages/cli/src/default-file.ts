import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { say } from './terminal.ts';

export const DEFAULT_FILE = 'mishap.yaml';

/** For a command that can do without a scenario. It says so, since nobody has named the file. */
export function defaultFile(): string | undefined {
  if (!existsSync(DEFAULT_FILE)) return undefined;
  say(`using ${DEFAULT_FILE}`);
  return DEFAULT_FILE;
}

/** The arguments of a command that takes so many, the first of which is a scenario that may be left out. */
export function withDefaultFile(command: Command, count: number): readonly string[] {
  if (command.args.length >= count) return command.args;
  if (!existsSync(DEFAULT_FILE))
    command.error(
      `error: an argument is missing, and there is no ${DEFAULT_FILE} to use as the scenario`,
    );
  return [DEFAULT_FILE, ...command.args];
}
