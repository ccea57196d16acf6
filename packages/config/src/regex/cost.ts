// What a regex can cost each engine, worked out from its shape.
import type { AST } from '@eslint-community/regexpp';

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);
const product = (numbers: number[]) => numbers.reduce((a, b) => a * b, 1);

/** At most how many ways there are through it, from one place in a text of this length. */
function ways(node: AST.Pattern | AST.Element, length: number): number {
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return sum(
        node.alternatives.map(({ elements }) => product(elements.map((e) => ways(e, length)))),
      );
    case 'Quantifier':
      if (node.element.type.startsWith('Character'))
        return Math.min(node.max - node.min, length) + 1;
      return node.max > 1 ? Infinity : ways(node.element, length) + 1;
    case 'Assertion':
      return node.kind.startsWith('look') ? Infinity : 1;
    default:
      return node.type === 'Backreference' ? Infinity : 1;
  }
}

/** The most steps that backtracking can take on a text of this length. */
export function backtrackingSteps(pattern: AST.Pattern, length: number): number {
  const anchored = pattern.alternatives.every(({ elements }) => elements[0]?.raw === '^');
  return (anchored ? 1 : length + 1) * ways(pattern, length) * (length + pattern.raw.length);
}

/** Its size with every count written out, which is about RE2's work for each character. */
export function writtenOut(node: AST.Pattern | AST.Element): number {
  if (node.type === 'Quantifier') {
    const times = node.max === Infinity ? node.min + 1 : node.max;
    return times * writtenOut(node.element) + 1;
  }
  return 'alternatives' in node
    ? sum(node.alternatives.flatMap(({ elements }) => elements.map(writtenOut))) + 1
    : 1;
}
