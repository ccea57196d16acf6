import { addTo, noTally, type Tally } from '../traffic/tally.ts';

/** Requests are counted by when they began, in slots of so many milliseconds. */
export const SLOT = 500;

export const slotAt = (time: number): number => Math.floor(time / SLOT);

/** What began in one slot. In a tally, `unanswered` counts the requests that are still under way. */
export interface Slice {
  /** By each expectation's `match`. */
  matched: Record<string, Tally>;
  /** All requests, the calls to each dependency, and those that got a fault. */
  requests: number;
  calls: Record<string, number>;
  faults: number;
  /** Of the matched requests that failed, some whose connection closed: when, and after how many milliseconds. */
  cut: [match: string, at: number, took: number][];
}

/** What a process has served, as JSON. A later report of the same process takes the place of an earlier one. */
export interface ServedReport {
  /** By its own clock. */
  now: number;
  isListening: boolean;
  /** Those that have changed of late. */
  slices: Record<number, Slice>;
  /** Since it began to count, by names such as `GET /users/:id`. */
  endpoints: Record<string, Tally>;
}

export const noSlice = (): Slice => ({ matched: {}, requests: 0, calls: {}, faults: 0, cut: [] });

export function addTallies(
  sum: Record<string, Tally>,
  more: Record<string, Tally>,
): Record<string, Tally> {
  for (const [key, tally] of Object.entries(more)) sum[key] = addTo(sum[key] ?? noTally(), tally);
  return sum;
}

export function addSlice(sum: Slice, { matched, requests, calls, faults, cut }: Slice): Slice {
  addTallies(sum.matched, matched);
  sum.requests += requests;
  sum.faults += faults;
  sum.cut = sum.cut.concat(cut);
  for (const [name, count] of Object.entries(calls))
    sum.calls[name] = (sum.calls[name] ?? 0) + count;
  return sum;
}

/** A clock that is further off is set right. Less may be only the report's age. */
const SKEW = 2000;
/** A change is reported for so long, so that a reader may miss some reports. */
export const REPORTED = 12_000;

interface Member extends Pick<ServedReport, 'isListening' | 'endpoints' | 'now'> {
  /** How many slots its clock is behind. */
  behind: number;
  heardAt: number;
}

/** Adds up the reports of many processes. Their counts of each duration are added, so that a percentile is that of them all. */
export class Ledger {
  /** Says of a request whose connection closed that this was no failure of the service. */
  isExcused: ((at: number, took: number) => boolean) | undefined;
  private readonly kept: number;
  private readonly members = new Map<string, Member>();
  private readonly slots = new Map<
    number,
    { parts: Map<string, Slice>; changedAt: number; sum?: Slice | undefined }
  >();

  /** It forgets what is older than `kept` milliseconds. */
  constructor(kept: number) {
    this.kept = kept;
  }

  get isListening(): boolean {
    return [...this.members.values()].some(({ isListening }) => isListening);
  }

  take(id: string, { now, isListening, slices, endpoints }: ServedReport): void {
    const heardAt = Date.now();
    const known = this.members.get(id);
    if (known?.now === now) return;
    const behind =
      known?.behind ?? (Math.abs(heardAt - now) > SKEW ? Math.round((heardAt - now) / SLOT) : 0);
    this.members.set(id, { now, isListening, endpoints, behind, heardAt });
    for (const [at, slice] of Object.entries(slices)) {
      const parts = this.slots.get(Number(at) + behind)?.parts ?? new Map<string, Slice>();
      if (JSON.stringify(parts.get(id)) !== JSON.stringify(slice))
        this.slots.set(Number(at) + behind, { parts: parts.set(id, slice), changedAt: heardAt });
    }
    for (const at of this.slots.keys()) if (at * SLOT < heardAt - this.kept) this.slots.delete(at);
    for (const [other, member] of this.members)
      if (member.heardAt < heardAt - this.kept) this.members.delete(other);
  }

  /** The slices that began from `from` on and before `to`, the oldest first. */
  between(from: number, to: number = Infinity): [slot: number, slice: Slice][] {
    return [...this.slots]
      .filter(([at]) => at * SLOT >= from && at * SLOT < to)
      .sort(([a], [b]) => a - b)
      .map(([at, slot]) => {
        slot.sum ??= [...slot.parts.values()].reduce(addSlice, noSlice());
        return [at, this.withExcuses(slot.sum)];
      });
  }

  private withExcuses(slice: Slice): Slice {
    const excused = slice.cut.filter(([, at, took]) => this.isExcused?.(at, took));
    const copy = excused.length > 0 ? addSlice(noSlice(), slice) : slice;
    for (const [match] of excused) (copy.matched[match] as Tally).failed--;
    return copy;
  }

  /** All its members as one. */
  report(): ServedReport {
    const now = Date.now();
    const changed = this.between(0).filter(
      ([at]) => (this.slots.get(at)?.changedAt ?? 0) > now - REPORTED,
    );
    const endpoints = [...this.members.values()].reduce(
      (sum, one) => addTallies(sum, one.endpoints),
      {},
    );
    return { now, isListening: this.isListening, slices: Object.fromEntries(changed), endpoints };
  }
}
