import type { z } from 'zod';
import type { MatchData, StepData } from '../rules/data.ts';
import type { byShape, fields, list, pair } from './shapes.ts';
import type * as values from './values.ts';

/** All that a definition can use to say how its value is written. */
export type Terms = typeof values & {
  z: typeof z;
  byShape: typeof byShape;
  fields: typeof fields;
  list: typeof list;
  pair: typeof pair;
  match: z.ZodType<MatchData>;
  steps: z.ZodType<StepData[]>;
};
