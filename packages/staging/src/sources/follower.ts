import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { ignore, warn } from '@mishap/core/internal';
import { nextTurn } from '@mishap/node/internal';
import type { DocumentScenario } from '../documents/document-scenario.ts';
import { whyInert } from '../documents/inert.ts';
import { mergeRules } from '../documents/merge-rules.ts';
import { type Parsed, parseScenario } from '../documents/parse.ts';
import { reparse, rewrite } from '../documents/rewrite.ts';
import type { RuleData } from '../documents/rules/data.ts';
import type { Dialect } from '../documents/schema/dialect.ts';
import { decode } from '../documents/text/decode.ts';
import { saysStopped } from '../documents/text/switch-line.ts';
import { guardExpectations } from '../served/guard.ts';
import { HeldStops } from '../stop/held-stops.ts';
import { callForStore, snapshotForStore } from '../traffic/for-store.ts';
import { trafficOf } from '../traffic/traffic.ts';
import {
  deadline,
  isRemote,
  type Snapshot,
  type Source,
  type StoredTrial,
  sameContent,
} from './source.ts';

export interface Following {
  watch: boolean;
  lease: number;
  /** Injects nothing itself, so it is no member of a fleet, and its edits go to the source. */
  observer: boolean;
  /** Whether edits and the stop are written into a source that is a file. */
  editsFile: boolean;
}

/** The longest that an app's start waits for a remote source. */
const STARTUP = 3000;

/** The longest that a process which has been frozen waits for its source. */
const THAW = 1000;
/** Between two reads, unless a quarter of the lease is less. */
const INTERVALS = { inline: Infinity, file: 500, redis: 500, http: 1000, ssm: 30_000 };

/** How long a process reports all its calls after a panel has asked. */
const TRAFFIC_LEASE = 30_000;

/** A Redis that takes no write from anybody: its disk has failed, or it has too few replicas. */
const REFUSING = /MISCONF|NOREPLICAS/;

/** Keeps a scenario in step with its source, and fails safe when it cannot. */
export class Follower {
  readonly live: DocumentScenario;
  readonly source: Source;
  readonly dialect: Dialect;
  readonly settings: Following;
  readonly stops: HeldStops = new HeldStops();
  /** What the source held when it was last read. */
  snapshot: Snapshot | undefined;
  /** Why the source cannot be read, and why its document is not in use. */
  unreachable: string | undefined;
  rejected: string | undefined;
  /** The document that the source held, while it has lost it, as a Redis does that restarts empty. */
  lost: Parsed | undefined;
  /** The source's last good document. Edits that it could not take are only in `live`. */
  private stored: Parsed | undefined;
  /** Each hears when the source has a new document, and is given the rules of the one before. */
  readonly onDocument: Set<(before: RuleData[]) => void> = new Set();
  /** Each hears of such a document before it runs. */
  readonly beforeDocument: Set<(before: Parsed, next: Parsed) => void> = new Set();
  /** Throws the kill switch. */
  onBreach: () => Promise<void> = async () => {};
  private readonly id = randomUUID();
  private queue: Promise<void> = Promise.resolve();
  /** The read that has yet to begin. Any number of hints can share it. */
  private next: Promise<void> | undefined;
  private poll: NodeJS.Timeout | undefined;
  private lease: NodeJS.Timeout | undefined;
  /** The fleet's time limit, which holds on if the store loses it. */
  private until = 0;
  private lostAt = 0;
  /** When the latest read that succeeded began. */
  private readAt = 0;
  private closed = false;
  /** The experiment that was last read, whether or not its document could be used. */
  private trialId: string | undefined;
  private unguard: (() => void) | undefined;

  constructor(live: DocumentScenario, source: Source, dialect: Dialect, settings: Following) {
    this.live = live;
    this.source = source;
    this.dialect = dialect;
    this.settings = settings;
  }

  /** Throws only for a local source, whose mistakes are the developer's to see at once. */
  async start(): Promise<void> {
    const { source, settings } = this;
    if (!isRemote(source)) {
      this.snapshot = await source.read();
      this.adopt(parseScenario(this.snapshot.content ?? '', source.name, this.dialect));
    }
    if (settings.watch) {
      const hint = (stop?: string) => {
        if (stop) this.hold(stop);
        this.refresh();
      };
      source.watch?.(hint, () => trafficOf(this.live.chaos).watch(TRAFFIC_LEASE));
    }
    if (isRemote(source))
      await deadline(this.refresh(), STARTUP, true).catch(
        (error) => this.snapshot ?? this.lose(error),
      );
    this.followExpectations();
    if (settings.watch) this.schedule();
    else await this.close();
  }

