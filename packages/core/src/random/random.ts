import type { Call } from '../types.ts';
import { createCounter } from './occurrences.ts';

const FNV_PRIME = 0x01000193;
const OTHER_PRIME = 0x5bd1e995;
const SLASH = 47;

/** FNV-1a by default; another `prime` gives an independent hash. */
export function hash(text: string, start: number, prime: number = FNV_PRIME): number {
  // As a signed integer, or the loop would run on doubles.
  let value = start | 0;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), prime);
  return scramble(value);
}

/** MurmurHash3's finaliser: every input bit affects every output bit. */
function scramble(input: number): number {
  let value = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}

/** The `index`-th number of a stream, in [0, 1). */
export function draw(stream: number, index: number): number {
  return scramble(stream + Math.imul(index + 1, 0x9e3779b9)) / 2 ** 32;
}

/** Replaces UUIDs and long hex segments, which differ from run to run. */
export function withoutIds(path: string): string {
  if (!hasLongSegment(path)) return path;
  return path.replace(
    /\/(?:[\da-f]{16,}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?=\/|$)/gi,
    '/:id',
  );
}

/** Most paths have none, and are spared the regular expression. */
function hasLongSegment(path: string): boolean {
  // Each try looks back from the furthest place that the segment must reach.
  for (let slash = 0, at = 16; at < path.length; at = slash + 16) {
    while (at > slash && path.charCodeAt(at) !== SLASH) at--;
    if (at === slash) return true;
    slash = at;
  }
  return false;
}

/** Gives each call a stream that depends on its rule, its endpoint and its place among its like. */
export function createStreams(): (
  ruleSeed: number,
  call: Pick<Call, 'method' | 'host' | 'path'>,
) => number {
  const count = createCounter();
  let last = { ruleSeed: -1, method: '', host: '', low: 0, high: 0 };
  const latest = { path: undefined as string | undefined, low: 0, high: 0 };

  /** Two hashes in one pass. With the second, two endpoints practically never share a count. */
  function hashPath(path: string): void {
    let { low, high } = last;
    const stable = withoutIds(path);
    for (let i = 0; i < stable.length; i++) {
      const code = stable.charCodeAt(i);
      low = Math.imul(low ^ code, FNV_PRIME);
      high = Math.imul(high ^ code, OTHER_PRIME);
    }
    latest.path = path;
    latest.low = scramble(low) | 0;
    latest.high = high;
  }

  return (ruleSeed, { method, host, path }) => {
    if (ruleSeed !== last.ruleSeed || method !== last.method || host !== last.host) {
      const start = (prime: number) => hash(host, hash(method, ruleSeed, prime), prime) | 0;
      last = { ruleSeed, method, host, low: start(FNV_PRIME), high: start(OTHER_PRIME) };
      hashPath(path);
    } else if (path !== latest.path) hashPath(path);
    return scramble(latest.low ^ scramble(count(latest.low, latest.high) + 1));
  };
}
