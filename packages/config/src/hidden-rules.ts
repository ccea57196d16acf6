import { type Matcher, path, type Rule } from '@mishap/core';
import { protocolsOf } from '@mishap/core/internal';
import { isOn, type RuleData } from './rules/data.ts';

/** A rule's conditions. Each but the methods and the paths is kept as its JSON. */
interface Conditions {
  methods: string[] | undefined;
  paths: string[] | undefined;
  others: string[];
}

function conditionsOf({ match }: RuleData): Conditions {
  if (typeof match === 'string') {
    if (/^always$/i.test(match)) return { methods: undefined, paths: undefined, others: [] };
    if (/^\w+$/.test(match))
      return { methods: undefined, paths: undefined, others: [match.toLowerCase()] };
    const [, method, origin, rest] =
      /^(?:([a-z-]+) +)?([^/]+:\/\/[^/]+)?(.*)$/is.exec(match.trim()) ?? [];
    return {
      methods: method ? [method.toUpperCase()] : undefined,
      paths: [rest || '/**'],
      others: origin ? [origin.toLowerCase()] : [],
    };
  }
  const { method, path: given, ...rest } = match as { method?: string[]; path?: unknown[] };
  const globs = given?.every((each) => typeof each === 'string') ? given : undefined;
  const others = Object.entries({ ...rest, ...(!globs && { path: given }) }).filter(
    ([key, value]) => value !== undefined && !(key === 'always' && value),
  );
  return {
    methods: method?.map((name) => name.toUpperCase()),
    paths: globs,
    others: others.map((entry) => JSON.stringify(entry)),
  };
}

/**
 * Paths that stand for all that a glob matches: each wildcard at its least, and filled with a
 * character that no pattern has, over more segments than any `*` can take.
 */
function witnesses(glob: string): string[] {
  const whole = glob === '*' ? '/**' : glob;
  const fill = (deep: string, shallow: string) =>
    whole
      .replace(/\*{2,}/g, deep)
      .replaceAll('*', shallow)
      .replaceAll('?', '\0');
  const least = whole
    .replace(/\/\*{2,}(?=\/|$)/g, '')
    .replaceAll('*', '')
    .replaceAll('?', '\0');
  return [least, fill('\0/'.repeat(20), '\0'.repeat(50)), fill('\0', '\0')].map((each) =>
    each.startsWith('/') ? each : `/${each}`,
  );
}

/** What is compared of each rule that can run. */
function reachesOf(rules: readonly RuleData[], built: readonly Rule[]) {
  return rules.flatMap((rule, position) => {
    if (!isOn(rule) || /^never$/i.test(`${rule.match}`)) return [];
    const conditions = conditionsOf(rule);
    const protocols = protocolsOf((built[position] as Rule).match);
    const matchers = conditions.paths?.map((glob) => path(glob));
    return { position, protocols, ...conditions, matchers };
  });
}

type Reach = ReturnType<typeof reachesOf>[number];

const takes = (matchers: Matcher[], sample: string) =>
  matchers.some((matcher) => matcher({ path: sample } as never));

function findHider(all: readonly Reach[], later: Reach): number | undefined {
  const samples = (later.paths ?? ['/**']).flatMap(witnesses);
  return all.find(
    ({ position, methods, matchers, others, protocols }) =>
      position < later.position &&
      later.protocols.every((protocol) => protocols.includes(protocol)) &&
      (!methods || later.methods?.every((method) => methods.includes(method))) &&
      others.every(
        (condition) => later.others.includes(condition) || `${later.protocols}` === condition,
      ) &&
      (!matchers ||
        (!later.others.some((other) => other.startsWith('["point"')) &&
          samples.every((sample) => takes(matchers, sample)))),
  )?.position;
}

/** Each enabled rule that can never run, with the position of an earlier one that takes all its calls. */
export function hiddenRules(
  rules: readonly RuleData[],
  built: readonly Rule[],
): { hidden: number; by: number }[] {
  const all = reachesOf(rules, built);
  return all.flatMap((later) => {
    const by = findHider(all, later);
    return by === undefined ? [] : { hidden: later.position, by };
  });
}

/** The position of a rule that takes all the calls of the last one. */
export function hiderOfLast(
  rules: readonly RuleData[],
  built: readonly Rule[],
): number | undefined {
  const all = reachesOf(rules, built);
  const last = all.at(-1);
  return last?.position === rules.length - 1 ? findHider(all, last) : undefined;
}
