import { type Context, createContext, Script } from 'node:vm';
import { warn } from '@mishap/core/internal';
import { RE2JS } from 're2js';
import { forRe2, toRe2 } from './to-re2.ts';

/** The most that one backtracking match may take, and how long its regex is left out after that. */
const TIME_LIMIT = 250;
const REST = 5000;

/** RE2's work for each character of the text grows with its program. */
const MAX_PROGRAM = 10_000;

type Test = (text: string) => boolean;

/** Throws an error that names why the regex cannot be matched in linear time. */
function linear({ source, ignoreCase }: RegExp): Test {
  const translated = toRe2(source);
  try {
    const compiled = RE2JS.compile(translated, ignoreCase ? RE2JS.CASE_INSENSITIVE : 0);
    if (compiled.programSize() <= MAX_PROGRAM) return (text) => compiled.test(forRe2(text));
  } catch {
    // RE2 refuses counts above 1,000.
  }
  throw new Error('more repeats than can be written out');
}

let timed: { script: Script; context: Context } | undefined;

/** V8's own engine, which can take for ever, under a time limit. */
function limited(regex: RegExp): Test {
  let restsUntil = 0;
  return (text) => {
    if (Date.now() < restsUntil) return false;
    timed ??= { script: new Script('regex.test(text)'), context: createContext({}) };
    try {
      const context = Object.assign(timed.context, { regex, text });
      return timed.script.runInContext(context, { timeout: TIME_LIMIT });
    } catch {
      if (restsUntil === 0)
        warn(
          `the regex ${regex} took over ${TIME_LIMIT} ms; each time it does, it matches nothing for ${REST / 1000} s`,
        );
      restsUntil = Date.now() + REST;
      return false;
    }
  };
}

/** A document's regex, which cannot hold up the process. It accepts what JavaScript's would. */
export function documentRegex(source: string, ignoreCase: boolean | undefined): RegExp {
  const regex = new RegExp(source, ignoreCase ? 'i' : '');
  let test: Test;
  try {
    test = linear(regex);
  } catch {
    test = limited(regex);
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
