import { isDeepStrictEqual } from 'node:util';
import { type Document, isMap, isSeq, type Node, parseDocument } from 'yaml';
import { editChanged, parseChanged } from './excerpt.ts';
import { type Parsed, parseScenario } from './parse.ts';
import { type DocumentData, isMap as isRecord } from './rules/data.ts';
import type { Dialect } from './schema/dialect.ts';
import { withJsonValue } from './text/json-value.ts';
import { foldKey } from './text/keys.ts';
import { saysStopped, withSwitch } from './text/switch-line.ts';
import { looksLikeJson } from './text/syntax.ts';
import { STYLE, styled, toYaml } from './write.ts';

/** A value to put at a path. `undefined` removes what is there. */
type Change = [path: (string | number)[], value: unknown];

/**
 * The document `next`, which is `previous` with some edits, in a text that keeps the comments and the
 * spelling of all that did not change. Where that would alter the meaning, as an edit to an anchored
 * value does, the document is written out anew.
 */
export function rewrite(
  previous: Parsed | undefined,
  next: DocumentData,
  dialect: Dialect,
): Parsed {
  const wanted: DocumentData = JSON.parse(JSON.stringify(next));
  const json = previous && looksLikeJson(previous.text);
  const ways = json
    ? [editJson]
    : [(from: Parsed) => editChanged(from, next, dialect, editYaml), editYaml];
  for (const way of ways) {
    try {
      const text = previous && way(previous, next);
      const edited = text && reparse(previous, text, 'scenario', dialect);
      if (edited && isDeepStrictEqual(edited.data, wanted)) return edited;
    } catch {
      // If the edit itself is at fault, the line below says so.
    }
  }
  return parseScenario(
    json ? `${JSON.stringify(wanted, null, 2)}\n` : toYaml(wanted),
    'scenario',
    dialect,
  );
}

/** The same document with `enabled` set, where that needs no parsing. */
export function switched(parsed: Parsed, enabled: boolean): Parsed | undefined {
  const text = withSwitch(parsed.text, enabled, parsed.data.enabled !== undefined);
  const { rules, ...rest } = parsed.data;
  if (text === undefined) return text;
  // The line is above the rules or below them.
  const isAbove = !text.startsWith(parsed.text.slice(0, parsed.lines?.[0]));
  const lines = parsed.lines?.map((line) =>
    isAbove ? line + text.length - parsed.text.length : line,
  );
  return {
    ...parsed,
    text,
    lines: parsed.text.endsWith('\n') ? lines : undefined,
    data: { ...rest, enabled, rules },
  };
}

/** Parses a text, or as little of it as has changed since `previous`. */
export function reparse(
  previous: Parsed | undefined,
  text: string,
  source: string,
  dialect: Dialect,
): Parsed {
  const known = previous && switched(previous, !saysStopped(text));
  if (known?.text === text) return known;
  return parseChanged(previous, text, source, dialect) ?? parseScenario(text, source, dialect);
}

/** YAML text that names its version, comments and all. */
export function versioned({ text, data }: Parsed): string {
  if (looksLikeJson(text)) return toYaml(data);
  const tree: Document = parseDocument(text);
  if (keyIn(tree.contents, 'version')) return text;
  tree.set('version', data.version);
  return tree.toString(STYLE);
}

function differences(before: unknown, after: unknown, path: Change[0] = []): Change[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    return after.flatMap((item, i) => differences(before[i], item, [...path, i]));
  }
  if (!isRecord(before) || !isRecord(after)) return [[path, after]];
  return Object.keys({ ...before, ...after }).flatMap((key) =>
    differences(before[key], after[key], [...path, key]),
  );
}

/** Each takes a pass over the whole text. */
const MANY_CHANGES = 50;

function editJson({ text, data }: Parsed, next: DocumentData): string {
  const changes = differences(data, next);
  const isMany = changes.length > MANY_CHANGES;
  return (isMany ? differences({ ...data, rules: undefined }, next) : changes).reduce(
    (soFar, [path, value]) => withJsonValue(soFar, path, value),
    text,
  );
}

function keyIn(node: unknown, name: string | number): unknown {
  return isMap(node)
    ? node.items.find(({ key }) => foldKey(`${key}`) === foldKey(name))?.key
    : undefined;
}

function editYaml({ text, data }: Pick<Parsed, 'text' | 'data'>, next: DocumentData): string {
  const tree: Document = parseDocument(text, { uniqueKeys: false });
  const list = tree.get(keyIn(tree.contents, 'rules'));
  let { rules } = data;

  // First each rule's node goes to its new place. An edited rule is the one that has gone missing.
  if (isSeq(list) && rules.length > 0) {
    const nodes = new Map(rules.map((rule, i) => [rule, list.items[i] as Node]));
    // The parser gives the comment above the first rule to the list.
    if (!list.flow)
      [(list.items[0] as Node).commentBefore, list.commentBefore] = [list.commentBefore, undefined];
    const kept = new Set(next.rules);
    const missing = rules.find((rule) => !kept.has(rule));
    rules = next.rules.map((rule) => (nodes.has(rule) ? rule : (missing ?? rule)));
    list.items = rules.map((rule) => nodes.get(rule) ?? styled(rule).contents);
  }

  for (const [path, value] of differences({ ...data, rules }, next)) {
    const spelled: unknown[] = [];
    for (const step of path) spelled.push(keyIn(tree.getIn(spelled), step) ?? step);
    if (value === undefined) tree.deleteIn(spelled);
    else tree.setIn(spelled, Object(value) === value ? styled(value).contents : value);
  }
  return tree.toString(STYLE);
}
