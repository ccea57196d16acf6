import type { Rule } from '@mishap/core';
import { withoutSecrets } from '@mishap/node/internal';
import { type Parsed, parseScenario } from '../documents/parse.ts';
import { defineDialect } from '../documents/schema/dialect.ts';
import { fileSource } from '../sources/file.ts';
import { importEffects } from './effects-module.ts';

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
