import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { compile, readGroups } from './compile.ts';

const parse = ({ source }: RegExp): AST.Pattern => new RegExpParser().parsePattern(source);

/** A document's regex, which cannot hold up the process. It accepts what JavaScript's would. */
export function documentRegex(source: string, ignoreCase: boolean | undefined): RegExp {
  const regex = new RegExp(source, ignoreCase ? 'i' : '');
  const test = compile(parse(regex), regex.flags);
  const search = (text: string) => (test(text) ? 0 : -1);
  return { test, [Symbol.search]: search, toString: () => `${regex}` } as unknown as RegExp;
}

/** Each regex in a rule's data that has a backreference. Such a one can run out of steps on a short text. */
export function backreferencesIn(data: unknown): string[] {
  if (Object(data) !== data) return [];
  const { regex } = data as { regex?: unknown };
  if (typeof regex !== 'string') {
    // The bodies and headers of replies are data, whatever their keys.
    return Object.entries(data as object).flatMap(([key, value]) =>
      /^(json|respond|status|editHeaders)$/.test(key) ? [] : backreferencesIn(value),
    );
  }
  try {
    const parsed = new RegExp(regex);
    return readGroups(parse(parsed)).length > 0 ? [`${parsed}`] : [];
  } catch {
    // It is a value for an effect of the user's.
    return [];
  }
}
