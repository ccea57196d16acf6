import channels from 'node:diagnostics_channel';
import { stringify } from 'node:querystring';
import { finished, Readable } from 'node:stream';
import { guardingClose } from '@mishap/adapter';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import type { FullChanges, Passed } from '@mishap/core/internal';
import { cloneOf, isStream, parseUrl } from '@mishap/core/internal';
import { fromRaw, mergeRaw, pathOf, RequestBody, toWeb, WireOutgoing } from '@mishap/node/internal';
import { type CollectedReply, collect, type ReplyProgress } from './collect.ts';
import { speaksHttp2 } from './http2-origins.ts';
import { type DispatchOptions, isAbsolute } from './options.ts';
import { asModern, type FullHandler, type HeaderForm, rawLines } from './protocol.ts';
import type { ConnectionRoute } from './route.ts';
import type { ShownRequest } from './tracing.ts';

interface Context {
  modern: boolean;
  legacy: boolean | undefined;
  labels: Labels | undefined;
  origin: string | URL | undefined;
}

/**
 * The declared length, unless the stream has ended with another. undici refuses that before it
 * writes anything, provided that it gets the stream itself and not a copy.
 */
function believed(length: number, body: unknown): number | undefined {
  if (!(body instanceof Readable) || body.readableObjectMode) return length;
  body.read(0);
  const { ended } = Reflect.get(body, '_readableState');
  return ended && body.readableLength !== length ? undefined : length;
}

/** One dispatch, described for the scenario. */
export class UndiciOutgoing extends WireOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly path: string;
  readonly labels: Labels | undefined;
  options: DispatchOptions;
  private readonly origin: string;
  /** The path and query. */
  private readonly target: string;
  readonly realReplies: CollectedReply[] = [];
  /** For each real request that has no reply yet, what stops the wait for it if it has no connection either. */
  readonly unanswered: Set<() => void> = new Set();
  readonly headerForm: HeaderForm = { isObject: false };
  /** Set if the effects take over. */
  progress!: ReplyProgress;
  private route!: ConnectionRoute;
  /** Whether the handler speaks the protocol of undici 7 and 8. */
  readonly modern: boolean;
  /** Whether errors are worded as in undici 6. */
  readonly legacy: boolean;
  private upload: RequestBody | undefined;
  /** What the latest real request was given to send. */
  private sentBody: unknown;
  private form: Response | undefined;
  /** Whether the caller's request can no longer go by itself. */
  private isSpent = false;

  constructor(
    options: DispatchOptions,
    { modern, labels, origin = options.origin, legacy = !modern }: Context,
  ) {
    super();
    const { query } = options;
    const path = `${options.path}${query ? `?${stringify(query)}` : ''}`;
    this.options = options;
    this.modern = modern;
    this.legacy = legacy;
    this.labels = labels;
    this.method = `${options.method}`.toUpperCase();
    const start = `${origin ?? ''}`;
    this.origin = start.endsWith('/') ? start.slice(0, -1) : start;
    this.target = path;
    const proxied = isAbsolute(path) ? parseUrl(path) : undefined;
    this.url = proxied?.href ?? this.origin + (path.startsWith('/') ? path : '/');
    this.path = proxied?.pathname ?? pathOf(path);
  }

  /** What tracers are told of the request. */
  get shown(): Omit<ShownRequest, 'headers'> {
    const { origin, method, target: path, options } = this;
    return { origin, method, path, body: options.body };
  }

  /** Call it when effects take over. */
  begin(progress: ReplyProgress, route: ConnectionRoute): void {
    this.progress = progress;
    this.route = route;
    this.options = route.options;
  }

  get overHttp2(): boolean {
    return speaksHttp2(this.origin);
  }

  get streamed(): boolean {
    return this.stream?.streamed ?? false;
  }

  headers(): Headers {
    const { body, headers: given } = this.options;
    const headers = fromRaw(rawLines(given));
    const type = this.encodedForm?.headers.get('content-type');
    if (type) headers.set('content-type', type);
    if (typeof body === 'string' || ArrayBuffer.isView(body) || body instanceof ArrayBuffer) {
      headers.set('content-length', `${Buffer.byteLength(body as string)}`);
    } else if (body instanceof Blob) {
      headers.set('content-length', `${body.size}`);
      if (body.type && !headers.has('content-type')) headers.set('content-type', body.type);
    }
    return headers;
  }

  body(): BodyInit | null | undefined {
    this.isSpent ||= Boolean(this.stream);
    return (
      this.stream?.take() ??
      (this.encodedForm && cloneOf(this.encodedForm).body) ??
      (this.options.body as BodyInit)
    );
  }

  peek(): unknown {
    return this.stream ? undefined : this.options.body;
  }

  letGo(verdict: Passed): boolean {
    return !this.isSpent && this.progress.letGo(verdict);
  }

  async send(changes: FullChanges): Promise<Response> {
    this.isSpent = true;
    this.progress.onSend();
    // Only its encoding tells the length that undici would have declared for a form.
    if (changes.headers && changes.slowed === 'own' && this.encodedForm) {
      const { size } = await cloneOf(this.encodedForm).blob();
      changes.headers.set('content-length', `${size}`);
    }
    this.signal.throwIfAborted();
    const options = { ...this.options, ...this.overrides(changes) };
    this.sentBody = options.body;
    const dispatch = (handler: FullHandler) =>
      this.route.send(options, this.modern ? asModern(handler, this.headerForm) : handler);
    const collecting = guardingClose(channels, () => collect(dispatch, this));
    for (const earlier of this.realReplies) earlier.body.resume();
    const real = await collecting;
    this.realReplies.push(real);
    return real.response;
  }

  /**
   * Call it after a whole reply. undici uses up a stream that it is given, whether or not the server read it.
   * But over HTTP/2 an upload may outlast its reply, and a duplex stream its upload.
   */
  endUpload(): void {
    const { sentBody } = this;
    const { body } = this.options;
    if (!(body instanceof Readable) || body === sentBody) return;
    const drop = () => (this.overHttp2 && body.readableEnded) || body.destroy?.();
    if (sentBody instanceof Readable) finished(sentBody, drop);
    else drop();
  }

  private overrides({ headers, body }: Changes): Partial<DispatchOptions> {
    // A kept stream is sent from its copy, and a form in the encoding that the new headers name.
    const own =
      (this.stream && !this.streamed) || (headers && this.encodedForm) ? this.body() : undefined;
    const sent = body ?? own;
    const stream =
      isStream(sent) &&
      Readable.from(sent as ReadableStream, { objectMode: false, highWaterMark: 1 });
    return {
      ...(headers && { headers: mergeRaw(rawLines(this.options.headers), headers) }),
      ...(sent && { body: stream || sent }),
    };
  }

  private get stream(): RequestBody | undefined {
    const { body } = this.options;
    if (!this.upload && (isStream(body) || Array.isArray(body) || Object(body).next)) {
      const length = fromRaw(rawLines(this.options.headers)).get('content-length');
      const open = () =>
        toWeb(
          body instanceof Readable ? body : Readable.from(body as never, { objectMode: false }),
        );
      this.upload = new RequestBody(
        open,
        length === null ? undefined : believed(Number(length), body),
      );
    }
    return this.upload;
  }

  /** Copied field by field, because Node's `Response` does not know undici's `FormData`. */
  private get encodedForm(): Response | undefined {
    const body = this.options.body as FormData | undefined;
    if (!this.form && Object.prototype.toString.call(body) === '[object FormData]') {
      const copy = new FormData();
      for (const [name, value] of body ?? []) copy.append(name, value);
      this.form = new Response(copy);
    }
    return this.form;
  }
}
