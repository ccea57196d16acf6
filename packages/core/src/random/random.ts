import type { Call } from '../types.ts';
import { createCounter } from './occurrences.ts';

/** FNV-1a by default; another `prime` gives an independent hash. */
export function hash(text: string, start: number, prime = 0x01000193): number {
  let value = start;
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
  if (path.length <= 16) return path;
  return path.replace(
    /\/(?:[\da-f]{16,}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?=\/|$)/gi,
    '/:id',
  );
}

/** Gives each call a stream that depends on its rule, its endpoint and its place among its like. */
export function createStreams(): (
  ruleSeed: number,
  call: Pick<Call, 'method' | 'host' | 'path'>,
) => number {
  const count = createCounter();
  return (ruleSeed, { method, host, path }) => {
    const stable = withoutIds(path);
    const low = hash(stable, hash(host, hash(method, ruleSeed)));
    // A second hash, so that two endpoints practically never share a count.
    const high = hash(stable, hash(host, low), 0x5bd1e995);
    return scramble(low ^ scramble(count(low, high) + 1));
  };
}
