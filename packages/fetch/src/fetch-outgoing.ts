import { guardingClose } from '@mishap/adapter';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import { cloneOf, copyHeaders, type FullChanges, isStream, watched } from '@mishap/core/internal';
import { type FetchArguments, kindOf, spreadable } from './arguments.ts';
import { discard } from './discard.ts';
import { fetchError, uploadError } from './errors.ts';
import { FetchCall } from './fetch-call.ts';
import { markRedirected } from './fetched.ts';
import { hasBody, measure, onEarlyError, wholeBodyOf } from './own-body.ts';
import { canBeFollowed, isRedirect, redirectedRequest } from './redirect.ts';
import { inBrowser, ownChannels, ownDecoder } from './runtime.ts';

/** One call of fetch, described for the scenario. */
export class FetchOutgoing extends FetchCall implements Outgoing {
  readonly labels: Labels | undefined;
  private readonly base: typeof fetch;
  private sent = false;
  private uploadFailure: { error: unknown } | undefined;
  /** A form, encoded once so that its type and its bytes name the same boundary. */
  private form: Response | undefined;

  constructor(base: typeof fetch, args: FetchArguments, labels: Labels | undefined) {
    super(args);
    this.base = base;
    this.labels = labels;
  }

  override keepArguments(): void {
    super.keepArguments();
    onEarlyError(this.init?.body ?? this.request, (error) => this.onUploadError(error));
  }

  get decoded(): boolean {
    return true;
  }

  get decoder(): Outgoing['decoder'] {
    return ownDecoder();
  }

  /** With the type and the length that fetch derives from the body. */
  headers(): HeadersInit | undefined {
    const body = this.init?.body;
    if (body == null || this.streamed) return this.ownHeaders;
    const headers = copyHeaders(this.ownHeaders);
    const { type, size } = measure(body, () => this.encodedForm());
    if (type && !headers.has('content-type')) headers.set('content-type', type);
    if (size !== undefined) headers.set('content-length', `${size}`);
    return headers;
  }

  body(): BodyInit | null | undefined {
    const body = this.init?.body;
    if (kindOf(body) === 'FormData') return cloneOf(this.encodedForm()).body;
    const given = body ?? (hasBody(this.request) ? cloneOf(this.request).body : null);
    if (!given || !isStream(given)) return given;
    this.wasSpent = this.hasSpentStream;
    return watched(given, (error) => this.onUploadError(error));
  }

  peek(): unknown {
    return this.streamed || this.isUsedUp ? undefined : this.body();
  }

  async send(changes: Changes): Promise<Response> {
    if (this.uploadFailure) throw this.uploadFailure.error;
    const [given, ...rest] = this.args;
    const { base, request, init } = this;
    this.sent = true;
    // Sending uses a Request's body up, and an effect or a redirect may need it again.
    if (hasBody(request) && init?.body == null) this.request = cloneOf(request);
    const input = request ?? given;
    const changed = (changes.headers || changes.body) && (await this.overrides(changes));
    const options: typeof rest = changed
      ? [{ ...this.referrer, ...spreadable(init), ...changed }]
      : rest;
    const send = (...args: FetchArguments) =>
      changes.unobserved ? base(...args) : guardingClose(ownChannels(), () => base(...args));
    let reply = await send(input, ...options);
    if (changed?.redirect && isRedirect(reply)) {
      const { headers } = await this.overrides({ headers: changes.headers });
      const next = await redirectedRequest(this, reply, 0, headers);
      if (next) reply = markRedirected(await send(...next.args), this, next.target);
    }
    this.real = [...this.real, reply];
    return reply;
  }

  /** A real request uses its body up however it ends, which breaks a retry that sends it again. */
  useUpBody(): void {
    if (this.sent) return;
    discard(this.init?.body ?? this.request?.body);
  }

  clientError(error: unknown, phase: 'request' | 'body'): unknown {
    const isUploads =
      phase === 'request' && this.uploadFailure && this.uploadFailure.error === error;
    return isUploads ? uploadError(error) : fetchError(error, phase, this.address);
  }

  private async overrides(changes: FullChanges): Promise<RequestInit> {
    const headers = copyHeaders(changes.headers ?? this.headers());
    let { body } = changes;
    // Browsers cannot stream an upload over HTTP/1.1.
    if (isStream(body) && !this.streamed && inBrowser()) {
      body = new Uint8Array(await new Response(body).arrayBuffer());
    }
    if (isStream(body)) {
      const length = changes.slowed === 'own' ? await this.ownLength() : undefined;
      if (length) headers.set('content-length', `${length}`);
      // fetch cannot resend a stream, so `send` follows a redirect with the body that this one stands for.
      const redirect = length !== undefined && canBeFollowed(this) && { redirect: 'manual' };
      return { headers, body, duplex: 'half', ...redirect } as RequestInit;
    }

    // fetch works these out by itself.
    headers.delete('content-length');
    if (!body && headers.get('content-type') === this.form?.headers.get('content-type')) {
      headers.delete('content-type');
    }
    return body ? { headers, body } : { headers };
  }

  /** The length that fetch would declare, unless the caller's body is a stream. */
  private async ownLength(): Promise<number | undefined> {
    const body = this.init?.body;
    if (body == null) return (await wholeBodyOf(this.request))?.size;
    if (kindOf(body) === 'FormData') return (await cloneOf(this.encodedForm()).blob()).size;
    return this.streamed ? undefined : measure(body, () => this.encodedForm()).size;
  }

  private onUploadError(error: unknown): void {
    this.uploadFailure = { error };
  }

  private encodedForm(): Response {
    this.form ??= new Response(this.init?.body);
    return this.form;
  }
}
