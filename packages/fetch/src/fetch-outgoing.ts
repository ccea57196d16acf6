import { guardingClose } from '@mishap/adapter';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import { copyHeaders, isStream, parseUrl } from '@mishap/core/internal';
import { copyOf, type FetchArguments, isSame, kindOf, spreadable } from './arguments.ts';
import { discard } from './discard.ts';
import { fetchError } from './errors.ts';
import { inBrowser, ownChannels, ownDecoder } from './runtime.ts';

const NONE: readonly Response[] = [];

/** One call of fetch, described for the scenario. `init` overrides a `Request`, as in fetch. */
export class FetchOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly labels: Labels | undefined;
  readonly base: typeof fetch;
  private readonly given: FetchArguments;
  private kept: FetchArguments | undefined;
  init: RequestInit | undefined;
  /** The `Request` that was given, or a clone once that one is used up. */
  request: Request | undefined;
  /** What the real fetch gave. */
  real: readonly Response[] = NONE;
  private sent = false;
  /** A form, encoded once so that its type and its bytes name the same boundary. */
  private form: Response | undefined;

  constructor(base: typeof fetch, args: FetchArguments, labels: Labels | undefined) {
    const input = args[0] as Request;
    this.base = base;
    this.given = args;
    this.labels = labels;
    this.init = args[1];
    this.request = typeof input === 'object' && typeof input?.url === 'string' ? input : undefined;
    this.url = this.request ? input.url : `${input}`;
    const method = this.init?.method ?? this.request?.method;
    this.method = method ? String(method).toUpperCase() : 'GET';
  }

  get decoded(): boolean {
    return true;
  }

  get decoder(): Outgoing['decoder'] {
    return ownDecoder();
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

  /** With the type and the length that fetch derives from the body. */
  headers(): HeadersInit | undefined {
    const body = this.init?.body;
    if (body == null || this.streamed) return this.ownHeaders;
    const headers = copyHeaders(this.ownHeaders);
    const { type, size } = this.measure(body);
    if (type && !headers.has('content-type')) headers.set('content-type', type);
    if (size !== undefined) headers.set('content-length', `${size}`);
    return headers;
  }

  body(): BodyInit | null | undefined {
    const body = this.init?.body;
    if (kindOf(body) === 'FormData') return this.encodedForm().clone().body;
    return body ?? (hasBody(this.request) ? this.request.clone().body : null);
  }

  peek(): unknown {
    return this.streamed || this.isUsedUp ? undefined : this.body();
  }

  async send(changes: Changes): Promise<Response> {
    const [given, ...rest] = this.args;
    const { base, request, init } = this;
    this.sent = true;
    // Sending uses a Request's body up, and an effect or a redirect may need it again.
    if (hasBody(request) && init?.body == null) this.request = request.clone();
    const input = request ?? given;
    const options: typeof rest =
      changes.headers || changes.body
        ? [{ ...this.referrer, ...spreadable(init), ...(await this.overrides(changes)) }]
        : rest;
    const send = () => base(input, ...options);
    const reply = await (changes.unobserved ? send() : guardingClose(ownChannels(), send));
    this.real = [...this.real, reply];
    return reply;
  }

  /** A real request uses its body up however it ends, which breaks a retry that sends it again. */
  useUpBody(): void {
    if (this.sent) return;
    discard(this.init?.body ?? this.request?.body);
  }

  clientError(error: unknown, phase: 'request' | 'body'): unknown {
    return fetchError(error, phase, this.address);
  }

  /** Any init makes fetch forget the referrer of a `Request`, and the fetch of Node 24 always does. */
  private get referrer(): RequestInit | undefined {
    const { request } = this;
    if (kindOf(request) !== 'Request' || Object.keys(spreadable(this.given[1])).length > 0)
      return undefined;
    const { referrer, referrerPolicy } = request as Request;
    const handedOn = new Request(new Request(this.url, { referrer, referrerPolicy }));
    return { referrer: handedOn.referrer, referrerPolicy: handedOn.referrerPolicy };
  }

  private async overrides(changes: Changes): Promise<RequestInit> {
    const headers = copyHeaders(changes.headers ?? this.headers());
    let { body } = changes;
    // Browsers cannot stream an upload over HTTP/1.1.
    if (isStream(body) && !this.streamed && inBrowser()) {
      body = new Uint8Array(await new Response(body).arrayBuffer());
    }
    if (isStream(body)) return { headers, body, duplex: 'half' } as RequestInit;

    // fetch works these out by itself.
    headers.delete('content-length');
    if (!body && headers.get('content-type') === this.form?.headers.get('content-type')) {
      headers.delete('content-type');
    }
    return body ? { headers, body } : { headers };
  }

  private measure(body: BodyInit): { type?: string | null; size?: number } {
    const text = (type: string) => ({ type, size: new TextEncoder().encode(`${body}`).length });
    switch (kindOf(body)) {
      case 'String':
        return text('text/plain;charset=UTF-8');
      case 'URLSearchParams':
        return text('application/x-www-form-urlencoded;charset=UTF-8');
      case 'FormData':
        return { type: this.encodedForm().headers.get('content-type') };
      default:
        return {
          type: (body as Blob).type,
          size: (body as Blob).size ?? (body as ArrayBuffer).byteLength,
        };
    }
  }

  private encodedForm(): Response {
    this.form ??= new Response(this.init?.body);
    return this.form;
  }
}

function hasBody(request: Request | undefined): request is Request {
  return Boolean(
    request && request.method !== 'GET' && request.method !== 'HEAD' && !request.bodyUsed,
  );
}
