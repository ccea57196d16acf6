import { isName } from '@mishap/adapter';

/** Each kind of value in some JSON, by where it is: `items[].id: number`. An empty list has nothing in it, so it has another shape than a full one. */
export function shapeOf(value: unknown): string[] {
  const parts = new Set<string>();
  function visit(one: unknown, path: string, depth: number): void {
    const type = one === null ? 'null' : Array.isArray(one) ? 'list' : typeof one;
    parts.add(`${path || 'the body'}: ${type}`);
    if (depth >= 8 || (type !== 'list' && type !== 'object')) return;
    for (const [key, inner] of Object.entries(one as object))
      visit(
        inner,
        type === 'list' ? `${path}[]` : `${path && `${path}.`}${isName(key) ? key : '*'}`,
        depth + 1,
      );
  }
  visit(value, '', 0);
  return [...parts].sort();
}

/** Nothing, for text that is not JSON. */
export function jsonIn(text: string, reviver?: (key: string, value: unknown) => unknown): unknown {
  try {
    return JSON.parse(text, reviver);
  } catch {
    return undefined;
  }
}
