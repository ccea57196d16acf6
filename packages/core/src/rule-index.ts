import { prefixOf } from './matchers/describe.ts';
import { foldPath } from './matchers/glob.ts';
import type { Rule } from './types.ts';

interface Branch {
  readonly parent: Branch | undefined;
  readonly children: Map<string, Branch>;
  /** Positions of the rules whose literal prefix ends here. */
  readonly own: number[];
  /** `own` and all the ancestors' positions, in order. Worked out on first use. */
  all: number[] | undefined;
}

const branch = (parent?: Branch): Branch => ({
  parent,
  children: new Map(),
  own: [],
  all: undefined,
});

function positions(at: Branch): number[] {
  at.all ??= [...(at.parent ? positions(at.parent) : []), ...at.own].sort((a, b) => a - b);
  return at.all;
}

/**
 * Files rules in a tree by the literal segments that their paths start with. The function returned
 * gives the positions of the rules that could match a path, in order, so first match still wins.
 */
export function indexRules(rules: readonly Rule[]): (path: string) => readonly number[] {
  const root = branch();
  rules.forEach((rule, position) => {
    let at = root;
    for (const segment of prefixOf(rule.match)) {
      const child = at.children.get(segment) ?? branch(at);
      at.children.set(segment, child);
      at = child;
    }
    at.own.push(position);
  });

  return (path) => {
    const folded = foldPath(path);
    let at = root;
    for (let start = 1; at.children.size > 0 && start <= folded.length; ) {
      const slash = folded.indexOf('/', start);
      const end = slash < 0 ? folded.length : slash;
      const child = at.children.get(folded.slice(start, end));
      if (!child) break;
      at = child;
      start = end + 1;
    }
    return positions(at);
  };
}
