import { route } from '@mishap/core/internal';
import type { z } from 'zod';
import { type ExpectData, PERCENTILES } from '../rules/data.ts';
import { fields, list } from './shapes.ts';
import { duration, probability, text } from './values.ts';

const MAX_EXPECTATIONS = 50;

const match = text.superRefine((given, context) => {
  try {
    if (given.includes('://'))
      throw new Error(`"${given}" names a host; write the path alone, like POST /checkout`);
    route('match', given);
  } catch (error) {
    context.addIssue({
      code: 'custom',
      message: (error as Error).message.replace('match(): ', ''),
    });
  }
});

const limit = duration.optional();

const expectation = fields({
  match,
  p50: limit,
  p90: limit,
  p95: limit,
  p99: limit,
  errors: probability.optional(),
}).refine(
  (given) => Object.keys(given).length > 1,
  `say what must hold, with errors or one of ${PERCENTILES.join(', ')}`,
);

export const expectSchema: z.ZodType<ExpectData[]> = list(expectation)
  .refine(
    ({ length }) => length <= MAX_EXPECTATIONS,
    `expected at most ${MAX_EXPECTATIONS}; let one match more endpoints`,
  )
  .meta({ description: 'What must hold of the requests that the service receives' });
