import { foldIds, statusOf } from '@mishap/adapter';
import type { Call, JournalEntry, Matcher, Scenario } from '@mishap/core';
import { internalsOf, route, takes } from '@mishap/core/internal';
import { type Inbound, watchInbound } from '@mishap/node/internal';
import type { ExpectData } from '../documents/rules/data.ts';
import { noTally, type Tally } from '../traffic/tally.ts';
import { noSlice, REPORTED, type ServedReport, SLOT, type Slice, slotAt } from './ledger.ts';

const MAX_ENDPOINTS = 100;
const MAX_DEPENDENCIES = 50;
const MAX_CUT = 500;
/** How many paths it remembers the endpoint of. */
const MAX_PATHS = 5000;
/** The name for what a full table has no room for. */
const OTHER = 'others';
/** A request that is older is no longer followed in its slot. */
const FOLLOWED = 300_000;

const NOT_SERVED = Symbol.for('mishap.notServed');

/** For a request to Mishap's own API, which is none of the service's. */
export const leaveUncounted = (request: object): void =>
  void Reflect.set(request, NOT_SERVED, true);

/** To three digits, and never less than it was. */
function rounded(ms: number): number {
  const step = ms < 1000 ? 1 : 10 ** (Math.floor(Math.log10(ms)) - 2);
  return Math.ceil(ms / step) * step;
}

/** Counts and times the requests that this process receives, in bounded memory. */
export class Meter {
  private readonly chaos: Scenario;
  private readonly slots = new Map<number, { slice: Slice; changedAt: number }>();
  private readonly names = new Map<string, string>();
  private endpoints = new Map<string, Tally>();
  private expect: readonly ExpectData[] | undefined;
  private matchers: [string, Matcher][] = [];
  private unpatch: (() => void) | undefined;
  private isListening = false;
  /** The endpoints of Mishap's own API. */
  private readonly own = new Set<string>();

  constructor(chaos: Scenario) {
    this.chaos = chaos;
  }

  get isOn(): boolean {
    return Boolean(this.unpatch);
  }

  /** It counts while there are expectations, or while somebody `watches`. Only then does it count calls too. */
  set(expect: readonly ExpectData[] | undefined, watches: boolean): void {
    if (expect !== this.expect) {
      this.expect = expect;
      this.matchers = [...new Set(expect?.map(({ match }) => match))].map((match) => [
        match,
        route('match', match),
      ]);
    }
    const { taps } = internalsOf(this.chaos);
    if (watches && expect) taps.add(this.tap);
    else taps.delete(this.tap);
    if (watches || expect) this.unpatch ??= watchInbound(this.onRequest, this.onListening);
    else this.unpatch = void this.unpatch?.();
  }

  clear(): void {
    this.endpoints = new Map();
  }

  report(): ServedReport {
    const now = Date.now();
    const slices = [...this.slots].flatMap(([at, { slice, changedAt }]) =>
      changedAt > now - REPORTED ? [[at, slice]] : [],
    );
    const endpoints = [...this.endpoints].filter(
      ([name, { calls, unanswered }]) => calls > unanswered || (calls > 0 && !this.own.has(name)),
    );
    return structuredClone({
      now,
      isListening: this.isListening,
      slices: Object.fromEntries(slices),
      endpoints: Object.fromEntries(endpoints),
    });
  }

  private readonly onListening = () => {
    this.isListening = true;
  };

  private readonly onRequest = (inbound: Inbound) => {
    const began = Date.now();
    const { method, target } = inbound;
    const query = target.indexOf('?');
    const call = {
      protocol: 'http',
      method,
      path: query < 0 ? target : target.slice(0, query),
    } as Call;
    const name = this.nameOf(call);
    const slot = this.slotAt(began);
    const { slice } = slot;
    const tallies = [this.tallyOf(name)];
    const matches: string[] = [];
    for (const [match, matcher] of this.matchers) {
      if (!takes(matcher, call)) continue;
      matches.push(match);
      slice.matched[match] ??= noTally();
      tallies.push(slice.matched[match]);
    }
    slice.requests++;
    for (const tally of tallies) {
      tally.calls++;
      tally.unanswered++;
    }
    inbound.onEnd((answer) => {
      slot.changedAt = Date.now();
      const time = rounded(Math.max(0, slot.changedAt - began));
      const isOurs = NOT_SERVED in inbound.body;
      if (isOurs) slice.requests--;
      else if (!answer.isWhole && slice.cut.length < MAX_CUT)
        for (const match of matches) slice.cut.push([match, slot.changedAt, time]);
      if (isOurs && this.endpoints.has(name)) this.own.add(name);
      for (const tally of tallies) {
        tally.unanswered--;
        if (isOurs) tally.calls--;
        else tally.times[time] = (tally.times[time] ?? 0) + 1;
        if (!isOurs && (!answer.isWhole || statusOf(answer) >= 500)) tally.failed++;
      }
    });
  };

  private readonly tap = (entry: JournalEntry) => {
    const slot = this.slotAt(entry.time);
    const { calls } = slot.slice;
    const address = entry.port ? `${entry.host}:${entry.port}` : entry.host;
    const name = address in calls || Object.keys(calls).length < MAX_DEPENDENCIES ? address : OTHER;
    // A connect or a look-up is a part of a call.
    if (entry.protocol !== 'dns' && entry.protocol !== 'tcp') calls[name] = (calls[name] ?? 0) + 1;
    let isCounted = false;
    return () => {
      if (!entry.injected || isCounted) return;
      isCounted = true;
      slot.slice.faults++;
      slot.changedAt = Date.now();
    };
  };

  /** Telling an id from a word is slow. Most ids have digits, which leaves few paths to remember. */
  private nameOf({ method, path }: Call): string {
    const key = `${method} ${path.replace(/\/[^/\d]*\d(?:[^/\d]*\d){3}[^/]*/g, '/0')}`;
    let name = this.names.get(key);
    if (name) return name;
    name = `${method} ${foldIds(key.slice(method.length + 1))}`;
    if (this.names.size >= MAX_PATHS) this.names.clear();
    if (key.length < 200) this.names.set(key, name);
    return name;
  }

  private tallyOf(given: string): Tally {
    const name = this.endpoints.has(given) || this.endpoints.size < MAX_ENDPOINTS ? given : OTHER;
    const tally = this.endpoints.get(name) ?? noTally();
    this.endpoints.set(name, tally);
    return tally;
  }

  private slotAt(time: number): { slice: Slice; changedAt: number } {
    const at = slotAt(time);
    let slot = this.slots.get(at);
    if (!slot) {
      for (const old of this.slots.keys()) if (old * SLOT < time - FOLLOWED) this.slots.delete(old);
      slot = { slice: noSlice(), changedAt: time };
      this.slots.set(at, slot);
    }
    slot.changedAt = time;
    return slot;
  }
}
