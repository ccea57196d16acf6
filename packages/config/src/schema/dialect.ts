import { chain, type Rule, withProbability } from '@mishap/core';
import { z } from 'zod';
import { MAX_RULES, TOO_MANY } from '../limits.ts';
import { at } from './definition.ts';
import { buildMatcher, type MatchData, matchSchema } from './matchers.ts';
import { fields } from './shapes.ts';
import { type CustomEffects, defineSteps, type StepData } from './steps.ts';
import { flag, instant, integer, probability, text } from './values.ts';
import { checkWork } from './work.ts';

export const VERSION = 1;

export interface RuleData {
  name?: string | undefined;
  enabled?: boolean | undefined;
  /** From then on it is as if switched off. */
  expires?: string | undefined;
  match: MatchData;
  /** For all the rule's effects together. */
  probability?: number | undefined;
  effects: StepData[];
}

export const hasExpired = ({ expires }: { expires?: string | undefined }): boolean =>
  expires !== undefined && Date.parse(expires) <= Date.now();

export const isOn = (rule: RuleData): boolean => rule.enabled !== false && !hasExpired(rule);

/** A checked document, with every key and value in its one canonical form. */
export interface DocumentData {
  version: number;
  seed?: number | undefined;
  enabled?: boolean | undefined;
  expires?: string | undefined;
  rules: RuleData[];
}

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
      effects: steps.schema,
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
  }).transform(
    ({ $schema: _, definitions: __, rules: given, ...rest }) =>
      ({ version: VERSION, ...rest, rules: given ?? [] }) as DocumentData,
  );

  function buildRule(data: RuleData, path: readonly PropertyKey[]): Rule {
    const match = buildMatcher(data.match, [...path, 'match']);
    const all = steps.build(data.effects, [...path, 'effects']);
    at([...path, 'effects'], () => checkWork(data.effects));
    const effects =
      data.probability === undefined ? all : [withProbability(data.probability, chain(...all))];
    return { match, effects, ...(data.name && { name: data.name }), enabled: isOn(data) };
  }

  return { document, rule, buildRule };
}

/** A JSON Schema of the canonical spellings, for editors. */
export function jsonSchema(effects: CustomEffects = {}): object {
  const schema = z.toJSONSchema(defineDialect(effects).document, {
    io: 'input',
    target: 'draft-7',
  });
  return { ...schema, title: 'Mishap scenario' };
}
