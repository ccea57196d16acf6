import { ID } from '@mishap/adapter';
import { type Endpoint, endpointKey } from '../engine/site.ts';

/** Those of `some` that are left when each of `others` has taken one like it away. */
export function without<T extends Endpoint>(some: readonly T[], others: readonly Endpoint[]): T[] {
  const counts = new Map<string, number>();
  for (const key of others.map(endpointKey)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return some.filter((endpoint) => {
    const left = counts.get(endpointKey(endpoint)) ?? 0;
    counts.set(endpointKey(endpoint), left - 1);
    return left <= 0;
  });
}

/** Pairs each call that only one of two runs made with the most alike of the other, and masks what differs. */
export function masksBetween(first: readonly Endpoint[], second: readonly Endpoint[]): string[] {
  const shapeOf = (endpoint: Endpoint) =>
    endpointKey({ ...endpoint, path: endpoint.path.replace(/[^/]/g, '') });
  const unpaired = new Map<string, string[][]>();
  for (const endpoint of without(second, first)) {
    const paths = unpaired.get(shapeOf(endpoint)) ?? [];
    paths.push(endpoint.path.split('/'));
    unpaired.set(shapeOf(endpoint), paths);
  }

  const masks = new Set<string>();
  for (const endpoint of without(first, second)) {
    const own = endpoint.path.split('/');
    const others = unpaired.get(shapeOf(endpoint)) ?? [];
    const shared = others.map((other) => other.filter((part, i) => part === own[i]).length);
    const [other] = others.splice(shared.indexOf(shared.reduce((a, b) => Math.max(a, b), 0)), 1);
    if (other) masks.add(own.map((part, i) => (part === other[i] ? part : ID)).join('/'));
  }
  // The narrowest first.
  return [...masks].sort((a, b) => a.split(ID).length - b.split(ID).length);
}
