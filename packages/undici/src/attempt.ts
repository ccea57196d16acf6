import { stringify } from 'node:querystring';
import { type Duplex, Readable } from 'node:stream';
import type { Changes, Labels, Outgoing } from '@mishap/core';
import { allowsBody, buildResponse, type Decoder, ignore, isStream } from '@mishap/core/internal';
import { decoder, fromRaw, mergeRaw, pathOf, RequestBody, toWeb } from '@mishap/node/internal';
import { asModern, type Handler, rawLines } from './protocol.ts';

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

/** A real reply, with what a `Response` cannot hold. */
export interface Upstream {
  response: Response;
  rawHeaders: string[];
  trailers: string[];
  socket?: Duplex | undefined;
}

export interface Progress {
  onSend(): void;
  onBodySent(chunk: unknown): void;
  onRequestSent(): void;
  onInterim(status: number, raw: string[], reason: string): void;
}

/** One dispatch, described for the scenario. */
export class Attempt implements Outgoing {
  readonly method: string;
  readonly url: string;
  readonly path: string;
  readonly labels: Labels | undefined;
  readonly options: DispatchOptions;
  readonly upstreams: Upstream[] = [];
  /** Hears how a real request is getting on. Set if the effects take over. */
  progress!: Progress;
  private readonly dispatch: Dispatch;
  /** Whether the handler speaks the protocol of undici 7 and 8. */
  readonly modern: boolean;
  private knownController: AbortController | undefined;
  private upload: RequestBody | undefined;
  private form: Response | undefined;

  constructor(
    dispatch: Dispatch,
    options: DispatchOptions,
    modern: boolean,
    labels: Labels | undefined,
  ) {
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

  get controller(): AbortController {
    this.knownController ??= new AbortController();
    return this.knownController;
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  get aborted(): boolean {
    return this.knownController?.signal.aborted ?? false;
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

  decoder(coding: string): Decoder | undefined {
    return decoder(coding);
  }

  send(changes: Changes): Promise<Response> {
    const { options, progress, signal } = this;
    return new Promise((resolve, reject) => {
      progress.onSend();
      signal.throwIfAborted();
      let abort: (reason?: Error) => void = ignore;
      let resume = ignore;
      let upstream: Upstream | undefined;
      const body = new Readable({ read: () => resume() }).on('error', ignore);
      const onAbort = () => abort(signal.reason);
      const answer = (status: number, raw: unknown, statusText: string, socket?: Duplex) => {
        const rawHeaders = rawLines(raw);
        const hasBody = !socket && this.method !== 'HEAD' && allowsBody(status);
        const stream = hasBody ? toWeb(body, () => body.readableEnded || abort()) : null;
        const response = buildResponse(stream, { status, statusText }, fromRaw(rawHeaders));
        upstream = { response, rawHeaders, trailers: [], socket };
        this.upstreams.push(upstream);
        resolve(response);
      };
      const finish = () => {
        signal.removeEventListener('abort', onAbort);
        abort = ignore;
      };
      const handler: Required<Omit<Handler, 'onResponseStarted'>> = {
        onBodySent: (chunk) => progress.onBodySent(chunk),
        onRequestSent: () => progress.onRequestSent(),
        onConnect(abortRequest) {
          abort = abortRequest;
          if (signal.aborted) onAbort();
          else signal.addEventListener('abort', onAbort);
        },
        onHeaders(status, raw, onResume, reason) {
          resume = onResume;
          if (status < 200) progress.onInterim(status, rawLines(raw), reason);
          else answer(status, raw, reason);
          return true;
        },
        onUpgrade(status, raw, socket) {
          finish();
          answer(status, raw, '', socket);
        },
        onData: (chunk) => body.push(chunk),
        onComplete(trailers) {
          finish();
          if (upstream) upstream.trailers = rawLines(trailers);
          body.push(null);
        },
        onError(error) {
          finish();
          reject(error);
          body.destroy(error as Error);
        },
      };
      this.dispatch(
        { ...options, ...this.overrides(changes) },
        this.modern ? asModern(handler) : handler,
      );
    });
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
