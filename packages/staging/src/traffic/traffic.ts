import { randomBytes } from 'node:crypto';
import { hasFailed, outcomeOf, shareablePath } from '@mishap/adapter';
import type { Call, JournalEntry, Scenario } from '@mishap/core';
import { internalsOf, POINT_METHOD } from '@mishap/core/internal';
import { Served } from '../served/served.ts';
import { type Address, remember, Table, type TrafficSnapshot } from './table.ts';
import { addTo, type Tally, tallyOf } from './tally.ts';

// Taken at import, since a test may fake them.
const { setTimeout, clearTimeout } = globalThis;

/** The one of a scenario. It sees nothing until it is told to watch. */
export function trafficOf(chaos: Scenario): Traffic {
  const internals = internalsOf(chaos);
  internals.watcher ??= new Traffic(chaos);
  return internals.watcher as Traffic;
}

function addressOf({ protocol = 'http', method, host, port }: JournalEntry): Address {
  return { protocol: method === POINT_METHOD && !host ? 'point' : protocol, host, port };
}

/** Books a scenario's calls, matched or not, for as long as somebody wants to see them. */
export class Traffic {
  isOn = false;
  table: Table = new Table();
  readonly served: Served;
  /** Hears of each call as it begins, by a name for its endpoint. It may give the user's line behind the call. */
  onCall: ((endpoint: string) => string | undefined) | undefined;
  private readonly chaos: Scenario;
  /** Made when it is first needed, since node:crypto is slow to load. */
  private id: string | undefined;
  private serial = 0;
  /** The calls up to this one began before the latest reset. */
  private clearedAt = 0;
  private until = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(chaos: Scenario) {
    this.chaos = chaos;
    this.served = new Served(chaos);
  }

  /** Watches for at least so many milliseconds more. */
  watch(duration: number): void {
    const { taps } = internalsOf(this.chaos);
    if (this.until === 0) for (const entry of this.chaos.journal()) this.book(entry);
    this.isOn = true;
    taps.add(this.tap);
    this.served.watch(true);
    if (Date.now() + duration <= this.until) return;
    this.until = Date.now() + duration;
    clearTimeout(this.timer);
    if (duration < Infinity) this.timer = setTimeout(() => this.stop(), duration).unref();
  }

  stop(): void {
    this.isOn = false;
    this.until &&= 1;
    this.served.watch(false);
    clearTimeout(this.timer);
    internalsOf(this.chaos).taps.delete(this.tap);
  }

  clear(): void {
    this.table = new Table();
    this.clearedAt = this.serial;
    this.served.clear();
  }

  /** What has happened since it was last drained, for another process to add up. */
  drain(): TrafficSnapshot | undefined {
    const snapshot = this.table.snapshot();
    this.table = new Table();
    return snapshot.dependencies.length > 0 ? snapshot : undefined;
  }

  private readonly tap = (entry: JournalEntry, call: Call) => this.book(entry, call);

  /** Gives what books it anew once it has changed. */
  private book(entry: JournalEntry, call?: Call): (() => void) | undefined {
    const address = addressOf(entry);
    if (!this.table.find(address)) return void this.table.omitted++;
    const serial = ++this.serial;
    const isHttp = address.protocol === 'http';
    const { method } = entry;
    const path = address.protocol === 'point' ? entry.path : shareablePath(entry);
    const scheme = isHttp ? /^https?/.exec(Object(call).outgoing?.url)?.[0] : undefined;
    const calledFrom = call && this.onCall?.(`${address.host}:${address.port} ${method} ${path}`);
    const hasManyKeys = Object(call).outgoing?.request?.keys?.length > 1 || undefined;
    let booked: { side: 'plain' | 'faulted'; tally: Tally } | undefined;

    const update = () => {
      const kept = serial > this.clearedAt && this.table.find(address);
      if (!kept) return;
      const row = kept.endpoints.rowFor(method, path);
      if (booked) addTo(row[booked.side], booked.tally, -1);
      const isFailure = hasFailed(entry) && !isFarewell(entry);
      booked = {
        side: entry.injected ? 'faulted' : 'plain',
        tally: tallyOf(entry, isFailure),
      };
      addTo(row[booked.side], booked.tally);
      row.calledFrom ??= calledFrom;
      row.hasManyKeys ||= hasManyKeys;
      kept.facts.scheme ??= scheme;
      if (entry.grpcStatus !== undefined) kept.facts.isGrpc = true;
      if (isFailure && !entry.injected) kept.facts.error = outcomeOf(entry);
      this.id ??= randomBytes(6).toString('base64url');
      remember(kept, { ...entry, key: `${this.id}${serial}`, scheme });
    };
    update();
    return update;
  }
}

/** The last write on a connection often has no answer but its end. */
const isFarewell = ({ protocol, method, error, injected }: JournalEntry) =>
  protocol === 'tcp' && method === 'SEND' && error === 'closed' && !injected;
