// Parsing 10,000 rules takes a second or two. So where a change is to a few of them, only those are read.
import { isDeepStrictEqual } from 'node:util';
import { MAX_RULES } from './limits.ts';
import { type Parsed, parseScenario } from './parse.ts';
import type { DocumentData } from './rules/data.ts';
import type { Dialect } from './schema/dialect.ts';
import { decode } from './text/decode.ts';

/** With fewer rules, it is not worth it. */
const MANY = 20;

type Lined = Parsed & { lines: number[] };

const isLong = (parsed: Parsed | undefined): parsed is Lined => (parsed?.lines?.length ?? 0) > MANY;

const haveSameRest = (a: DocumentData, b: DocumentData) =>
  isDeepStrictEqual({ ...a, rules: [] }, { ...b, rules: [] });

/** The document with these lines in place of all its rules. */
const withOnly = ({ text, lines }: Lined, rules: string) =>
  text.slice(0, lines[0]) + rules + text.slice(lines.at(-1));

/** How many items two lists have in common at their start, and then at their end. */
function common(a: ArrayLike<unknown>, b: ArrayLike<unknown>): [number, number] {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && a[start] === b[start]) start++;
  while (start + end < most && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  return [start, end];
}

/** What parsing all of `input` would give. Nothing if that cannot be told from the rules that have changed. */
export function parseChanged(
  previous: Parsed | undefined,
  input: string,
  source: string,
  dialect: Dialect,
): Parsed | undefined {
  if (!isLong(previous)) return undefined;
  const { lines, data } = previous;
  const text = decode(input, source);
  const [start, end] = common(previous.text, text);
  const first = lines.findLastIndex((line) => line <= start);
  const after = lines.findIndex((line) => line >= previous.text.length - end);
  if (first < 0 || after < 0) return undefined;
  // With a neighbour on each side, which shows whether the change stays within its lines.
  const [from, to] = [
    Math.max(0, first - 1),
    Math.min(data.rules.length, Math.max(first, after) + 1),
  ];
  const [head, offset] = [lines[0] as number, lines[from] as number];
  const growth = text.length - previous.text.length;
  const changed = text.slice(offset, (lines[to] as number) + growth);

  let part: Parsed;
  try {
    part = parseScenario(withOnly(previous, changed), source, dialect);
  } catch {
    return undefined;
  }
  const indentAt = (line = 0, of = text) => of.indexOf('-', line) - line;
  if (part.lines?.[0] !== head || !haveSameRest(part.data, data)) return undefined;
  if (indentAt(offset) !== indentAt(head, previous.text)) return undefined;
  const rules = data.rules.toSpliced(from, to - from, ...part.data.rules);
  const names = rules.flatMap(({ name }) => name ?? []);
  if (rules.length > MAX_RULES || new Set(names).size < names.length) return undefined;

  const own = part.lines.map((line) => line - head + offset);
  const later = lines.slice(to).map((line) => line + growth);
  let whole: Parsed | undefined;
  return {
    text,
    data: { ...data, rules },
    rules: previous.rules.toSpliced(from, to - from, ...part.rules),
    lines: [...lines.slice(0, from), ...(later.length > 1 ? [...own.slice(0, -1), ...later] : own)],
    place(rule, message) {
      whole ??= parseScenario(text, source, dialect);
      return whole.place(rule, message);
    },
  };
}

/**
 * The text for `next`, by letting `edit` work on a document that has only the rules that differ and their
 * neighbours. The caller must check what it means.
 */
export function editChanged(
  previous: Parsed,
  next: DocumentData,
  dialect: Dialect,
  edit: (previous: Pick<Parsed, 'text' | 'data'>, next: DocumentData) => string,
): string | undefined {
  if (!isLong(previous) || !haveSameRest(previous.data, next)) return undefined;
  const { text, lines, data } = previous;
  const [start, end] = common(data.rules, next.rules);
  const [from, rest] = [Math.max(0, start - 1), Math.max(0, end - 1)];
  const excerpt = (of: DocumentData) => ({
    ...of,
    rules: of.rules.slice(from, of.rules.length - rest),
  });
  const to = data.rules.length - rest;
  const before = {
    text: withOnly(previous, text.slice(lines[from], lines[to])),
    data: excerpt(data),
  };
  const after = parseScenario(edit(before, excerpt(next)), 'scenario', dialect);
  if (!after.lines) return undefined;
  // The comments above the first rule, and after the last, are outside the list.
  return (
    (start > 0 ? text.slice(0, lines[from]) : after.text.slice(0, after.lines[0])) +
    after.text.slice(after.lines[0], end > 0 ? after.lines.at(-2) : undefined) +
    (end > 0 ? text.slice(lines[to - 1]) : '')
  );
}
