import type { AST } from '@eslint-community/regexpp';

type Range = readonly [from: number, to: number];

/**
 * RE2 reads code points and folds case as Unicode does. JavaScript, with no `u` flag, reads halves of
 * them, and folds no other letter to an ASCII one. So these are moved to a private plane, in the
 * pattern and in the text alike, where each stands for itself.
 */
const MOVED: Range[] = [
  [0xdf, 0xdf],
  [0x17f, 0x17f],
  [0x3f4, 0x3f4],
  [0x1e9e, 0x1e9e],
  [0x2126, 0x2126],
  [0x212a, 0x212b],
  [0xd800, 0xdfff],
];
const PLANE = 0xf0000;
const ANY_MOVED = new RegExp(
  `[${MOVED.map((range) => range.map((unit) => `\\u${unit.toString(16).padStart(4, '0')}`).join('-')).join('')}]`,
  'g',
);

/** The text as a pattern from `toRe2` must be shown it. */
export const forRe2 = (text: string): string =>
  text.replace(ANY_MOVED, (unit) => String.fromCodePoint(PLANE + unit.charCodeAt(0)));

/** Every code unit that a JavaScript class accepts. Asking the engine keeps the two from differing. */
function rangesOf(pattern: RegExp): Range[] {
  const ranges: [number, number][] = [];
  for (let unit = 0; unit <= 0xffff; unit++) {
    if (!pattern.test(String.fromCharCode(unit))) continue;
    const last = ranges.at(-1);
    if (last?.[1] === unit - 1) last[1] = unit;
    else ranges.push([unit, unit]);
  }
  return ranges;
}

const SETS = new Map<string, Range[]>();

function members(node: AST.ClassRangesCharacterClassElement | AST.CharacterSet): Range[] {
  if (node.type === 'Character') return [[node.value, node.value]];
  if (node.type === 'CharacterClassRange') return [[node.min.value, node.max.value]];
  if (!SETS.has(node.raw)) SETS.set(node.raw, rangesOf(new RegExp(node.raw)));
  return SETS.get(node.raw) as Range[];
}

function moved([from, to]: Range): Range[] {
  const [low, high] = MOVED.find((range) => range[0] <= to && range[1] >= from) ?? [];
  if (from > to) return [];
  if (low === undefined || high === undefined) return [[from, to]];
  const inside: Range = [PLANE + Math.max(from, low), PLANE + Math.min(to, high)];
  return [...moved([from, low - 1]), inside, ...moved([high + 1, to])];
}

function classOf(ranges: Range[], negate = false): string {
  // RE2 has no way to write an empty class.
  if (ranges.length === 0) return negate ? '(?s:.)' : '[^\\x{0}-\\x{10ffff}]';
  const point = (value: number) => `\\x{${value.toString(16)}}`;
  const parts = ranges.flatMap(moved).map((range) => range.map(point).join('-'));
  return `[${negate ? '^' : ''}${parts.join('')}]`;
}

const either = (alternatives: AST.Alternative[]) =>
  `(?:${alternatives.map(({ elements }) => elements.map(write).join('')).join('|')})`;

function write(node: AST.Element): string {
  switch (node.type) {
    case 'Character':
    case 'CharacterSet':
      return classOf(members(node));
    case 'CharacterClass':
      return classOf(
        (node as AST.ClassRangesCharacterClass).elements.flatMap(members),
        node.negate,
      );
    case 'Quantifier':
      return `(?:${write(node.element)}){${node.min},${node.max === Infinity ? '' : node.max}}`;
    case 'Group':
      if (node.modifiers) throw new Error('a group with flags of its own');
      return either(node.alternatives);
    case 'CapturingGroup':
      return either(node.alternatives);
    case 'Assertion':
      if (node.kind.startsWith('look')) throw new Error(`a ${node.kind}`);
      return node.raw;
    default:
      throw new Error('a backreference');
  }
}

/** The pattern for RE2 that accepts the same texts. The error names what it has no word for. */
export function toRe2(pattern: AST.Pattern): string {
  return either(pattern.alternatives);
}
