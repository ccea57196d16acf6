import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { RE2JS } from 're2js';
import { interruptible } from '../time-limit.ts';
import { backtrackingSteps, writtenOut } from './cost.ts';
import { forRe2, toRe2 } from './to-re2.ts';

const MAX_PROGRAM = 10_000;
/** What each engine does in some tens of milliseconds at most. */
const V8_STEPS = 1e7;
const RE2_STEPS = 1e6;
const LENGTHS = [65_536, 4096, 1024, 256, 128, 64, 32];

/** How many regexes are still to be compiled at once, so that no call pays for RE2's cold start. */
let warmUps = 10;

type Test = (text: string) => boolean;

const parse = ({ source }: RegExp): AST.Pattern => new RegExpParser().parsePattern(source);

/** Throws an error that names why the regex cannot be matched in linear time. */
export function linear(regex: RegExp): Test {
  const pattern = parse(regex);
  const translated = toRe2(pattern);
  const size = writtenOut(pattern);
  let compiled: RE2JS | undefined;
  const compile = () => RE2JS.compile(translated, regex.ignoreCase ? RE2JS.CASE_INSENSITIVE : 0);
  try {
    if (size <= MAX_PROGRAM) compiled = compile();
  } catch {
    // RE2 refuses counts above 1,000.
  }
  if (!compiled) throw new Error('more repeats than can be written out');
  return (text) => {
    const program = compiled ?? compile();
    const test = () => program.test(forRe2(text));
    // One that is cut off may be left with its caches half written.
    compiled = undefined;
    const matched = size * text.length > RE2_STEPS ? interruptible(test) : test();
    compiled = program;
    return matched;
  };
}

/** The longest text on which V8's own engine is sure to be quick. */
function safeLength(regex: RegExp): number {
  try {
    const pattern = parse(regex);
    return LENGTHS.find((length) => backtrackingSteps(pattern, length) <= V8_STEPS) ?? -1;
  } catch {
    return -1;
  }
}

function careful(regex: RegExp): Test {
  try {
    return linear(regex);
  } catch {
    return (text) => interruptible(() => regex.test(text));
  }
}

/** A document's regex, which cannot hold up the process. It accepts what JavaScript's would. */
export function documentRegex(source: string, ignoreCase: boolean | undefined): RegExp {
  const regex = new RegExp(source, ignoreCase ? 'i' : '');
  const safe = safeLength(regex);
  // RE2 is slow to compile, so that waits until a text needs it, and counts as matching.
  let onLonger = safe < 1024 && warmUps-- > 0 ? careful(regex) : undefined;
  function test(text: string): boolean {
    if (text.length <= safe) return regex.test(text);
    onLonger ??= careful(regex);
    return onLonger(text);
  }
  const search = (text: string) => (test(text) ? 0 : -1);
  return { test, [Symbol.search]: search, toString: () => `${regex}` } as unknown as RegExp;
}

/** Each regex in a rule's data that needs backtracking, and what in it does. */
export function backtrackingIn(data: unknown): { regex: string; why: string }[] {
  if (Object(data) !== data) return [];
  const { regex } = data as { regex?: unknown };
  if (typeof regex !== 'string') {
    // The bodies and headers of replies are data, whatever their keys.
    return Object.entries(data as object).flatMap(([key, value]) =>
      /^(json|respond|status|editHeaders)$/.test(key) ? [] : backtrackingIn(value),
    );
  }
  let parsed: RegExp | undefined;
  try {
    parsed = new RegExp(regex);
    linear(parsed);
    return [];
  } catch (error) {
    return parsed ? [{ regex: `${parsed}`, why: (error as Error).message }] : [];
  }
}