  /** Stops this process at once, until the fleet resumes this stop. Gives its id. */
  hold(id?: string): string {
    const held = this.stops.add(id);
    this.live.brake('fleet', true);
    return held;
  }

  /** Reads the source, after any read that is under way. Never rejects. */
  refresh(): Promise<void> {
    this.next ??= this.queue.then(async () => {
      this.next = undefined;
      if (this.closed) return;
      try {
        const askedAt = Date.now();
        const snapshot = await this.source.read();
        if (this.closed) return;
        await this.accept(snapshot, askedAt);
      } catch (error) {
        if (!this.closed) this.lose(error as Error);
        return;
      }
      await this.repair();
      await this.announce();
    });
    this.queue = this.next;
    return this.next;
  }

  /** Does what the timers would have done, had the process not been frozen. It goes by the wall clock. */
  async catchUp(): Promise<void> {
    const { source, settings } = this;
    const age = () => Date.now() - this.readAt;
    if (!this.closed && source.kind !== 'inline' && age() >= this.interval) {
      const reading = this.refresh();
      // A source that is down must not slow every invocation.
      await deadline(reading, this.unreachable ? THAW / 10 : THAW, true).catch(ignore);
      if (isRemote(source) && this.snapshot && age() >= settings.lease) this.expire();
    }
    this.live.watchExpiry();
  }

  private get interval(): number {
    return Math.min(INTERVALS[this.source.kind], this.settings.lease / 4);
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    this.followExpectations();
    clearTimeout(this.poll);
    clearTimeout(this.lease);
    const { source, settings } = this;
    // Nobody could switch it off any more.
    if (isRemote(source) && settings.watch) this.live.brake('lease', true);
    if (source.fleet && settings.watch && !this.unreachable)
      await deadline(source.fleet.leave(this.id), 1000, true).catch(ignore);
    source.close?.();
  }

  private schedule(): void {
    if (this.closed || this.source.kind === 'inline') return;
    // A store that comes back without a stop is soon repaired, before a new process believes it.
    const urgent = this.unreachable && this.stops.ids.length > 0;
    const next = () => this.refresh().then(() => this.schedule());
    this.poll = setTimeout(next, Math.min(urgent ? 100 : Infinity, this.interval)).unref();
  }

  private async accept(snapshot: Snapshot, askedAt: number): Promise<void> {
    const { live, source, stops, snapshot: before } = this;
    if (this.unreachable) warn(`${source.name} can be read again`);
    this.unreachable = undefined;
    if (snapshot.fleet) stops.see(snapshot.fleet);
    // A stop comes before the document, which may take long to read, and a resume after it.
    if (stops.ids.length > 0) live.brake('fleet', true);
    const [limited, until = limited] = [this.until, snapshot.fleet?.until];
    this.until = until;
    if (until) live.limit(until, 'fleet');
    if (isRemote(source)) clearTimeout(this.lease);
    const began = Date.now();
    if (!before || !sameContent(before.content, snapshot.content))
      await this.load(snapshot.content);
    this.snapshot = snapshot;
    if (this.closed) return;
    if (this.settings.watch && !this.settings.observer) this.followTrial(snapshot.trial);
    live.brake('fleet', stops.ids.length > 0);
    if (!until && limited) live.limit(undefined, 'fleet');
    if (before?.fleet && (snapshot.fleet?.resets ?? 0) > before.fleet.resets) live.chaos.reset();
    this.readAt = askedAt;
    // An answer may have waited out a freeze.
    if (began - askedAt >= this.settings.lease && this.settings.watch) return this.expire();
    live.brake('lease', false);
    // From when it was asked, since a slow answer may be that old.
    if (isRemote(source) && this.settings.watch) this.renewLease(began - askedAt);
  }

  private followTrial(stored: StoredTrial | undefined): void {
    const { live, dialect } = this;
    let { trial } = live;
    try {
      if (stored?.id !== this.trialId)
        trial = stored && parseScenario(stored.document, 'the experiment', dialect);
    } catch (error) {
      trial = undefined;
      warn(`taking no part in an experiment, because of\n${(error as Error).message}`);
    }
    if (stored || this.trialId) live.tryOut(trial, stored?.isOn ?? false);
    this.trialId = stored?.id;
    if (trial) trafficOf(live.chaos).watch(this.settings.lease);
    this.followExpectations();
  }

  /** Counts the requests that the expectations in force are about, and guards the document's own. */
  private followExpectations(): void {
    const { live, settings, closed } = this;
    if (!settings.watch || settings.observer) return;
    const expect = closed ? undefined : (live.trial ?? live).data.expect;
    trafficOf(live.chaos).served.expects(expect);
    if (expect) this.unguard ??= guardExpectations(live, () => this.onBreach());
    else this.unguard = void this.unguard?.();
  }

