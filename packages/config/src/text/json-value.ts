import { applyEdits, findNodeAtLocation, type JSONPath, modify, parseTree } from 'jsonc-parser';

/** JSON with a value put at a path, or with `undefined` removed. The library's formatting is quadratic, so it gets little. */
export function withJsonValue(text: string, path: JSONPath, value: unknown): string {
  // A document on one line stays so.
  const indent = /\n( +|\t)/.exec(text)?.[1];
  const tree = Array.isArray(value) ? parseTree(text) : undefined;
  const list = tree && findNodeAtLocation(tree, path);
  if (list) {
    const { offset, length } = list;
    const content = JSON.stringify(value, null, indent).replaceAll(
      '\n',
      `\n${indent?.repeat(path.length)}`,
    );
    return applyEdits(text, [{ offset, length, content }]);
  }
  const formattingOptions = { insertSpaces: indent !== '\t', tabSize: indent?.length };
  return applyEdits(text, modify(text, path, value, indent ? { formattingOptions } : {}));
}
