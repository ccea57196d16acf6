import { unescape as decoded } from 'node:querystring';
import { type Matcher, path, type Rule } from '@mishap/core';
import { protocolsOf } from '@mishap/core/internal';
import { indexByNeeds, type Needs } from './candidates.ts';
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
    const samples = (conditions.paths ?? ['/**']).flatMap(witnesses);
    return { position, protocols, ...conditions, matchers, samples };
  });
}

type Reach = ReturnType<typeof reachesOf>[number];

const takes = (matchers: Matcher[], sample: string) =>
  matchers.some((matcher) => matcher({ path: sample } as never));

function hides({ methods, matchers, others, protocols }: Reach, later: Reach): boolean {
  return (
    later.protocols.every((protocol) => protocols.includes(protocol)) &&
    (!methods || Boolean(later.methods?.every((method) => methods.includes(method)))) &&
    others.every(
      (condition) => later.others.includes(condition) || `${later.protocols}` === condition,
    ) &&
    (!matchers ||
      (!later.others.some((other) => other.startsWith('["point"')) &&
        later.samples.every((sample) => takes(matchers, sample))))
  );
}

const RUN = 4;

/** Every run of a few characters in a path, or in a glob's text between two wildcards. */
function runsIn(text: string): string[] {
  const folded = decoded(text).toLowerCase();
  const runs: string[] = [];
  for (let end = RUN; end <= folded.length; end++) runs.push(folded.slice(end - RUN, end));
  return runs;
}

/** A rule hides only one that has its other conditions, and the text of one of its globs. */
function needsOf({ others, paths = [''] }: Reach): Needs {
  return paths.map((glob) => [...others, ...glob.split(/\/?\*+|\?/).flatMap(runsIn)]);
}

/** Gives the first rule that hides another. Comparing each with all before it would be quadratic. */
function hiderAmong(all: readonly Reach[]): (later: Reach) => number | undefined {
  // Of rules with the same conditions, only the first can be the first to hide one.
  const firsts = new Map<string, Reach>();
  for (const reach of all) {
    const key = JSON.stringify([reach.methods, reach.paths, reach.others]);
    if (!firsts.has(key)) firsts.set(key, reach);
  }
  const candidates = indexByNeeds([...firsts.values()], needsOf);

  return (later) => {
    const keys = [...later.others, `${later.protocols}`, ...runsIn(later.samples[0] ?? '')];
    let first = later.position;
    for (const file of candidates(keys)) {
      const found = file.find((one) => one.position >= first || hides(one, later));
      first = Math.min(first, found?.position ?? first);
    }
    return first < later.position ? first : undefined;
  };
}

/** Each enabled rule that can never run, with the position of an earlier one that takes all its calls. */
export function hiddenRules(
  rules: readonly RuleData[],
  built: readonly Rule[],
): { hidden: number; by: number }[] {
  const all = reachesOf(rules, built);
  const hiderOf = hiderAmong(all);
  return all.flatMap((later) => {
    const by = hiderOf(later);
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
  if (last?.position !== rules.length - 1) return undefined;
  return all.find((one) => one !== last && hides(one, last))?.position;
}
