import { type Document, isAlias, isMap, isScalar, isSeq, type Node, type YAMLMap } from 'yaml';
import { documentError, problemAt } from '../document-error.ts';
import { MAX_BYTES, MAX_DEPTH, TOO_DEEP } from '../limits.ts';
import { foldKey } from './keys.ts';

/** Below these keys `1.10` and `007` are text, and must not become 1.1 and 7. */
const TEXT_KEYS = ['respond', 'name', 'header', 'headers', 'set', 'query', 'label'];

type Mode = 'typed' | 'text' | 'body' | 'key';

function modeBelow(key: string, value: unknown): Mode {
  const folded = foldKey(key);
  if (folded === 'body' || (folded === 'json' && isSeq(value))) return 'body';
  return TEXT_KEYS.includes(folded) ? 'text' : 'typed';
}

/** The tree as plain data. Aliases are expanded under the same limits as the text. */
export function toData(tree: Document, text: string, source: string): unknown {
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node | undefined>();
  let size = 0;

  const fail = (node: unknown, message: string) =>
    documentError(source, [problemAt(text, (node as Node | null)?.range?.[0] ?? 0, message)]);

  /** `via` is the outermost alias being expanded, which is where the reader should look. */
  function convert(node: unknown, depth: number, mode: Mode, via?: Node): unknown {
    size += isScalar(node) ? (node.source?.length ?? 0) + 1 : isAlias(node) ? 0 : 1;
    if (size > MAX_BYTES)
      throw fail(via ?? node, 'with its aliases expanded, the document is over 1 MiB');
    if (depth > MAX_DEPTH) throw fail(via ?? node, TOO_DEEP);
    if (isAlias(node)) {
      if (!targets.has(node)) targets.set(node, anchors.get(node.source));
      const target = targets.get(node);
      if (!target)
        throw fail(
          node,
          `there is no anchor &${node.source}; a value that starts with * must be in quotes`,
        );
      return convert(target, depth, mode, via ?? node);
    }
    const { anchor } = Object(node) as Node;
    if (anchor && !via) anchors.set(anchor, node as Node);
    if (isSeq(node)) return node.items.map((item) => convert(item, depth + 1, mode, via));
    if (isMap(node)) return convertMap(node, depth, mode, via);
    if (!isScalar(node)) return null;
    const respelled =
      node.value !== null && node.source !== undefined && node.source !== `${node.value}`;
    if (mode === 'key' || (mode === 'text' && respelled)) return node.source;
    // It may mean a thousand, which is for the reader of that value to say.
    if (mode === 'typed' && /^[1-9]\d{0,2}\.\d{3}$/.test(`${node.source}`)) return node.source;
    if (
      Number.isInteger(node.value) &&
      /^-?\d+$/.test(`${node.source}`) &&
      !Number.isSafeInteger(node.value)
    ) {
      throw fail(
        node,
        `${node.source} is too large to keep its digits; in a body, give the whole JSON as text in quotes`,
      );
    }
    if (typeof node.value === 'number' && !Number.isFinite(node.value))
      throw fail(node, `${node.source} is not a usable number`);
    return node.value;
  }

  function convertMap(map: YAMLMap, depth: number, mode: Mode, via?: Node): object {
    const own = new Map<string, unknown>();
    const merged: object[] = [];
    for (const { key, value } of map.items) {
      const name = convert(key, depth + 1, 'key', via);
      if (typeof name !== 'string') throw fail(key ?? map, 'a key must be text');
      if (own.has(name)) throw fail(key, `"${name}" is given twice; keep one`);
      const converted = convert(
        value,
        depth + 1,
        mode === 'typed' ? modeBelow(name, value) : mode,
        via,
      );
      if (name === '<<' && isScalar(key) && key.type === 'PLAIN') {
        const parts = [converted].flat();
        if (parts.some((part) => Object(part) !== part))
          throw fail(value, '<< takes a map, or a list of maps');
        merged.unshift(...(parts.reverse() as object[]));
      } else {
        own.set(name, converted);
      }
    }
    return Object.fromEntries([...merged.flatMap((part) => Object.entries(part)), ...own]);
  }

  return convert(tree.contents, 0, 'typed');
}
