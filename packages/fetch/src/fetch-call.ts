import { isStream, parseUrl } from '@mishap/core/internal';
import { copyOf, type FetchArguments, isSame, kindOf, spreadable } from './arguments.ts';
import { isSpent } from './own-body.ts';

const NONE: readonly Response[] = [];

/** What one call of fetch asks for. `init` overrides a `Request`, as in fetch. */
export class FetchCall {
  readonly method: string;
  readonly url: string;
  private readonly given: FetchArguments;
  private kept: FetchArguments | undefined;
  init: RequestInit | undefined;
  /** The `Request` that was given, or a clone once that one is used up. */
  request: Request | undefined;
  /** What the real fetch gave. */
  real: readonly Response[] = NONE;
  /** Noted before effects get the caller's stream. */
  protected wasSpent: boolean | undefined;

  constructor(args: FetchArguments) {
    const input = args[0] as Request;
    this.given = args;
    this.init = args[1];
    this.request = typeof input === 'object' && typeof input?.url === 'string' ? input : undefined;
    this.url = this.request ? input.url : `${input}`;
    const method = this.init?.method ?? this.request?.method;
    this.method = method ? String(method).toUpperCase() : 'GET';
  }

  /** An option as it applies to this request. */
  setting<K extends 'integrity' | 'method' | 'mode' | 'redirect'>(key: K): RequestInit[K] {
    return this.init?.[key] ?? this.request?.[key];
  }

  /** Call it when effects take over, before the caller can change its arguments. */
  keepArguments(): void {
    this.kept = copyOf(this.given);
    this.init = this.kept[1];
  }

  /** The arguments as they were when fetch was called: the very same, unless they have changed. */
  get args(): FetchArguments {
    const { given, kept } = this;
    return kept && !isSame(kept, copyOf(given)) ? kept : given;
  }

  get signal(): AbortSignal | null | undefined {
    if (this.init?.signal !== undefined) return this.init.signal;
    // Never a clone's: in Node that one stops following the caller's at the next garbage collection.
    return this.request && (this.given[0] as Request).signal;
  }

  get streamed(): boolean {
    return isStream(this.init?.body);
  }

  get isUsedUp(): boolean {
    return this.request?.bodyUsed === true && this.init?.body == null;
  }

  /** Whether the body is a stream that was used before this call. */
  get hasSpentStream(): boolean {
    return this.wasSpent ?? isSpent(this.init?.body);
  }

  get address(): URL {
    return parseUrl(this.url) as URL;
  }

  /** For the response: where a real redirect led, or else the request's URL. */
  get finalUrl(): string {
    const { host, href } = this.address;
    return this.real.at(-1)?.url || (host ? href.replace(/#.*/s, '') : this.url);
  }

  /** As the caller gave them. */
  get ownHeaders(): HeadersInit | undefined {
    return this.init?.headers ?? this.request?.headers;
  }

  /** Any init makes fetch forget the referrer of a `Request`, and the fetch of Node 24 always does. */
  protected get referrer(): RequestInit | undefined {
    const { request } = this;
    if (kindOf(request) !== 'Request' || Object.keys(spreadable(this.given[1])).length > 0)
      return undefined;
    const { referrer, referrerPolicy } = request as Request;
    const handedOn = new Request(new Request(this.url, { referrer, referrerPolicy }));
    return { referrer: handedOn.referrer, referrerPolicy: handedOn.referrerPolicy };
  }
}
