// Makes the definitions of a protocol's effects from its descriptor.
import type { Effect } from '@mishap/core';
import { type Descriptor, type EffectWord, LINKED, type Value } from '@mishap/node/protocols';
import type { z } from 'zod';
import type { Terms } from '../schema/terms.ts';
import { type Definition, define, type Schema } from './definition.ts';
import { bare, only, options } from './effect-forms.ts';

function schemaOf(s: Terms, value: Value): z.ZodType {
  if (typeof value === 'string') return s[value];
  return typeof value === 'function' ? s.z.preprocess(value, s.text) : s.code(value);
}

function definitionOf({
  needs = {},
  optional = {},
  aliases,
  make,
}: EffectWord): Definition<Effect> {
  const build = make as (given?: object) => Effect;
  const keys = [...Object.entries(needs), ...Object.entries(optional)].map(
    ([key, value]): [string, Schema<unknown>] => [
      key,
      (s) => (key in needs ? schemaOf(s, value) : schemaOf(s, value).optional()),
    ],
  );
  const [first, second] = keys;
  if (!first) return bare(build);
  if (!(first[0] in needs))
    return define(
      (s) => s.fields(Object.fromEntries(keys.map(([key, of]) => [key, of(s)])), aliases),
      build,
    );
  if (second) return options<Record<string, unknown>>(Object.fromEntries(keys), build, aliases);
  return define(first[1], (value) => build({ [first[0]]: value }));
}

export const effectsOf = (protocol: Descriptor): [string, Definition<Effect>][] =>
  Object.entries(protocol.effects).map(([key, word]) => [
    key,
    only(
      (word.fitsAllLinks ? LINKED : [protocol]).map(({ name }) => name),
      definitionOf(word),
    ),
  ]);
