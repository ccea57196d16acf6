import { copyHeaders } from '../body/headers.ts';
import { toMilliseconds } from '../checks/duration.ts';
import type { Outgoing } from '../outgoing.ts';
import type { Protocol } from '../protocol.ts';
import type { Call, Duration, Next } from '../types.ts';
import type { CallTimers } from './call-timers.ts';
import type { ProtocolOutgoing } from './protocols.ts';
import { endpointOf, type HostAndPort, parseUrl } from './target.ts';
import { Upload } from './upload.ts';

/** What a call gets from the loop that runs its effects. */
export interface Loop {
  readonly timers: CallTimers;
  readonly stopped: boolean;
  /** Whether the effects have done no more than wait. */
  isHeld: boolean;
  /** Whether the call's rule is still among those that are switched on. */
  readonly inForce: boolean;
  /** Stops this call's faults, as switching the scenario off does. */
  release(): void;
  /** Below HTTP, books a real reply that no effect looks at. */
  answered(): void;
  note(text: string): void;
  nameOperation(name: string): void;
  random(key: string | undefined): number;
  state<T>(key: object, create: () => T): T;
  /** A reply as `next()` hands it to an effect. */
  open(reply: Response): Response;
}

/** One is made for every request that a rule could match, so the constructor only stores what it is given. */
export class LazyCall implements Call {
  readonly protocol: Protocol;
  readonly method: string;
  readonly path: string;
  readonly outgoing: Outgoing;
  /** Set once a rule has matched. */
  loop: Loop | undefined;
  /** The copy that `headers` hands out. The loop drops it between effects. */
  headersCopy: Headers | undefined;
  /** The headers that an earlier effect passed to `next`. */
  newHeaders: Headers | undefined;
  private readonly startedAt: number;
  readonly maxBodyBytes: number;
  private knownEndpoint: HostAndPort | undefined;
  private parsed: URL | undefined;
  private knownLabels: Record<string, string> | undefined;
  private knownUpload: Upload | undefined;

  constructor(
    outgoing: Outgoing,
    path: string,
    startedAt: number,
    maxBodyBytes: number,
    other?: ProtocolOutgoing,
  ) {
    this.outgoing = outgoing;
    this.protocol = other?.protocol ?? 'http';
    this.knownEndpoint = other;
    this.method = outgoing.method;
    this.path = path;
    this.startedAt = startedAt;
    this.maxBodyBytes = maxBodyBytes;
  }

  get endpoint(): HostAndPort {
    this.knownEndpoint ??= endpointOf(this.outgoing.url);
    return this.knownEndpoint;
  }

  get host(): string {
    return this.endpoint.host;
  }

  get url(): string {
    if (this.protocol !== 'http') return this.outgoing.url;
    const { origin, pathname, search } = this.address;
    return (this.host && origin) + pathname + search;
  }

  get query(): URLSearchParams {
    return new URLSearchParams(this.protocol === 'http' ? this.address.search : '');
  }

  get headers(): Headers {
    this.headersCopy ??= copyHeaders(this.newHeaders ?? this.outgoing.headers());
    return this.headersCopy;
  }

  get labels(): Readonly<Record<string, string>> {
    return this.readLabels();
  }

  get signal(): AbortSignal | undefined {
    return this.outgoing.signal ?? undefined;
  }

  get elapsed(): number {
    return Date.now() - this.startedAt;
  }

  get stopped(): boolean {
    return this.loop?.stopped ?? false;
  }

  get upload(): Upload {
    this.knownUpload ??= new Upload(this.outgoing, this.maxBodyBytes);
    return this.knownUpload;
  }

  get bodyTaken(): boolean {
    return Boolean(this.knownUpload?.taken);
  }

  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.upload.bytes();
  }

  async text(): Promise<string> {
    return new TextDecoder().decode(await this.bytes());
  }

  stream(): ReadableStream<Uint8Array> | null {
    return this.upload.stream();
  }

  note(text: string): void {
    this.running.note(text);
  }

  random(key?: string): number {
    return this.running.random(key);
  }

  async sleep(duration: Duration): Promise<void> {
    const ms = toMilliseconds('call.sleep', 'the duration', duration);
    return this.running.timers.sleep(ms, this.stopped);
  }

  state<T>(key: object, create: () => T): T {
    return this.running.state(key, create);
  }

  /** Calls the adapter's labels function, once. */
  readLabels(): Record<string, string> {
    if (!this.knownLabels) {
      const { labels } = this.outgoing;
      const given = Object.entries((typeof labels === 'function' ? labels() : labels) ?? {});
      this.knownLabels = Object.fromEntries(given.filter(([, value]) => value != null)) as never;
    }
    return this.knownLabels;
  }

  /** The call as later effects see it after `next(changes)`. */
  async with({ headers, body }: NonNullable<Parameters<Next>[0]>): Promise<LazyCall> {
    const { upload } = this;
    const changed: LazyCall = Object.create(this);
    changed.headersCopy = undefined;
    changed.newHeaders = copyHeaders(headers ?? this.newHeaders ?? this.outgoing.headers());
    if (body != null) changed.knownUpload = await upload.replace(body, changed.newHeaders);
    return changed;
  }

  /** What to pass to `next` so that later effects see this call in place of `earlier`. */
  changesSince(earlier: LazyCall): Parameters<Next>[0] {
    if (this === earlier) return undefined;
    return {
      headers: this.newHeaders,
      body: this.upload === earlier.upload ? undefined : this.upload.content(),
    };
  }

  private get address(): URL {
    this.parsed ??= parseUrl(this.outgoing.url) as URL;
    return this.parsed;
  }

  get running(): Loop {
    if (this.loop) return this.loop;
    throw new TypeError(
      'note, random, sleep and state are for effects; move the matcher into when()',
    );
  }
}
