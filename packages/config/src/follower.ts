import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { ignore, warn } from '@mishap/core/internal';
import type { DocumentScenario } from './document-scenario.ts';
import { parseScenario } from './parse.ts';
import type { Dialect } from './schema/dialect.ts';
import { deadline, isRemote, type Snapshot, type Source, sameContent } from './sources/source.ts';

export interface Following {
  watch: boolean;
  lease: number;
  /** Injects nothing itself, so it is no member of a fleet, and its edits go to the source. */
  observer: boolean;
}

/** The longest that an app's start waits for a remote source. */
const STARTUP = 3000;

/** Keeps a scenario in step with its source, and fails safe when it cannot. */
export class Follower {
  readonly live: DocumentScenario;
  readonly source: Source;
  readonly dialect: Dialect;
  readonly settings: Following;
  /** What the source held when it was last read. */
  snapshot: Snapshot | undefined;
  /** Why the source cannot be read, and why its document is not in use. */
  unreachable: string | undefined;
  rejected: string | undefined;
  /** The fleet is to be switched off as soon as it can be reached. */
  killPending = false;
  private readonly id = randomUUID();
  private queue: Promise<void> = Promise.resolve();
  private poll: NodeJS.Timeout | undefined;
  private lease: NodeJS.Timeout | undefined;
  private closed = false;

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
      this.live.apply(parseScenario(this.snapshot.content ?? '', source.name, this.dialect));
    }
    if (settings.watch) source.watch?.(() => this.refresh());
    if (isRemote(source))
      await deadline(this.refresh(), STARTUP, true).catch((error) => this.lose(error));
    if (settings.watch) this.schedule();
    else await this.close();
  }

  /** Reads the source, after any read that is under way. Never rejects. */
  refresh(): Promise<void> {
    this.queue = this.queue.then(async () => {
      if (this.closed) return;
      try {
        if (this.killPending) await this.source.fleet?.setEnabled(false);
        this.killPending = false;
        const snapshot = await this.source.read();
        if (!this.closed) this.accept(snapshot);
      } catch (error) {
        if (!this.closed) this.lose(error as Error);
        return;
      }
      await this.announce();
    });
    return this.queue;
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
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
    const next = () => this.refresh().then(() => this.schedule());
    this.poll = setTimeout(next, Math.min(1000, this.settings.lease / 4)).unref();
  }

  private accept(snapshot: Snapshot): void {
    const { live, source, snapshot: before } = this;
    this.snapshot = snapshot;
    if (this.unreachable) warn(`${source.name} can be read again`);
    this.unreachable = undefined;

    if (!before || !sameContent(before.content, snapshot.content)) {
      try {
        live.apply(snapshot.content && parseScenario(snapshot.content, source.name, this.dialect));
        this.rejected = undefined;
      } catch (error) {
        this.rejected = (error as Error).message;
        warn(
          `${live.parsed ? 'keeping the last good rules' : 'no rules for now'}, because of\n${this.rejected}`,
        );
      }
    }
    if (snapshot.fleet) live.brake('fleet', !snapshot.fleet.enabled || this.killPending);
    if (before?.fleet && (snapshot.fleet?.resets ?? 0) > before.fleet.resets) live.chaos.reset();
    if (isRemote(source) && this.settings.watch) this.renewLease();
  }

  private renewLease(): void {
    const { live, source, settings } = this;
    live.brake('lease', false);
    clearTimeout(this.lease);
    const expire = () => {
      live.brake('lease', true);
      warn(
        `${source.name} has been out of reach for ${settings.lease} ms, so no faults are injected until it is back`,
      );
    };
    this.lease = setTimeout(expire, settings.lease).unref();
  }

  private lose(error: Error & { code?: string }): void {
    const why =
      error.cause && !isRemote(this.source)
        ? error.message
        : `cannot read ${this.source.name}: ${error.message || error.code}`;
    if (!this.unreachable)
      warn(`${why}; ${this.live.parsed ? 'keeping the last good rules' : 'no rules for now'}`);
    this.unreachable = why;
  }

  private async announce(): Promise<void> {
    const { source, settings, live, id } = this;
    if (!source.fleet || settings.observer || !settings.watch || this.closed) return;
    const { chaos, revision } = live;
    const report = {
      id,
      host: hostname(),
      pid: process.pid,
      enabled: chaos.enabled,
      seed: chaos.seed,
      revision,
    };
    const stats = chaos.stats().filter(({ matched }) => matched > 0);
    // A read-only user can still follow the scenario.
    await source.fleet
      .announce({ ...report, stats, recent: chaos.journal().slice(-20) }, settings.lease)
      .catch(ignore);
  }
}
