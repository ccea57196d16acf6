import { isDeepStrictEqual } from 'node:util';
import { type Document, parseDocument } from 'yaml';
import { editChanged, parseChanged } from './excerpt.ts';
import { type Parsed, parseScenario } from './parse.ts';
import type { DocumentData } from './rules/data.ts';
import type { Dialect } from './schema/dialect.ts';
import { editJson } from './text/edit-json.ts';
import { commentsIn, editYaml, keyIn } from './text/edit-yaml.ts';
import { saysStopped, withSwitch } from './text/switch-line.ts';
import { looksLikeJson } from './text/syntax.ts';
import { STYLE, styled, toYaml } from './write.ts';

/** How much is replaced: each value that differs, or else a rule's whole field, or else the whole rule. */
const DEPTHS = [Infinity, 3, 2];

/**
 * The document `next`, which is `previous` with some edits, in a text that keeps the comments and the
 * spelling of all that did not change. Where that would alter the meaning, as an edit to an anchored
 * value or to a short form does, more is written out anew, and its comments move above it.
 */
export function rewrite(
  previous: Parsed | undefined,
  next: DocumentData,
  dialect: Dialect,
): Parsed {
  const wanted: DocumentData = JSON.parse(JSON.stringify(next));
  const json = previous && looksLikeJson(previous.text);
  const ways = [
    ...(json ? [] : [(from: Parsed) => editChanged(from, next, dialect, editYaml)]),
    ...DEPTHS.map((depth) => (from: Parsed) => (json ? editJson : editYaml)(from, next, depth)),
  ];
  for (const way of ways) {
    try {
      const text = previous && way(previous);
      const edited = text && reparse(previous, text, 'scenario', dialect);
      if (edited && isDeepStrictEqual(edited.data, wanted)) return edited;
    } catch {
      // If the edit itself is at fault, the line below says so.
    }
  }
  if (json) return parseScenario(`${JSON.stringify(wanted, null, 2)}\n`, 'scenario', dialect);
  const comments = commentsIn(parseDocument(previous?.text ?? '', { uniqueKeys: false }));
  const tree = Object.assign(styled(wanted), { commentBefore: comments.join('\n') || null });
  return parseScenario(tree.toString(STYLE), 'scenario', dialect);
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
