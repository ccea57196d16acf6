import { type Document, isMap, isNode, isSeq, type Node, parseDocument, visit } from 'yaml';
import type { DocumentData } from '../rules/data.ts';
import { STYLE, styled } from '../write.ts';
import { differences, originsOf, TYPED_COMMENTS } from './changes.ts';
import { foldKey } from './keys.ts';

/** A map's key as it is spelled there. */
export function keyIn(node: unknown, name: string | number): unknown {
  return isMap(node)
    ? node.items.find(({ key }) => foldKey(`${key}`) === foldKey(name))?.key
    : undefined;
}

/** Each line of each comment in and around a node, without its `#`. */
export function commentsIn(root: Document | Node): string[] {
  const nodes: (Document | Node)[] = isNode(root) ? [] : [root];
  visit(root, { Node: (_, node) => void nodes.push(node) });
  return nodes
    .flatMap(({ commentBefore, comment }) => [commentBefore, comment])
    .flatMap((comment) => comment?.split('\n') ?? []);
}

function putAbove(node: Node, comments: string[]): void {
  if (comments.length > 0)
    node.commentBefore = [node.commentBefore ?? [], comments].flat().join('\n');
}

/** Writes out each alias of a value in `list`, so that a change there reaches no other rule. */
function unshare(tree: Document, list: Node): void {
  const anchored = new Set<unknown>();
  visit(list, { Node: (_, node) => void (node.anchor && anchored.add(node)) });
  visit(tree, {
    Alias(_, alias) {
      const source = alias.resolve(tree);
      if (!source || !anchored.has(source)) return undefined;
      const copy = source.clone() as Node;
      visit(copy, { Node: (_, node) => void Object.assign(node, BARE) });
      // Below a block, a comment would be read together with the one above the next rule.
      putAbove(copy, commentsIn(alias));
      return copy;
    },
  });
}

const BARE = { anchor: undefined, commentBefore: undefined, comment: undefined };

/** With a `depth`, values below it are replaced whole, and rules no longer share any. */
export function editYaml(
  { text, data }: { text: string; data: DocumentData },
  next: DocumentData,
  depth: number = Infinity,
): string {
  const tree: Document = parseDocument(text, { uniqueKeys: false });
  const spelled = keyIn(tree.contents, 'rules');
  const list = tree.get(spelled);
  let { rules } = data;

  // First each rule's node goes to its new place.
  if (isSeq<Node>(list) && rules.length > 0) {
    if (depth < Infinity) unshare(tree, list);
    // The parser gives the comment above the first rule to the list.
    if (!list.flow)
      [(list.items[0] as Node).commentBefore, list.commentBefore] = [list.commentBefore, undefined];
    const origins = originsOf(rules, next.rules);
    rules = next.rules.map((rule, i) => data.rules[origins[i] ?? -1] ?? rule);
    list.items = rules.map(
      (rule, i) => list.items[origins[i] ?? -1] ?? (styled(rule).contents as Node),
    );
  }

  const ruleAt = (i: unknown) => tree.getIn([spelled, i], true) as Node;
  for (const [path, value] of differences({ ...data, rules }, next, depth)) {
    const at: unknown[] = [];
    for (const step of path) at.push(keyIn(tree.getIn(at), step) ?? step);
    const old = tree.getIn(at, true);
    if (value === undefined) tree.deleteIn(at);
    else tree.setIn(at, Object(value) === value ? styled(value).contents : value);
    // The comments in a value that is replaced move above its rule.
    if (path.length > 1 && value !== undefined && isNode(old) && old !== tree.getIn(at, true))
      putAbove(ruleAt(path[1]), commentsIn(old));
  }
  for (const [i, rule] of next.rules.entries()) {
    const typed = TYPED_COMMENTS.get(rule);
    if (typed) putAbove(ruleAt(i), typed);
  }
  return tree.toString(STYLE);
}