  private async load(content: Uint8Array | undefined): Promise<void> {
    const { live, source } = this;
    try {
      const text = content && decode(content, source.name);
      if (text !== undefined && saysStopped(text)) {
        // It holds even if the rest is broken, or is meant for a newer Mishap.
        live.brake('document', true);
        // The calls that it has woken go on before the parser takes the thread.
        await nextTurn();
      }
      this.adopt(text === undefined ? text : reparse(this.stored, text, source.name, this.dialect));
      this.rejected = undefined;
    } catch (error) {
      this.rejected = (error as Error).message;
      warn(
        `${live.parsed ? 'keeping the last good rules' : 'no rules for now'}, because of\n${this.rejected}`,
      );
    }
  }

  /** Runs the source's new document, with the edits that were made in this process's memory. */
  private adopt(next: Parsed | undefined): void {
    const { live, source, stored, dialect } = this;
    const isEdited = live.parsed !== stored;
    if (!next && stored) warn(`${source.name} has lost its scenario, so there are no rules`);
    this.lost = next ? undefined : (live.parsed ?? this.lost);
    const rules =
      next && isEdited && mergeRules(stored?.data.rules ?? [], live.data.rules, next.data.rules);
    if (stored && next) for (const hear of this.beforeDocument) hear(stored, next);
    live.apply(rules ? rewrite(next, { ...next.data, rules }, dialect) : next);
    this.stored = next;
    if (stored && next) for (const hear of this.onDocument) hear(stored.data.rules);
  }

  private renewLease(spent: number): void {
    const left = Math.max(0, this.settings.lease - spent);
    this.lease = setTimeout(() => this.expire(), left).unref();
  }

  private expire(): void {
    const { live, source, settings } = this;
    if (live.brakes.has('lease')) return;
    live.brake('lease', true);
    const say = () => {
      if (live.brakes.has('lease') && !this.closed)
        warn(
          `${source.name} has been out of reach for ${settings.lease} ms, so no faults are injected until it is back`,
        );
    };
    // If no read has failed, the process may only have been frozen.
    if (this.unreachable) say();
    else setTimeout(say, THAW).unref();
  }

  private lose(error: Error & { code?: string }): void {
    const why =
      error.cause && !isRemote(this.source)
        ? error.message
        : `cannot read ${this.source.name}: ${error.message || error.code}`;
    if (!this.unreachable) {
      this.lostAt = Date.now();
      warn(`${why}; ${this.live.parsed ? 'keeping the last good rules' : 'no rules for now'}`);
    }
    this.unreachable = why;
    // A file fails at once or not at all, so it needs no timer.
    if (!isRemote(this.source) && Date.now() - this.lostAt >= this.settings.lease) this.expire();
  }

  /** Puts back the stops and the time limit that the store has lost, or has yet to get. A reader may not, and holds them. */
  private async repair(): Promise<void> {
    const { missing } = this.stops;
    if (!this.settings.watch || this.closed) return;
    const { fleet } = this.source;
    if (missing.length > 0) await fleet?.repair(missing).catch(ignore);
    if (this.until && this.snapshot?.fleet?.until === undefined)
      await fleet?.repairLimit(this.until).catch(ignore);
  }

  private async announce(): Promise<void> {
    const { source, settings, live, id } = this;
    if (!source.fleet || settings.observer || !settings.watch || this.closed) return;
    const { chaos, revision } = live;
    const traffic = trafficOf(chaos);
    const report = {
      id,
      host: hostname(),
      pid: process.pid,
      enabled: chaos.enabled,
      stops: this.stops.ids,
      brakes: [...live.brakes],
      processes: live.processes?.(),
      inert: whyInert(chaos),
      traffic: traffic.isOn ? snapshotForStore(traffic.table.snapshot(10)) : undefined,
      served: traffic.served.isOn ? traffic.served.report() : undefined,
      trial: live.trial && this.trialId,
      breach: live.breach,
      seed: chaos.seed,
      revision,
      stats: chaos.stats().filter(({ matched }) => matched > 0),
      recent: chaos.journal().slice(-20).map(callForStore),
    };
    // A read-only user can still follow the scenario.
    const refusal = await source.fleet
      .announce(report, settings.lease)
      .then(ignore, (error) => error);
    const refusing = REFUSING.test(`${refusal?.message}`);
    if (refusing && !live.brakes.has('store'))
      warn(
        `${source.name} refuses all writes, so it could store no stop; no faults are injected until it can`,
      );
    if (refusing || !refusal) live.brake('store', refusing);
  }
}
