import { existsSync } from 'node:fs';
import { defineDialect, fileSource, type Parsed, parseScenario } from '@mishap/config/internal';
import type { Rule } from '@mishap/core';
import { withoutSecrets } from '@mishap/node/internal';
import type { Command } from 'commander';
import { importEffects } from './effects-module.ts';
import { say } from './terminal.ts';

export const DEFAULT_FILE = 'mishap.yaml';

/** For a command that can do without a scenario. It says so, since nobody has named the file. */
export function defaultFile(): string | undefined {
  if (!existsSync(DEFAULT_FILE)) return undefined;
  say(`using ${DEFAULT_FILE}`);
  return DEFAULT_FILE;
}

/** Reads and checks a scenario file, or throws an error for the user. */
export async function readScenarioFile(file: string, effects: string | undefined): Promise<Parsed> {
  if (/^(ssm:|(rediss?|https?):\/\/)/i.test(file))
    throw new Error(
      `this command reads the scenario from a file, not from ${withoutSecrets(file)}. Give a file's name`,
    );
  const { content = '' } = await fileSource(file).read();
  return parseScenario(content, file, defineDialect(await importEffects(effects)));
}

/** As the scenario will name it. */
export function ruleName({ rules }: Parsed, position: number): string {
  const { name, match } = rules[position] as Rule;
  return name ?? `${match.description}`;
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
