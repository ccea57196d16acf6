import type { AsyncResource } from 'node:async_hooks';
import { isStream } from '@mishap/core/internal';
import { privateKey } from '@mishap/node/internal';
import type { ClientKeys } from './client-fields.ts';
import { speaksHttp2 } from './http2-origins.ts';
import type { DispatchOptions } from './options.ts';
import type { ConnectionRoute, Dispatch } from './route.ts';
import { dispatchBeside } from './spare-client.ts';
import { countAlso } from './stats.ts';
import { type ShownRequest, TracedCall } from './tracing.ts';

/** undici's own object for a request. Its fields are named as the options that it was made from. */
export interface QueuedRequest extends ShownRequest, Omit<DispatchOptions, keyof ShownRequest> {
  host: string | null;
  blocking: boolean;
  idempotent: boolean;
  upgrade: string | null;
  contentLength: number | null;
  /** Takes its listeners off the body. */
  onFinally?(): void;
}

/** What is known of a request only at the time of its dispatch. */
export interface Arrival {
  context: AsyncResource;
  origin: string | undefined;
}

/** Judges a request whose turn has come. To hold it, it calls `Seat.take`. */
export type Judge = (seat: Seat, arrival: Arrival) => void;

/**
 * The queue of one Client, in which a request is judged when its turn for the connection has come.
 * A held request stays there, so that undici itself counts it, and keeps others waiting behind it.
 */
export class ClientLine {
  /** The calls that effects have, whether or not their requests are still in the queue. */
  readonly seats: Map<QueuedRequest, Seat> = new Map();
  readonly dispatch: Dispatch;
  private readonly client: { pipelining: number };
  private readonly keys: ClientKeys;
  private readonly judge: Judge;
  /** By handler. */
  private readonly arrivals = new WeakMap<object, Arrival>();
  private readonly judged = new WeakSet<QueuedRequest>();
  /** The handlers of the requests that effects have asked for. */
  private readonly forwarded = new WeakSet<object>();
  private handlerKey: symbol | undefined;
  /** Whether the connection takes many requests at once. */
  private multiplexes: boolean | undefined;
  /** Whether the next to ask if the client is connecting will be the loop that works off its queue. */
  private isLoopNext = false;

  constructor(client: object, keys: ClientKeys, dispatch: Dispatch, judge: Judge) {
    this.client = client as ClientLine['client'];
    this.judge = judge;
    this.keys = keys;
    this.dispatch = (options, handler) => {
      try {
        return dispatch(options, handler);
      } finally {
        this.isLoopNext = false;
      }
    };
    this.hook(client);
    countAlso(client, () => this.unseen);
  }

  /** Dispatches a request that is to be judged. */
  join(options: DispatchOptions, handler: object, arrival: Arrival): boolean {
    this.arrivals.set(handler, arrival);
    return this.dispatch(options, handler);
  }

  handlerOf(request: QueuedRequest): object {
    this.handlerKey ??= privateKey(request, 'handler');
    return Reflect.get(request, this.handlerKey as symbol);
  }

  setHandler(request: QueuedRequest, handler: object): void {
    Reflect.set(request, this.handlerKey as symbol, handler);
  }

  /**
   * Sends a request of the effects' in the place of `held`, or else ahead of those that wait. A copy
   * must not wait behind its own call's reply, which may not be read until the copy has one.
   */
  sendFor(held: QueuedRequest, options: DispatchOptions, handler: object, isCopy: boolean): void {
    // Until TLS has agreed on a protocol, HTTP/2 is only on offer.
    const isGuess = !this.read('http context') && this.read<URL>('url').protocol === 'https:';
    if (isCopy && (!this.multiplexes || isGuess)) {
      dispatchBeside(this.client, options, handler);
      return;
    }
    this.forwarded.add(handler);
    this.dispatch(options, handler);
    const { queue, head } = this;
    const last = queue.length - 1;
    if (last > head && this.handlerOf(queue[last] as QueuedRequest) === handler)
      this.move(last, Math.max(head, queue.indexOf(held, head)));
  }

  remove(request: QueuedRequest): void {
    const place = this.queue.indexOf(request, this.head);
    if (place >= 0) this.queue.splice(place, 1);
  }

  /** Has the client look at its queue again, which is a side effect of this setter. */
  resume(): void {
    const { pipelining } = this.client;
    this.client.pipelining = pipelining;
  }

  /** The calls that undici takes for finished, though effects still have their replies. */
  private get unseen(): number {
    return [...this.seats.values()].filter((seat) => seat.hasAllReplies).length;
  }

  private read<T>(name: keyof ClientKeys): T {
    return Reflect.get(this.client, this.keys[name]);
  }

  private get queue(): QueuedRequest[] {
    return this.read('queue');
  }

  private get head(): number {
    return this.read('pending index');
  }

  private move(from: number, to: number): void {
    this.queue.splice(to, 0, ...this.queue.splice(from, 1));
  }

