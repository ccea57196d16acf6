// Makes the schemas of `match` and `effects` from the definitions in `rules`.
import { z } from 'zod';
import type { MatchData, StepData } from '../rules/data.ts';
import type { Definition } from '../rules/definition.ts';
import { MATCHERS } from '../rules/matchers.ts';
import { GATES, type Steps } from '../rules/steps.ts';
import { byShape, fields, list, pair } from './shapes.ts';
import type { Terms } from './terms.ts';
import * as values from './values.ts';

/** Each definition's schema as an optional key. */
function optionalKeys(
  definitions: Record<string, Definition<unknown>>,
  steps: Terms['steps'],
): Record<string, z.ZodType> {
  const terms = {
    ...values,
    z,
    byShape,
    fields,
    list,
    pair,
    match: z.lazy(() => matchSchema),
    steps,
  };
  return Object.fromEntries(
    Object.entries(definitions).map(([key, { schema }]) => [key, schema(terms).optional()]),
  );
}

export const matchSchema: z.ZodType<MatchData> = byShape({
  other: values.text,
  map: fields(optionalKeys(MATCHERS, z.never()), {
    methods: 'method',
    headers: 'header',
    labels: 'label',
  }).refine(
    (given) => Object.keys(given).length > 0,
    'expected something to match; for every call, write match: always',
  ),
}).meta({
  id: 'match',
  description:
    'A route like GET /users/*, always, never, a protocol like redis, or a map of conditions that must all hold',
});

export function stepsSchema({ effects }: Steps): z.ZodType<StepData[]> {
  const nested = z.lazy(() => steps);
  const map = fields(optionalKeys({ ...effects, ...GATES }, nested), {
    withProbability: 'probability',
  }).superRefine((step, context) => {
    const named = Object.keys(step).filter((key) => Object.hasOwn(effects, key));
    if (named.length === 1) return;
    const message = named[1]
      ? `${named.join(' and ')} are in one item; give each effect its own "-"`
      : 'this item names no effect; a gate goes beside its effect, with no "-" of its own';
    context.addIssue({ code: 'custom', message, path: named.slice(1, 2), params: { atKey: true } });
  });
  // `- hang` is short for `- hang:`.
  const word = z
    .string()
    .transform((name): unknown => ({ [name]: null }))
    .pipe(map);
  const steps: Terms['steps'] = list(byShape({ map, other: word })).meta({ id: 'effects' });
  return steps;
}
