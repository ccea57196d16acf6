import { prefixOf } from '../matchers/describe.ts';
import { foldPath } from '../matchers/glob.ts';
import type { Rule } from '../types.ts';

interface Branch {
  readonly parent: Branch | undefined;
  /** By a hash of the next segment. Segments that collide share a branch, which only adds candidates. */
  readonly children: Map<number, Branch>;
  /** Positions of the rules whose literal prefix ends here. */
  readonly own: number[];
  /** `own` and all the ancestors' positions, in order. Worked out on first use. */
  all: number[] | undefined;
}

const SLASH = 47;
const PERCENT = 37;

const branch = (parent?: Branch): Branch => ({
  parent,
  children: new Map(),
  own: [],
  all: undefined,
});

/** Adds a character to a segment's hash. Setting bit 5 makes ASCII letters lower case. */
const mix = (hash: number, code: number) => (Math.imul(hash, 31) + (code | 32)) & 0x3fffffff;

function positions(at: Branch): number[] {
  at.all ??= [...(at.parent ? positions(at.parent) : []), ...at.own].sort((a, b) => a - b);
  return at.all;
}

/**
 * Files rules in a tree by the literal segments that their paths start with. The function returned
 * gives the positions of the rules that could match a path, in order, so first match still wins.
 * It runs for every request, and allocates nothing for a plain path.
 */
export function indexRules(rules: readonly Rule[]): (path: string) => readonly number[] {
  const root = branch();
  rules.forEach((rule, position) => {
    let at = root;
    for (const segment of prefixOf(rule.match)) {
      let hash = 0;
      for (let i = 0; i < segment.length; i++) hash = mix(hash, segment.charCodeAt(i));
      const child = at.children.get(hash) ?? branch(at);
      at.children.set(hash, child);
      at = child;
    }
    at.own.push(position);
  });

  function find(path: string, folded: boolean): number[] {
    let at = root;
    let hash = 0;
    for (let i = 1; i <= path.length; i++) {
      const code = i < path.length ? path.charCodeAt(i) : SLASH;
      if (code === SLASH) {
        const child = at.children.get(hash);
        if (child) at = child;
        if (!child || child.children.size === 0) break;
        hash = 0;
      } else if (!folded && (code === PERCENT || code > 127)) {
        return find(foldPath(path), true);
      } else {
        hash = mix(hash, code);
      }
    }
    return positions(at);
  }

  return (path) => find(path, false);
}
