import type { Rule } from '@mishap/core';
import { z } from 'zod';
import { MAX_RULES, TOO_MANY } from '../limits.ts';
import { buildRule } from '../rules/build-rule.ts';
import type { DocumentData, RuleData } from '../rules/data.ts';
import { type CustomEffects, defineSteps } from '../rules/steps.ts';
import { expectSchema } from './expectations.ts';
import { matchSchema, stepsSchema } from './rule-parts.ts';
import { fields } from './shapes.ts';
import { flag, instant, integer, probability, text } from './values.ts';

export const VERSION = 1;

/** The document format, with a user's own effects. It is the one definition of what can be said. */
export interface Dialect {
  document: z.ZodType<DocumentData>;
  rule: z.ZodType<RuleData>;
  /** Throws an error with the `path` of the value that the core refuses. */
  buildRule(data: RuleData, path: readonly PropertyKey[]): Rule;
}

export function defineDialect(custom: CustomEffects = {}): Dialect {
  const steps = defineSteps(custom);
  const rule = fields(
    {
      name: text.refine((name) => name.trim() !== '', 'a name cannot be empty').optional(),
      enabled: flag.optional(),
      expires: instant.optional(),
      match: matchSchema,
      probability: probability.optional(),
      effects: stepsSchema(steps),
    },
    { effect: 'effects' },
  );

  const rules = z
    .array(rule)
    .superRefine((given, context) => {
      const names = new Set<string | undefined>();
      given.forEach(({ name }, i) => {
        if (name && names.has(name))
          context.addIssue({
            code: 'custom',
            path: [i, 'name'],
            message: `another rule is named "${name}"; rename one`,
          });
        names.add(name);
      });
    })
    .nullable();

  const counted = z.preprocess((given, context) => {
    if (Array.isArray(given) && given.length > MAX_RULES) {
      context.addIssue({
        code: 'custom',
        message: TOO_MANY,
        continue: false,
      });
    }
    return given;
  }, rules);

  const document = fields({
    $schema: z.string().optional(),
    version: integer
      .refine(
        (version) => version === VERSION,
        `this Mishap reads version ${VERSION}; upgrade it for a newer document`,
      )
      .optional(),
    seed: integer.optional(),
    enabled: flag.optional(),
    expires: instant.optional(),
    definitions: z.unknown().optional().meta({ description: 'A place for YAML anchors. Not read' }),
    rules: counted,
    expect: expectSchema.optional(),
  }).transform(
    ({ $schema: _, definitions: __, rules: given, ...rest }) =>
      ({ version: VERSION, ...rest, rules: given ?? [] }) as DocumentData,
  );

  return { document, rule, buildRule: (data, path) => buildRule(data, path, steps) };
}

/** A JSON Schema of the canonical spellings, for editors. */
export function jsonSchema(effects: CustomEffects = {}): object {
  const schema = z.toJSONSchema(defineDialect(effects).document, {
    io: 'input',
    target: 'draft-7',
  });
  return { ...schema, title: 'Mishap scenario' };
}
