import { Document, isMap, isScalar, isSeq, type Node, parseDocument, visit } from 'yaml';
import type { Parsed } from './parse.ts';
import type { DocumentData } from './schema/dialect.ts';
import { foldKey } from './text/keys.ts';
import { looksLikeJson } from './text/syntax.ts';

const STYLE = { lineWidth: 0, flowCollectionPadding: false };

/** Data as YAML, with short lists on one line. */
export function toYaml(data: unknown): string {
  return styled(data).toString(STYLE);
}

function styled(data: unknown): Document {
  const tree = new Document(data, { aliasDuplicateObjects: false });
  visit(tree, {
    Scalar(_, scalar) {
      // Unquoted, it would be read as a merge.
      if (scalar.value === '<<') scalar.type = 'QUOTE_DOUBLE';
    },
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  return tree;
}

/**
 * The text for `next`, which is `previous` with some edits. It keeps the format, and in YAML the
 * comments and spelling of all that did not change.
 */
export function rewrite(previous: Parsed | undefined, next: DocumentData): string {
  if (previous && looksLikeJson(previous.text)) return `${JSON.stringify(next, null, 2)}\n`;
  try {
    if (previous) return edit(previous, next);
  } catch {
    // An alias has lost its anchor, so the document is written out in full.
  }
  return toYaml(next);
}

function edit(previous: Parsed, next: DocumentData): string {
  const tree: Document = parseDocument(previous.text, { uniqueKeys: false });
  const keyOf = (name: string) =>
    (isMap(tree.contents) &&
      tree.contents.items.find(({ key }) => foldKey(`${key}`) === name)?.key) ||
    name;
  for (const name of ['seed', 'enabled', 'expires'] as const) {
    if (next[name] === undefined) tree.delete(keyOf(name));
    else if (next[name] !== previous.data[name]) tree.set(keyOf(name), next[name]);
  }

  const list = tree.get(keyOf('rules'));
  if (!isSeq(list) || list.items.length === 0) {
    tree.set(keyOf('rules'), styled(next.rules).contents);
    return tree.toString(STYLE);
  }
  const nodes = list.items as Node[];
  // The parser gives the comment above the first rule to the list.
  if (list.commentBefore && !list.flow)
    Object.assign(nodes[0] as Node, { commentBefore: list.commentBefore });
  list.commentBefore = list.flow ? list.commentBefore : undefined;
  const unchanged = new Map(previous.data.rules.map((rule, i) => [rule, nodes[i]]));
  const sameLength = next.rules.length === nodes.length;
  list.items = next.rules.map(
    (rule, i) =>
      unchanged.get(rule) ??
      Object.assign(styled(rule).contents as Node, {
        commentBefore: sameLength ? nodes[i]?.commentBefore : undefined,
      }),
  );
  return tree.toString(STYLE);
}