  /**
   * The client's loop asks whether it is busy, and then, with a request in hand, whether it is connecting.
   * If so it stops, before it has either connected or written. It has no other way to be paused.
   */
  private hook(client: object): void {
    let connecting = this.read<boolean>('connecting');
    Object.defineProperty(client, this.keys.connecting, {
      get: () => {
        const isLoop = this.isLoopNext && this.read('resuming') === 2;
        this.isLoopNext = false;
        return connecting || (isLoop && this.mustWait());
      },
      set(value) {
        connecting = value;
      },
    });
    const inherited = Object.getPrototypeOf(client);
    Object.defineProperty(client, this.keys.busy, {
      get: () => {
        this.isLoopNext = true;
        return Reflect.get(inherited, this.keys.busy, client) || this.isOccupied;
      },
    });
  }

  /** A reply that effects are slowing keeps the connection, though the real one has come. */
  private get isOccupied(): boolean {
    return this.seats.size > 0 && !this.multiplexes && this.client.pipelining <= 1;
  }

  private mustWait(): boolean {
    const { queue, head } = this;
    this.learnProtocol(queue[head] as QueuedRequest);
    for (let place = head; place < queue.length; place++) {
      const request = queue[place] as QueuedRequest;
      if (!this.judged.has(request)) {
        const handler = this.handlerOf(request);
        if (this.isOccupied && !this.forwarded.has(handler)) return true;
        this.judged.add(request);
        const arrival = this.arrivals.get(handler);
        arrival?.context.runInAsyncScope(this.judge, undefined, new Seat(this, request), arrival);
      }
      if (!this.seats.has(request) && place === head) return false;
      if (!this.multiplexes) {
        if (this.pipelinesAfter(place)) continue;
        return true;
      }
      if (!this.seats.has(request)) {
        // The loop has the held request in hand, so it must start again.
        this.move(place, head);
        Promise.resolve().then(() => this.resume());
        return true;
      }
    }
    return true;
  }

  /** Whether the next request would be sent without a wait for this one's reply, so that their delays overlap. */
  private pipelinesAfter(place: number): boolean {
    const [request, next] = this.queue.slice(place, place + 2) as [QueuedRequest, QueuedRequest?];
    const hasRoom = place + 1 - this.read<number>('running index') < this.client.pipelining;
    return Boolean(
      hasRoom &&
        !request.blocking &&
        !request.upgrade &&
        next?.idempotent &&
        !next.upgrade &&
        !isStream(next.body),
    );
  }

  /** Before the first connection it is a guess. undici 8 offers HTTP/2 unless it is told not to. */
  private learnProtocol(request: QueuedRequest): void {
    const version = this.read<{ version: string } | null>('http context')?.version;
    if (version) this.multiplexes = version === 'h2';
    const { origin, protocol } = this.read<URL>('url');
    this.multiplexes ??=
      (protocol === 'https:' && 'onRequestStart' in request) ||
      this.client.constructor.name === 'H2CClient' ||
      speaksHttp2(origin);
  }
}

/** A request's place in a line. */
export class Seat implements ConnectionRoute {
  readonly options: DispatchOptions;
  readonly handler: object;
  /** Whether the request calls its handler in the protocol of undici 7 and 8. */
  readonly modern: boolean;
  traced: TracedCall | undefined;
  /** How many of its real requests are under way, once there has been one. */
  private running: number | undefined;
  private readonly line: ClientLine;
  private readonly request: QueuedRequest;

  constructor(line: ClientLine, request: QueuedRequest) {
    this.line = line;
    this.request = request;
    this.handler = line.handlerOf(request);
    this.modern = 'onRequestStart' in request;
    const { host, contentLength } = request;
    const headers = [...request.headers];
    if (host !== null) headers.push('host', host);
    if (contentLength !== null) headers.push('content-length', `${contentLength}`);
    this.options = { ...request, headers };
  }

  /** Lets the request go at once. */
  pass(handler: object): void {
    this.line.setHandler(this.request, handler);
  }

  /** Holds the request. `onError` hears if undici gives it up meanwhile. */
  take(onError: (error: unknown) => void): void {
    this.line.seats.set(this.request, this);
    this.traced = TracedCall.of(this.request);
    this.pass({ onError, onResponseError: (_: unknown, error: unknown) => onError(error) });
  }

  send(options: DispatchOptions, handler: object): (() => void) | undefined {
    const { line, request, traced } = this;
    const isCopy = Boolean(this.running);
    const dispatch = () => line.sendFor(request, options, handler, isCopy);
    this.running = (this.running ?? 0) + 1;
    const unhide = traced ? traced.hide(dispatch) : void dispatch();
    line.remove(request);
    line.resume();
    return () => {
      (this.running as number)--;
      unhide?.();
    };
  }

  get hasAllReplies(): boolean {
    return this.running === 0;
  }

  release(handler: object, headersTimeout?: number): void {
    if (headersTimeout) this.request.headersTimeout = headersTimeout;
    this.pass(handler);
    this.line.seats.delete(this.request);
    this.line.resume();
  }

  /** Gives the place up, once the effects have played their reply. */
  leave(): void {
    const { line, request } = this;
    if (!line.seats.delete(request)) return;
    request.onFinally?.();
    line.remove(request);
    line.resume();
  }
}
