import { warn } from '@mishap/core/internal';
import { parseScenario } from '../documents/parse.ts';
import type { CustomEffects } from '../documents/rules/steps.ts';
import { defineDialect } from '../documents/schema/dialect.ts';

/** A user's effect may refuse in one process what it took in `mishap run`. Parsing the text finds the line. */
export function warnOfRefused(document: string, effects: CustomEffects, error: unknown): void {
  let reason = error;
  try {
    parseScenario(document, 'scenario', defineDialect(effects));
  } catch (placed) {
    reason = placed;
  }
  warn(`keeping the last good rules, because of\n${(reason as Error).message}`);
}
