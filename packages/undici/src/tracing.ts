import { type Channel, channel } from 'node:diagnostics_channel';
import { guardClose, patchMethod, peerOf } from '@mishap/adapter';
import { parseUrl } from '@mishap/core/internal';
import { nextTurn, rawHead } from '@mishap/node/internal';

const NAMES = {
  create: 'undici:request:create',
  sendHeaders: 'undici:client:sendHeaders',
  bodyChunkSent: 'undici:request:bodyChunkSent',
  bodySent: 'undici:request:bodySent',
  headers: 'undici:request:headers',
  bodyChunkReceived: 'undici:request:bodyChunkReceived',
  trailers: 'undici:request:trailers',
  error: 'undici:request:error',
};
type Step = keyof typeof NAMES;

const CHANNELS = Object.entries(NAMES).map(
  ([step, name]) => [step, channel(name)] as [Step, Channel],
);
const channels = Object.fromEntries(CHANNELS) as Record<Step, Channel>;

/** Mishap's own guard is no tracer. */
const isHeard = () =>
  CHANNELS.some(
    ([, each]) =>
      each.hasSubscribers &&
      !Object(each)._subscribers?.every((one: unknown) => one === guardClose),
  );

/** What the network alone knows, so that it is passed on from the real request. */
const SENDING: Step[] = ['sendHeaders', 'bodyChunkSent', 'bodySent'];

/** A request as undici shows it on its channels. */
export interface ShownRequest {
  origin: string;
  method: string;
  path: string;
  headers: unknown[];
  body: unknown;
}

/** The real requests that tracers must not hear of: those that undici has yet to make, and the rest. */
const expected = new Set<{ call: TracedCall; isIt(request: ShownRequest): boolean }>();
const hidden = new WeakMap<object, TracedCall>();
let forwarding = 0;
let undos: (() => void)[] = [];

/**
 * Tracers follow undici on its diagnostics channels. This tells them of a call that effects have
 * taken over, from its start to the outcome that its caller gets, and hides the real requests.
 */
export class TracedCall {
  private readonly request: ShownRequest & { completed: boolean; aborted: boolean };
  private readonly ownHeaders: number;
  private readonly told = new Set<Step>();

  /** Whether the real request is the caller's own, so that all its steps are passed on. */
  private isFollowing = false;

  private constructor(request: ShownRequest) {
    this.request = request as TracedCall['request'];
    this.ownHeaders = request.headers.length;
  }

  /** For a request that undici has told of. Nothing if no tracer listens. */
  static of(request: ShownRequest): TracedCall | undefined {
    return isHeard() ? new TracedCall(request) : undefined;
  }

  /** For one that it has yet to hear of. */
  static start(describe: () => ShownRequest): TracedCall | undefined {
    if (!isHeard()) return undefined;
    const request = {
      ...describe(),
      completed: false,
      aborted: false,
      addHeader(name: string, value: string) {
        request.headers.push(name, value);
        return request;
      },
    };
    const call = new TracedCall(request);
    call.tell('create');
    return call;
  }

  follow(): void {
    this.isFollowing = true;
  }

  /** Tells the outcome, unless undici has. A mock tells nothing. */
  end(error?: unknown): void {
    const { completed, aborted } = this.request;
    if (completed || aborted) return;
    if (error) this.tell('error', { error });
    else this.tell('trailers', { trailers: [] });
  }

  /** What tracers have added, such as `traceparent`. */
  get addedHeaders(): string[] {
    return this.request.headers.slice(this.ownHeaders).map(String);
  }

  tell(step: Step, more?: object): void {
    const { request } = this;
    this.told.add(step);
    request.completed ||= step === 'trailers';
    request.aborted ||= step === 'error';
    if (channels[step].hasSubscribers) channels[step].publish({ ...more, request });
  }

  /** Says that the request went out, unless a real one has. */
  tellSent(): void {
    if (this.told.has('sendHeaders')) return;
    const { origin, method, path, headers } = this.request;
    const url = parseUrl(origin) as URL;
    const { host, port } = peerOf(url);
    this.tell('sendHeaders', {
      headers: rawHead(`${method} ${path} HTTP/1.1`, ['host', url.host, ...headers.map(String)]),
      socket: { remoteAddress: host, remotePort: port },
    });
    this.tell('bodySent');
  }

  /** Runs `dispatch` with its request hidden. Call the result when that request is over. */
  hide(dispatch: () => void): () => void {
    if (forwarding++ === 0) undos = CHANNELS.map(([step, each]) => filter(step, each));
    const { method, path } = this.request;
    const added = this.addedHeaders;
    let atOnce = true;
    const entry = {
      call: this as TracedCall,
      // A full pool makes the request later, when only its looks tell it from others.
      isIt: (real: ShownRequest) =>
        real.method === method &&
        (atOnce || (real.path === path && added.every((text) => real.headers.includes(text)))),
    };
    const release = async () => {
      expected.delete(entry);
      // After an upgrade, undici tells its handler first.
      await nextTurn();
      if (--forwarding === 0) for (const undo of undos) undo();
    };
    expected.add(entry);
    try {
      dispatch();
    } catch (error) {
      release();
      throw error;
    }
    atOnce = false;
    return release;
  }

  /** From a real request. Of several, the first speaks. */
  passOn(step: Step, message: object): void {
    const { completed, aborted } = this.request;
    const isNews = this.isFollowing
      ? step !== 'create' && !completed && !aborted
      : SENDING.includes(step) && !this.told.has(step === 'bodyChunkSent' ? 'bodySent' : step);
    if (isNews) this.tell(step, message);
  }
}

function filter(step: Step, each: Channel): () => void {
  return patchMethod(each, 'publish', (publish) => (message) => {
    const { request } = message as { request: ShownRequest };
    const entry = step === 'create' && [...expected].findLast(({ isIt }) => isIt(request));
    if (entry) {
      expected.delete(entry);
      hidden.set(request, entry.call);
    }
    const call = hidden.get(request);
    if (call && step === 'sendHeaders') guardClose(message);
    if (!call) publish.call(each, message);
    else call.passOn(step, message as object);
  });
}
