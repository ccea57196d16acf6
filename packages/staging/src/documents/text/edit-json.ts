import { applyEdits, findNodeAtLocation, modify, type Node, parseTree } from 'jsonc-parser';
import type { DocumentData, RuleData } from '../rules/data.ts';
import { type Change, differences, originsOf, TYPED_COMMENTS } from './changes.ts';
import { foldKey } from './keys.ts';

/** Each takes a pass over the whole text. */
const MANY_CHANGES = 50;

/** A string, a comment or a comma. */
const TOKENS = /"(?:[^"\\]|\\.)*"|(\/\/.*|\/\*[\s\S]*?\*\/)|,/g;

/** Nothing for a document on one line, which stays so. */
const indentOf = (text: string) => /\n( +|\t)/.exec(text)?.[1];

/** A value as it is written at this depth, after these comments. */
function written(text: string, depth: number, value: unknown, comments: string[]): string {
  const indent = indentOf(text);
  const lines = [...comments, JSON.stringify(value, null, indent)].join('\n');
  return lines.replaceAll('\n', `\n${indent?.repeat(depth) ?? ''}`);
}

/**
 * JSON with a value put at a path, or with `undefined` removed. The comments in a value that is replaced
 * go before it. The library's formatting is quadratic, so it gets little.
 */
export function withJsonValue(text: string, ...[path, value]: Change): string {
  const old = value !== undefined && findNodeAtLocation(parseTree(text) as Node, path);
  if (old) {
    const { offset, length } = old;
    const tokens = [...text.slice(offset, offset + length).matchAll(TOKENS)];
    const content = written(
      text,
      path.length,
      value,
      tokens.flatMap(([, comment]) => comment ?? []),
    );
    return applyEdits(text, [{ offset, length, content }]);
  }
  const indent = indentOf(text);
  const formattingOptions = { insertSpaces: indent !== '\t', tabSize: indent?.length };
  return applyEdits(text, modify(text, path, value, indent ? { formattingOptions } : {}));
}

/** Moves each rule's text to its new place, with the comments above it and beside it. */
function arranged(
  text: string,
  list: Node,
  rules: RuleData[],
  origins: (number | undefined)[],
): string {
  const items = list.children ?? [];
  const ends = [list.offset + 1, ...items.map(({ offset, length }) => offset + length)];
  const close = list.offset + list.length - 1;
  // Each gap is cut into the rest of the line before, and what leads up to the next rule.
  const gaps = ends.map((end, i) => {
    const gap = text.slice(end, items[i]?.offset ?? close).replace(TOKENS, '$1');
    const [, beside = '', above = gap] =
      /^((?:[ \t]|\/\*.*?\*\/)*(?:\/\/.*)?)(\r?\n[\s\S]*)$/.exec(gap) ?? [];
    return { beside, above };
  });
  const indent = indentOf(text);
  const newLine = `\n${indent?.repeat(2) ?? ''}`;
  const pieces = rules.map((rule, i) => {
    const from = origins[i] ?? NaN;
    const item = items[from];
    const typed = (TYPED_COMMENTS.get(rule) ?? []).map((comment) => `//${comment}${newLine}`);
    const above = gaps[from]?.above ?? (indent ? newLine : '');
    const body = item ? text.slice(item.offset, ends[from + 1]) : written(text, 2, rule, []);
    const beside = gaps[from + 1]?.beside ?? '';
    return { text: above + typed.join('') + body, beside };
  });
  const parts = [
    { text: '', beside: gaps[0]?.beside ?? '' },
    ...pieces,
    { text: gaps.at(-1)?.above ?? '', beside: '' },
  ];
  const inner = parts.map(({ text: part, beside }, i) => {
    const comma = i > 0 && i < pieces.length ? ',' : '';
    const endsLine = beside.includes('//') && !/^\r?\n/.test(parts[i + 1]?.text ?? '');
    return part + comma + beside + (endsLine ? newLine : '');
  });
  return text.slice(0, ends[0]) + inner.join('') + text.slice(close);
}

/** With a `depth`, values below it are replaced whole. */
export function editJson(
  { text, data }: { text: string; data: DocumentData },
  next: DocumentData,
  depth: number,
): string {
  const pairs = parseTree(text)?.children?.map(({ children = [] }) => children) ?? [];
  const pairOf = (name: string | number = '') =>
    pairs.find(([key]) => foldKey(key?.value) === foldKey(name));
  const origins = originsOf(data.rules, next.rules);
  const rules = next.rules.map((rule, i) => data.rules[origins[i] ?? -1] ?? rule);
  const staysPut =
    rules.length === data.rules.length &&
    next.rules.every((rule, i) => origins[i] === i && !TYPED_COMMENTS.has(rule));
  const moved = staysPut ? text : arranged(text, pairOf('rules')?.[1] as Node, next.rules, origins);
  const changes = differences({ ...data, rules }, next, depth);
  return (
    changes.length > MANY_CHANGES ? differences({ ...data, rules }, next, 1) : changes
  ).reduce(
    (soFar, [[first, ...rest], value]) =>
      withJsonValue(soFar, [pairOf(first)?.[0]?.value ?? first, ...rest], value),
    moved,
  );
}
