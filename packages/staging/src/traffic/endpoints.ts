import { ID } from '@mishap/adapter';
import { addTo, noTally, type Tally } from './tally.ts';

export interface Row {
  method: string;
  path: string;
  /** The calls without a fault, and those with one. */
  plain: Tally;
  faulted: Tally;
  calledFrom?: string | undefined;
  /** Whether a call of it had more keys than the first, by which it is filed. */
  hasManyKeys?: boolean | undefined;
}

/** The method of the row for all that did not fit. */
export const OTHER = '*';

const MAX_ENDPOINTS = 50;
/** In a full table, so many paths that differ in one segment are taken to differ by an id. */
const SIBLINGS = 10;

/** The path with each of its segments in turn as an id. */
function foldings(path: string): string[] {
  const segments = path.startsWith('/') ? path.split('/') : [];
  return segments.flatMap((segment, i) =>
    segment && segment !== ID ? segments.with(i, ID).join('/') : [],
  );
}

/** The endpoints of one dependency. */
export class Endpoints {
  private readonly byName = new Map<string, Row>();
  /** Paths with an id that looks like a word, as a user's name does. */
  private readonly folded = new Set<string>();

  get rows(): Row[] {
    return [...this.byName.values()];
  }

  rowFor(method: string, given: string): Row {
    const { byName, folded } = this;
    const path = (folded.size > 0 && foldings(given).find((each) => folded.has(each))) || given;
    if (path !== given) return this.rowFor(method, path);
    const known = byName.get(`${method} ${path}`);
    if (known) return known;
    if (byName.size >= MAX_ENDPOINTS && method !== OTHER)
      return this.foldSiblings() ? this.rowFor(method, path) : this.rowFor(OTHER, '');
    const row = { method, path, plain: noTally(), faulted: noTally() };
    byName.set(`${method} ${path}`, row);
    return row;
  }

  add({ method, path, plain, faulted, calledFrom, hasManyKeys }: Row): void {
    const row = this.rowFor(method, path);
    addTo(row.plain, plain);
    addTo(row.faulted, faulted);
    row.calledFrom ??= calledFrom;
    row.hasManyKeys ||= hasManyKeys;
  }

  /** Says whether that made room. */
  private foldSiblings(): boolean {
    // It has failed before, and nothing has been added since.
    if (this.byName.has(`${OTHER} `) || this.folded.size >= MAX_ENDPOINTS) return false;
    const { rows } = this;
    const sizes = new Map<string, number>();
    for (const path of new Set(rows.map((row) => row.path)))
      for (const folding of foldings(path)) sizes.set(folding, (sizes.get(folding) ?? 0) + 1);
    const [largest] = [...sizes].sort(([, a], [, b]) => b - a);
    if (!largest || largest[1] < SIBLINGS) return false;
    this.folded.add(largest[0]);
    this.byName.clear();
    for (const row of rows) this.add(row);
    return true;
  }
}
