import type { RuleData } from '@mishap/config/internal';
import { type Matcher, path, type Rule } from '@mishap/core';
import { protocolsOf } from '@mishap/core/internal';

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

/** Each enabled rule that can never run, with the position of an earlier one that takes all its calls. */
export function hiddenRules(
  rules: readonly RuleData[],
  built: readonly Rule[],
): { hidden: number; by: number }[] {
  const live = rules.flatMap((rule, position) => {
    const conditions = conditionsOf(rule);
    const never = rule.enabled === false || /^never$/i.test(`${rule.match}`);
    return never
      ? []
      : [
          {
            position,
            protocols: protocolsOf((built[position] as Rule).match),
            ...conditions,
            matchers: conditions.paths?.map((glob) => path(glob)),
          },
        ];
  });
  const takes = (matchers: Matcher[], sample: string) =>
    matchers.some((matcher) => matcher({ path: sample } as never));

  return live.flatMap((later, i) => {
    const samples = (later.paths ?? ['/**']).flatMap(witnesses);
    const earlier = live.find(
      ({ methods, matchers, others, protocols }, j) =>
        j < i &&
        later.protocols.every((protocol) => protocols.includes(protocol)) &&
        (!methods || later.methods?.every((method) => methods.includes(method))) &&
        others.every(
          (condition) => later.others.includes(condition) || `${later.protocols}` === condition,
        ) &&
        (!matchers ||
          (!later.others.some((other) => other.startsWith('["point"')) &&
            samples.every((sample) => takes(matchers, sample)))),
    );
    return earlier ? [{ hidden: later.position, by: earlier.position }] : [];
  });
}
