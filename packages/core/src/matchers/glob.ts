import { spend } from './allowance.ts';

export type TextTest = (text: string) => boolean;

// Literal text is kept as a string; wildcards are these.
const ONE = 0; // ?
const SEGMENT = 1; // *
const ANYTHING = 2; // **
const SUBTREE = 3; // /** as a whole segment: nothing, or a slash and anything
type Token = string | number;

let lastPath = '';
let lastFolded = '';

/** A path in the form that patterns are compared in: percent-decoded (but for `/`), lower case. */
export function foldPath(path: string): string {
  // Every candidate rule asks for the same path in turn.
  if (path !== lastPath) {
    lastPath = path;
    lastFolded = isFolded(path) ? path : path.replace(/(%[\da-f]{2})+/gi, decode).toLowerCase();
  }
  return lastFolded;
}

/** No `%`, capital or character beyond ASCII. On a slice of a URL, `toLowerCase` costs far more than this. */
function isFolded(path: string): boolean {
  for (let i = 0; i < path.length; i++) {
    const code = path.charCodeAt(i);
    if (code === 37 || (code >= 65 && code <= 90) || code > 127) return false;
  }
  return true;
}

function decode(escapes: string): string {
  try {
    return decodeURIComponent(escapes).replaceAll('/', '%2f');
  } catch {
    return escapes;
  }
}

/** Splitting on a capture group leaves literals at even places and wildcards at odd ones. */
function tokenize(parts: string[], fold: (text: string) => string, star: number): Token[] {
  const wildcard = (part: string) =>
    part === '?' ? ONE : part === '*' ? star : part[0] === '/' ? SUBTREE : ANYTHING;
  return parts.map((part, place) => (place % 2 ? wildcard(part) : fold(part)));
}

/** For folded paths. Also gives the whole segments that every match starts with. */
export function pathGlob(pattern: string): { test: TextTest; prefix: string[] } {
  const tokens = tokenize(pattern.split(/(\/\*{2,}(?=\/|$)|\*+|\?)/), foldPath, SEGMENT);
  const [start] = tokens as [string];
  const partial = tokens.length > 1 && tokens[1] !== SUBTREE;
  const isSubtree = tokens.length === 3 && tokens[1] === SUBTREE && tokens[2] === '';
  return {
    // `/api/**`, the most common pattern, needs no search.
    test: isSubtree
      ? (folded) => folded.startsWith(start) && (folded[start.length] ?? '/') === '/'
      : (folded) => run(tokens, folded, '/'),
    prefix: start.split('/').slice(1, partial ? -1 : undefined),
  };
}

/** For hosts, headers and the like: case is ignored, and wildcards stop at nothing. */
export function textGlob(pattern: string): TextTest {
  const tokens = tokenize(pattern.split(/(\*+|\?)/), (text) => text.toLowerCase(), ANYTHING);
  return (text) => run(tokens, text.toLowerCase());
}

/** Follows every way of matching at once, so the time is at most pattern length × text length. */
function run(tokens: readonly Token[], text: string, separator?: string): boolean {
  if (!text.startsWith(tokens[0] as string)) return false;
  /** Where in the text the tokens so far can end, ascending. */
  let ends = [0];
  for (const token of tokens) {
    if (token === '') continue;
    spend(ends.length * (typeof token === 'string' ? 1 / 8 + token.length / 256 : 1 / 8));
    const next: number[] = [];
    for (const start of ends) {
      if (typeof token === 'string') {
        if (text.startsWith(token, start)) next.push(start + token.length);
      } else if (token === ONE) {
        const point = text.codePointAt(start);
        if (point !== undefined && text[start] !== separator)
          next.push(start + (point > 0xffff ? 2 : 1));
      } else if (start > (next.at(-1) ?? -1)) {
        const furthest = reach(token, text, start);
        for (let end = start; end <= furthest; end++) next.push(end);
      }
    }
    if (next.length === 0) return false;
    spend(next.length / 8);
    ends = next;
  }
  return ends.includes(text.length);
}

/** The furthest that a star can go from `start`. */
function reach(token: number, text: string, start: number): number {
  if (token === SUBTREE && text[start] !== '/') return start;
  const slash = token === SEGMENT ? text.indexOf('/', start) : -1;
  return slash < 0 ? text.length : slash;
}
