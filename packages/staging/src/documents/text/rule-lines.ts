import { type Document, isMap, isSeq, type Node } from 'yaml';
import { foldKey } from './keys.ts';

/**
 * Where the line of each rule's dash begins, and last where the line after the list does. Nothing unless the
 * rules are a block list without anchors, since only then does each one mean the same whatever the others.
 */
export function ruleLines({ contents }: Document, text: string): number[] | undefined {
  const pair = isMap(contents)
    ? contents.items.find(({ key }) => foldKey(`${key}`) === 'rules')
    : undefined;
  const list = pair?.value;
  if (!isSeq(list) || list.flow || /(^|[\s[{,:])&/.test(text)) return undefined;
  const items = list.items as Node[];
  const starts = items.map((item) => text.lastIndexOf('\n', item.range?.[0]) + 1);
  const isDashed = (start: number, i: number) =>
    /^ *- +$/.test(text.slice(start, items[i]?.range?.[0]));
  const end = text.indexOf('\n', (items.at(-1)?.range?.[1] ?? 0) - 1) + 1;
  return starts.every(isDashed) ? [...starts, end || text.length] : undefined;
}
