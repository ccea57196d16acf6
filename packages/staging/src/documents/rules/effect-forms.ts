// The usual ways in which a document writes an effect's arguments.
import type { Effect } from '@mishap/core';
import type { z } from 'zod';
import type { Terms } from '../schema/terms.ts';
import { isMap } from './data.ts';
import { type Definition, define, type Schema } from './definition.ts';

export const only = (
  fits: readonly string[],
  definition: Definition<Effect>,
): Definition<Effect> => ({ ...definition, fits });

/** An effect that is named with no value, or with `true`. */
export const bare = (make: () => Effect): Definition<Effect> =>
  define(
    ({ z }) =>
      z.union([z.null(), z.literal(true), z.strictObject({})], {
        error: 'this effect takes no value',
      }),
    make,
  );

/** A map of options, or just the value of its first key, or a list of the first two. */
export function options<Given>(
  keys: { [Key in keyof Given]: Schema<Given[Key]> },
  make: (given: Given) => Effect,
  aliases?: Record<string, NoInfer<keyof Given> & string>,
): Definition<Effect> {
  const [first, second] = Object.keys(keys) as [string, string?];
  function schema(s: Terms) {
    const entries = Object.entries<Schema<unknown>>(keys).map(([key, of]) => [key, of(s)] as const);
    const [alone, beside] = entries.map(([, value]) => value) as [z.ZodType, z.ZodType?];
    return s.byShape({
      map: s.fields(Object.fromEntries(entries), aliases),
      ...(beside && { list: s.pair(alone, beside) }),
      other: alone,
    });
  }
  return define(schema, (given) => {
    if (Array.isArray(given)) return make({ [first]: given[0], [`${second}`]: given[1] } as never);
    return make((isMap(given) ? given : { [first]: given }) as never);
  });
}
