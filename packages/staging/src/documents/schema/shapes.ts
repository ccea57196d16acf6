import { show } from '@mishap/core/internal';
import { z } from 'zod';
import type { Mistake, Path } from '../document-error.ts';
import { isMap } from '../rules/data.ts';
import { foldKey, suggest } from '../text/keys.ts';

/** A map with these keys in any spelling, and no others. `aliases` are further names for keys. */
export function fields<Keys extends z.ZodRawShape>(
  shape: Keys,
  aliases: Record<string, keyof Keys & string> = {},
): z.ZodType<z.output<z.ZodObject<Keys>>> {
  const known = Object.keys(shape);
  const names = new Map(
    [...known.map((key) => [key, key]), ...Object.entries(aliases)].map(([name = '', key]) => [
      foldKey(name),
      key,
    ]),
  );
  return z.preprocess((input, context) => {
    if (!isMap(input)) return input;
    const canonical: Record<string, unknown> = {};
    for (const [given, member] of Object.entries(input)) {
      const key = names.get(foldKey(given));
      const complain = (message: string) =>
        context.addIssue({ code: 'custom', path: [given], params: { atKey: true }, message });
      if (!key) complain(`${show(given)} is unknown here; ${suggest(given, known)}`);
      else if (key in canonical) complain(`"${key}" is given twice; keep one`);
      else canonical[key] = member;
    }
    return canonical;
  }, z.strictObject(shape));
}

/** A list, or its one item without the brackets. */
export function list<T>(item: z.ZodType<T>): z.ZodType<T[]> {
  const many = z.array(item).min(1, 'expected at least one item');
  return byShape({ list: many, other: item.transform((one) => [one]) });
}

export function pair<A, B>(a: z.ZodType<A>, b: z.ZodType<B>): z.ZodType<[A, B]> {
  return z.tuple([a, b], { error: 'expected a list of two' });
}

type Shape = 'withEffects' | 'map' | 'list' | 'other';

/**
 * Picks a schema by whether the input is a map, a list or something else. A plain union would report
 * the complaints of every branch, so the others are made to bow out before they look inside.
 */
export function byShape<M = never, L = never, O = never, W = never>(branches: {
  /** A map that has the key `effects`. */
  withEffects?: z.ZodType<W>;
  map?: z.ZodType<M>;
  list?: z.ZodType<L>;
  other?: z.ZodType<O>;
}): z.ZodType<M | L | O | W> {
  const shapes = Object.keys(branches) as Shape[];
  const meant = (input: unknown) => {
    if (
      branches.withEffects &&
      isMap(input) &&
      Object.keys(input).some((key) => foldKey(key) === 'effects')
    )
      return 'withEffects';
    const shape: Shape = isMap(input) ? 'map' : Array.isArray(input) ? 'list' : 'other';
    return [shape, 'other' as const].find((candidate) => shapes.includes(candidate)) ?? shapes[0];
  };
  const options = shapes.map((shape) =>
    z.preprocess((input, context) => {
      if (meant(input) !== shape)
        context.addIssue({ code: 'custom', message: NOT_MEANT, continue: false });
      return input;
    }, branches[shape] as z.ZodType),
  );
  return z.union(options) as z.ZodType<M | L | O | W>;
}

const NOT_MEANT = 'another branch';

const KINDS: Record<string, string> = {
  object: 'a map',
  record: 'a map',
  array: 'a list',
  tuple: 'a list',
  string: 'text',
};

/** zod's messages, in the words of a document. */
export function explain(issue: z.core.$ZodRawIssue): string | undefined {
  const { input } = issue;
  if (input === undefined) return MISSING;
  if (issue.code !== 'invalid_type') return undefined;
  return `expected ${KINDS[issue.expected] ?? issue.expected}, but got ${input === null ? 'nothing' : show(input)}`;
}

const MISSING = 'is missing';

export function mistakesOf(issues: readonly z.core.$ZodIssue[], parent: Path = []): Mistake[] {
  return issues.flatMap((issue) => {
    const path = [...parent, ...issue.path];
    const branches = issue.code === 'invalid_union' ? issue.errors : [];
    const meant = branches.filter(([first]) => first?.message !== NOT_MEANT);
    if (meant.length < branches.length) return mistakesOf(meant.flat(), path);
    const message =
      issue.message === MISSING ? `"${String(path.at(-1))}" is missing` : issue.message;
    return [{ path, message, atKey: issue.code === 'custom' && issue.params?.atKey }];
  });
}
