import type { Scenario } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import type { Link } from './link.ts';

const LINKS = Symbol.for('mishap.links');

type Lister = () => Iterable<Link>;

/** Says where a scenario's connections are to be found, until the returned function is called. */
export function listLinks(chaos: Scenario, list: Lister): () => void {
  const internals = internalsOf(chaos);
  const listers: Set<Lister> = Reflect.get(internals, LINKS) ?? new Set();
  Reflect.set(internals, LINKS, listers.add(list));
  return () => void listers.delete(list);
}

/** The open connections, or nothing if no proxy or patch in this process has the scenario. */
export function linksOf(chaos: Scenario): Link[] | undefined {
  const listers: Set<Lister> | undefined = Reflect.get(internalsOf(chaos), LINKS);
  if (!listers?.size) return undefined;
  const links = new Set([...listers].flatMap((list) => [...list()]));
  return [...links].filter(({ isClosed }) => !isClosed);
}
