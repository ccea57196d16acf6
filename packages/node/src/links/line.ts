import type { CrashKind, Protocol } from '@mishap/core';
import { urlHost } from '../url-host.ts';
import { nextTurn, soon } from '../wire/next-turn.ts';
import type { Codec } from './codec.ts';
import type { Gauge } from './flow.ts';
import { Lane } from './lane.ts';
import type { LinkSite } from './site.ts';

let lastId = 0;

/** For the journal, and for effects that wait for a reply which will not come. */
export const endedBy = (kind: CrashKind): Error =>
  Object.assign(new Error('The connection has ended'), { code: kind });

/** What the parts of a link share: the two lanes of a connection, and the way that bytes leave them. */
export abstract class Line {
  readonly id: number = ++lastId;
  readonly site: LinkSite;
  readonly host: string;
  readonly up: Lane;
  readonly down: Lane;
  /** The bytes of requests, and of replies, that effects have yet to take. */
  readonly unsent: Gauge = { held: 0, onTaken: () => this.pace() };
  readonly unread: Gauge = { held: 0, onTaken: () => this.pace() };
  /** Run when the connection ends, or the faults on it do. */
  readonly cleanups: (() => void)[] = [];
  codec: Codec | undefined;
  isClosed = false;
  onConnected: (() => void) | undefined;
  private readonly urls: Record<string, string> = {};
  private flushing: Promise<void> | undefined;
  private readonly onRoom: (() => void)[] = [];

  constructor(site: LinkSite, codec: Codec | undefined) {
    this.site = site;
    this.host = urlHost(site.peer.host.toLowerCase());
    this.codec = codec;
    this.up = new Lane(site.server);
    this.down = new Lane(site.client);
  }

  /** Reads from each side only while there is room for what it sends. */
  abstract pace(): void;
  /** From now on the connection is plain TCP. */
  abstract dropCodec(why: string): void;
  /** The connection has ended. */
  abstract close(error?: Error | null): void;

  get protocol(): Protocol {
    return this.codec?.protocol ?? 'tcp';
  }

  get name(): string {
    return this.urlFor(this.protocol);
  }

  urlFor(protocol: Protocol): string {
    const { port } = this.site.peer;
    this.urls[protocol] ??= `${protocol}://${this.host}${port ? `:${port}` : ''}`;
    return this.urls[protocol];
  }

  /** Whether a rule that is switched on names the protocol. A Unix socket is no TCP. */
  isNamed(protocol: Protocol): boolean {
    if (protocol === 'tcp' && !this.site.peer.port) return false;
    for (const { internals } of this.site.scenarios) if (internals.names(protocol)) return true;
    return false;
  }

  /** Whether calls that no rule matches are to be told of. */
  get isWatched(): boolean {
    for (const { internals } of this.site.scenarios) if (internals.isWatched()) return true;
    return false;
  }

  /** Whether a rule or a watcher may want to see a request of the protocol. */
  isAsked(protocol: Protocol): boolean {
    return this.isNamed(protocol) || this.isNamed('tcp') || this.isWatched;
  }

  /** Only a user who has a rule for the protocol needs to know. */
  warnOfCodec(message: string): void {
    if (this.isNamed(this.protocol)) this.site.warn(`${this.name}: ${message}`);
  }

  dial(): Promise<void> {
    return new Promise((resolve) => {
      this.onConnected = resolve;
      this.site.dial();
    });
  }

  /** Ends the connection after the bytes that have passed, and before any that are held. */
  async fail(failure: CrashKind | Error): Promise<void> {
    await this.flushSoon();
    await nextTurn();
    this.failNow(failure);
  }

  protected failNow(failure: CrashKind | Error): void {
    if (this.isClosed) return;
    this.close(typeof failure === 'string' ? endedBy(failure) : failure);
    soon(() => this.site.fail(failure));
  }

  /** Flushes in a turn of its own, as a network would. What the app's listeners throw is then uncaught. */
  flushSoon(): Promise<void> {
    this.flushing ??= nextTurn().then(
      () => new Promise((resolve) => soon(() => this.flush(resolve))),
    );
    return this.flushing;
  }

  async roomIn(lane: Lane): Promise<void> {
    await this.flushSoon();
    while (!lane.hasRoom && !this.isClosed)
      await new Promise<void>((wake) => this.onRoom.push(wake));
  }

  /** The lane's end has room again. */
  drained(lane: Lane): void {
    if (lane.hasRoom) return;
    lane.hasRoom = true;
    for (const wake of this.onRoom.splice(0)) wake();
    this.pace();
  }

  private flush(done: () => void): void {
    this.flushing = undefined;
    done();
    if (this.isClosed) return;
    this.up.flush();
    this.down.flush();
    this.pace();
    this.site.onQuiet?.();
  }
}
