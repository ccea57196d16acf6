import * as core from '@mishap/core';
import { point, route } from '@mishap/core/internal';
import * as net from '@mishap/net/words';
import { z } from 'zod';
import type { Path } from '../document-error.ts';
import { documentRegex } from '../regex/document-regex.ts';
import { guarded, interruptible, metered } from '../time-limit.ts';
import { at, type Definition, define, optionalKeys } from './definition.ts';
import { byShape, fields, isMap, list } from './shapes.ts';
import { flag, text } from './values.ts';

/** A route such as `GET /users/*`, or a map whose keys must all match. */
export type MatchData = string | Record<string, unknown>;

const one = (matchers: core.Matcher[], combine: typeof core.all) =>
  matchers.length === 1 ? (matchers[0] as core.Matcher) : combine(...matchers);

/** A glob, or `{ regex: … }`. */
const pattern = byShape({ map: fields({ regex: text, ignoreCase: flag.optional() }), other: text });
const toPattern = (data: z.output<typeof pattern>) =>
  typeof data === 'string' ? data : documentRegex(data.regex, data.ignoreCase);

/** A glob's time grows with its wildcards, times the length of the text. */
const MANY_WILDCARDS = /^(?:[^*?]*[*?]){100}/;

/** The matcher of one pattern, under the time limit. */
function timed(given: unknown, match: core.Matcher): core.Matcher {
  if (typeof given !== 'string' || !MANY_WILDCARDS.test(given)) return metered(match);
  return metered(
    Object.assign((call: core.Call) => interruptible(() => Boolean(match(call))), match),
  );
}

/** One pattern, or a list of which any may match. */
const patterns = (make: (pattern: string | RegExp) => core.Matcher) =>
  define(list(pattern), (given) => forEach(given, make as never));

/** A name that must be there, or a map of names to values. An empty value takes any. */
function pairs<T>(
  value: z.ZodType<T>,
  make: (name: string, value?: T) => core.Matcher,
): Definition<core.Matcher> {
  const map = z
    .record(z.string(), value.nullable())
    .refine((given) => Object.keys(given).length > 0, 'expected at least one name');
  return define(byShape({ map, other: text }), (given) =>
    typeof given === 'string'
      ? timed(given, make(given))
      : one(
          Object.entries(given).map(([name, each]) => timed(each, make(name, each ?? undefined))),
          core.all,
        ),
  );
}

/** A protocol's conditions. With none, or with `true`, it takes every call of the protocol. */
function conditions<Keys extends z.ZodRawShape>(
  keys: Keys,
  aliases: Record<string, keyof Keys & string>,
  make: (given: Partial<z.output<z.ZodObject<Keys>>>) => core.Matcher,
): Definition<core.Matcher> {
  const error = `expected a map with ${Object.keys(keys).join(' or ')}, or nothing for every call`;
  const every = z.union([z.null(), z.literal(true), z.literal('*')], { error });
  return define(byShape({ map: fields(keys, aliases), other: every }), (given) =>
    make(isMap(given) ? (given as never) : {}),
  );
}

/** A matcher for each of the patterns, or one for none. */
const forEach = (
  given: z.output<typeof pattern>[] | undefined,
  make: (pattern?: string | RegExp) => core.Matcher,
) =>
  given
    ? one(
        given.map((each) => timed(each, make(toPattern(each)))),
        core.any,
      )
    : make();

const nested = z.lazy(() => matchSchema);
const combined = (combine: typeof core.all) =>
  define(list(nested), (parts, path) =>
    combine(...parts.map((part, i) => matcherOf(part, [...path, i]))),
  );

const MATCHERS: Record<string, Definition<core.Matcher>> = {
  method: define(list(text), (names) => core.method(...names)),
  host: patterns(core.host),
  path: patterns(core.path),
  url: patterns(core.url),
  point: patterns(point),
  tcp: patterns(net.tcp),
  redis: conditions(
    { command: list(text).optional(), key: list(pattern).optional() },
    { commands: 'command', keys: 'key' },
    ({ command, key }) => forEach(key, (each) => net.redis({ command, key: each })),
  ),
  postgres: conditions({ sql: list(pattern).optional() }, {}, ({ sql }) =>
    forEach(sql, (each) => net.postgres({ sql: each })),
  ),
  dns: patterns(net.dns),
  header: pairs(pattern, (name, value) => core.header(name, value && toPattern(value))),
  query: pairs(pattern, (name, value) => core.query(name, value && toPattern(value))),
  label: pairs(list(text), (name, values = []) => core.label(name, ...values)),
  partition: define(z.array(list(text)), (groups) => core.partition(...groups)),
  all: combined(core.all),
  any: combined(core.any),
  none: combined(core.none),
  not: define(nested, (part, path) => core.not(matcherOf(part, path))),
  always: define(flag, (yes) => (yes ? core.always() : core.never())),
  never: define(flag, (yes) => (yes ? core.never() : core.always())),
};

export const matchSchema: z.ZodType<MatchData> = byShape({
  other: text,
  map: fields(optionalKeys(MATCHERS), {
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

export function buildMatcher(data: MatchData, path: Path): core.Matcher {
  return guarded(matcherOf(data, path));
}

function matcherOf(data: MatchData, path: Path): core.Matcher {
  if (typeof data !== 'string') {
    const parts = Object.entries(MATCHERS).flatMap(([key, { build }]) =>
      key in data ? [build(data[key], [...path, key])] : [],
    );
    return one(parts, core.all);
  }
  if (/^always$/i.test(data)) return core.always();
  const whole = net.everyCallOf(data.toLowerCase());
  if (whole) return whole;
  return /^never$/i.test(data)
    ? core.never()
    : timed(
        data,
        at(path, () => route('match', data)),
      );
}
