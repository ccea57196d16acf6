import type { BodyInput, HeadersInput } from './body/inputs.ts';

/** Text values by name. Not a `Record`, which a value with an interface for its type does not fit. */
type LabelValues = object;

/** Labels for matchers: an object, or a function that is called once per request. */
export type Labels = LabelValues | (() => LabelValues | undefined);

export interface AdapterOptions {
  labels?: Labels;
}

/** What effects changed in a request. Everything else goes out as the caller gave it. */
export interface Changes {
  headers?: Headers | undefined;
  body?: Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array> | undefined;
  /** No effect will look at the reply. */
  unobserved?: boolean;
}

/** With what lets an adapter finish an upload by itself. */
export interface FullChanges extends Changes {
  /** What `body` is going to give, if effects do no more than slow that: the caller's own body, or these bytes. */
  slowed?: 'own' | Uint8Array | undefined;
}

export type Decoder = (body: ReadableStream<Uint8Array>) => ReadableStream<Uint8Array>;

/** How a gRPC call ended for its caller: with a status, or with an error. */
export interface GrpcEnd {
  status?: number;
  /** The milliseconds of `grpc-retry-pushback-ms`. */
  pushback?: number | undefined;
  error?: unknown;
}

/** One attempt at a request, as an adapter describes it to `scenario.intercept`. */
export interface Outgoing {
  /** In upper case. */
  readonly method: string;
  readonly url: string;
  /** Overrides the URL's path, for a client that sends paths without normalising them. */
  readonly path?: string | undefined;
  readonly labels?: Labels | undefined;
  /** Read only once a rule has matched. */
  readonly signal?: AbortSignal | null | undefined;
  /** Answers for `signal.aborted`, so that a signal that is costly can be made on first use. */
  readonly aborted?: boolean;
  /** The body can be read or sent only once. Otherwise `body` and `send` must be repeatable. */
  readonly streamed?: boolean;
  /** The client decodes bodies below the adapter, as fetch does, and expects them decoded. */
  readonly decoded?: boolean;
  headers(): HeadersInput | undefined;
  body(): BodyInput | null | undefined;
  /** The body as text, bytes or a spare stream, or a promise of those, if it can be had without a trace. */
  peek?(): unknown;
  /** Makes the real request. Never called before `intercept` has returned. */
  send(changes: Changes): Promise<Response>;
  /**
   * Tried in place of `send` when the effects have only waited: lets the client's own request go,
   * untouched, and reports its outcome to `verdict`. If it returns true, `reply` never settles.
   */
  letGo?(verdict: Passed): boolean;
  /** Hears, as a built-in effect begins to wait, whether the request may be sent afterwards. */
  onWait?(needsServer: boolean): void;
  /** Sees each timer of the call, to `unref` it. What it returns is called when the timer is over. */
  onTimer?(timer: ReturnType<typeof setTimeout>, ms: number): (() => void) | undefined;
  /** For an upgrade: what the client sends after it is to go through `pipe`. Called before `send`. */
  pipeTunnel?(pipe: (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>): void;
  /** The reply is to end with these trailers, in place of the real ones. */
  endWith?(trailers: Headers): void;
  /** Tells the client to make no more calls on this connection, while this one goes on. */
  goaway?(): void;
  /** For gRPC, whose outcome comes at the end of the reply. The journal waits for it. */
  readonly grpcEnd?: Promise<GrpcEnd> | undefined;
  /** Replaces `DecompressionStream` as the way to undo a `Content-Encoding`. */
  decoder?(coding: string): Decoder | undefined;
  /** Turns an error from the effects into the one that the client would give. */
  clientError?(error: unknown, phase: 'request' | 'body'): unknown;
}

/** A rule matched and nothing fired: send the request directly, and report how it went. */
export interface Passed {
  readonly reply: undefined;
  readonly injected: boolean;
  /** `headers` are the reply's, as a `Headers`, an object or a flat list. */
  answered(status: number, retryAfter?: string | null, headers?: unknown): void;
  failed(error: unknown): void;
}

/** The effects took over. `reply` is the very object that `send` gave if they left it alone. */
export interface Taken {
  readonly reply: Promise<Response>;
  /** Whether the effects have done no more than wait so far, so that `letGo` may follow. */
  readonly isHeld?: boolean | undefined;
  /** Whether the call counts as injected so far. */
  readonly injected: boolean;
}

export type Verdict = Passed | Taken;
