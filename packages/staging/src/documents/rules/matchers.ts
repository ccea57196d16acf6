import * as core from '@mishap/core';
import { point, route } from '@mishap/core/internal';
import { type Descriptor, PROTOCOLS, protocolNamed } from '@mishap/node/protocols';
import type { Path } from '../document-error.ts';
import { documentRegex } from '../regex/document-regex.ts';
import type { Terms } from '../schema/terms.ts';
import { bounded } from './bounded.ts';
import { isMap, type MatchData } from './data.ts';
import { at, buildKeys, type Definition, define, type Schema } from './definition.ts';

const one = (matchers: core.Matcher[], combine: typeof core.all) =>
  matchers.length === 1 ? (matchers[0] as core.Matcher) : combine(...matchers);

/** A glob, or `{ regex: … }`. */
type PatternData = string | { regex: string; ignoreCase?: boolean | undefined };

const pattern: Schema<PatternData> = (s) =>
  s.byShape({ map: s.fields({ regex: s.text, ignoreCase: s.flag.optional() }), other: s.text });
const toPattern = (data: PatternData) =>
  typeof data === 'string' ? data : documentRegex(data.regex, data.ignoreCase);

/** One pattern, or a list of which any may match. */
const patterns = (make: (pattern: string | RegExp) => core.Matcher) =>
  define(
    (s) => s.list(pattern(s)),
    (given) => forEach(given, make),
  );

/** A name that must be there, or a map of names to values. An empty value takes any. */
function pairs<T>(
  value: Schema<T>,
  make: (name: string, value?: T) => core.Matcher,
): Definition<core.Matcher> {
  const map: Schema<Record<string, T | null>> = (s) =>
    s.z
      .record(s.z.string(), value(s).nullable())
      .refine((given) => Object.keys(given).length > 0, 'expected at least one name');
  return define(
    (s) => s.byShape({ map: map(s), other: s.text }),
    (given) =>
      typeof given === 'string'
        ? make(given)
        : one(
            Object.entries(given).map(([name, each]) => make(name, each ?? undefined)),
            core.all,
          ),
  );
}

/** A protocol's pattern, or its conditions. With no conditions, or with `true`, it takes every call of the protocol. */
function protocolMatch({ matcher, conditions }: Descriptor): Definition<core.Matcher> {
  const make = matcher as (given: unknown) => core.Matcher;
  if (!conditions) return patterns(make);
  const keys = Object.keys(conditions);
  const isPattern = (key: string) => conditions[key] === 'pattern';
  function schema(s: Terms) {
    const error = `expected a map with ${keys.join(' or ')}, or nothing for every call`;
    const every = s.z.union([s.z.null(), s.z.literal(true), s.z.literal('*')], { error });
    const lists = keys.map((key) => [key, s.list(isPattern(key) ? pattern(s) : s.text).optional()]);
    const plurals = keys.map((key) => [`${key}s`, key]);
    return s.byShape({
      map: s.fields(Object.fromEntries(lists), Object.fromEntries(plurals)),
      other: every,
    });
  }
  /** The matcher takes one pattern for a key, and a document a list. */
  function build(given: Record<string, unknown>, [key, ...rest]: string[]): core.Matcher {
    if (!key) return make(given);
    if (!given[key]) return build(given, rest);
    return forEach(given[key] as PatternData[], (each) => build({ ...given, [key]: each }, rest));
  }
  return define(schema, (given) => build(isMap(given) ? given : {}, keys.filter(isPattern)));
}

const forEach = (given: PatternData[], make: (pattern: string | RegExp) => core.Matcher) =>
  one(
    given.map((each) => make(toPattern(each))),
    core.any,
  );

const combined = (combine: typeof core.all) =>
  define(
    (s) => s.list(s.match),
    (parts, path) => combine(...parts.map((part, i) => matcherOf(part, [...path, i]))),
  );

export const MATCHERS: Record<string, Definition<core.Matcher>> = {
  method: define(
    (s) => s.list(s.text),
    (names) => core.method(...names),
  ),
  host: patterns(core.host),
  path: patterns(core.path),
  url: patterns(core.url),
  point: patterns(point),
  ...Object.fromEntries(PROTOCOLS.map((protocol) => [protocol.name, protocolMatch(protocol)])),
  header: pairs(pattern, (name, value) => core.header(name, value && toPattern(value))),
  query: pairs(pattern, (name, value) => core.query(name, value && toPattern(value))),
  label: pairs(
    (s) => s.list(s.text),
    (name, values = []) => core.label(name, ...values),
  ),
  partition: define(
    (s) => s.z.array(s.list(s.text)),
    (groups) => core.partition(...groups),
  ),
  all: combined(core.all),
  any: combined(core.any),
  none: combined(core.none),
  not: define(
    (s) => s.match,
    (part, path) => core.not(matcherOf(part, path)),
  ),
  always: define(
    (s) => s.flag,
    (yes) => (yes ? core.always() : core.never()),
  ),
  never: define(
    (s) => s.flag,
    (yes) => (yes ? core.never() : core.always()),
  ),
};

export function buildMatcher(data: MatchData, path: Path): core.Matcher {
  return bounded(matcherOf(data, path));
}

function matcherOf(data: MatchData, path: Path): core.Matcher {
  if (typeof data !== 'string') return one(buildKeys(MATCHERS, data, path), core.all);
  if (/^always$/i.test(data)) return core.always();
  const whole = protocolNamed(data.toLowerCase())?.matcher();
  if (whole) return whole;
  return /^never$/i.test(data) ? core.never() : at(path, () => route('match', data));
}
