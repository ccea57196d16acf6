import { stringify } from 'node:querystring';
import { Readable } from 'node:stream';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import { isStream } from '@mishap/core/internal';
import { fromRaw, mergeRaw, pathOf, RequestBody, toWeb, WireOutgoing } from '@mishap/node/internal';
import { collect, type Progress, type RealReply } from './collect.ts';
import { asModern, rawLines } from './protocol.ts';

export interface DispatchOptions {
  origin?: string | URL;
  path: string;
  method: string;
  query?: Record<string, never>;
  headers?: unknown;
  body?: unknown;
  headersTimeout?: number | null;
  bodyTimeout?: number | null;
  maxRedirections?: number;
}

export type Dispatch = (options: DispatchOptions, handler: object) => boolean;

/** One dispatch, described for the scenario. */
export class UndiciOutgoing extends WireOutgoing implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly path: string;
  readonly labels: Labels | undefined;
  readonly options: DispatchOptions;
  readonly realReplies: RealReply[] = [];
  /** Set if the effects take over. */
  progress!: Progress;
  private readonly dispatch: Dispatch;
  /** Whether the handler speaks the protocol of undici 7 and 8. */
  readonly modern: boolean;
  private upload: RequestBody | undefined;
  private form: Response | undefined;

  constructor(
    dispatch: Dispatch,
    options: DispatchOptions,
    modern: boolean,
    labels: Labels | undefined,
  ) {
    super();
    const { origin = '', query } = options;
    const path = `${options.path}${query ? `?${stringify(query)}` : ''}`;
    this.dispatch = dispatch;
    this.options = options;
    this.modern = modern;
    this.labels = labels;
    this.method = `${options.method}`.toUpperCase();
    this.url = `${origin}`.replace(/\/$/, '') + (path.startsWith('/') ? path : '/');
    this.path = pathOf(path);
  }

  get streamed(): boolean {
    return this.stream?.streamed ?? false;
  }

  headers(): Headers {
    const { body, headers: given } = this.options;
    const headers = fromRaw(rawLines(given));
    const type = this.encodedForm?.headers.get('content-type');
    if (type) headers.set('content-type', type);
    if (typeof body === 'string' || ArrayBuffer.isView(body)) {
      headers.set('content-length', `${Buffer.byteLength(body as string)}`);
    }
    return headers;
  }

  body(): BodyInit | null | undefined {
    return this.stream?.take() ?? this.encodedForm?.clone().body ?? (this.options.body as BodyInit);
  }

  async send(changes: Changes): Promise<Response> {
    this.progress.onSend();
    this.signal.throwIfAborted();
    const options = { ...this.options, ...this.overrides(changes) };
    const real = await collect(
      (handler) => this.dispatch(options, this.modern ? asModern(handler) : handler),
      this,
    );
    this.realReplies.push(real);
    return real.response;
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
      this.upload = new RequestBody(open, length === null ? undefined : Number(length));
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
