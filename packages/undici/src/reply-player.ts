import { Readable } from 'node:stream';
import { type Bytes, http2Fault, reasonPhrase } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { abortable, ignore, markFault, untranslatedKind } from '@mishap/core/internal';
import { mergeRaw, nextTurn } from '@mishap/node/internal';
import type { Progress } from './collect.ts';
import { abortError, connectionError, timeoutError } from './errors.ts';
import type { Handler } from './protocol.ts';
import type { UndiciOutgoing } from './undici-outgoing.ts';
import { standInFor } from './upgraded.ts';

export interface Timeouts {
  Headers: number;
  Body: number;
}

const BEFORE_CONNECTING: (CrashKind | undefined)[] = ['refused', 'dns', 'connect-timeout', 'tls'];

const toBuffers = (lines: string[]) => lines.map((line) => Buffer.from(line, 'latin1'));

/**
 * A small encoded reply must reach the handler in one go, as it does from a socket: the fetch of
 * Node 22 never hears of a decoding error if the end comes later than the head.
 */
const isOnePacket = (headers: Headers) =>
  headers.has('content-encoding') && Number(headers.get('content-length') ?? Infinity) <= 65_536;

/** Plays the effects' outcome to a handler as a connection would, with undici's two timeouts. */
export class ReplyPlayer implements Progress {
  private readonly outgoing: UndiciOutgoing;
  private readonly handler: Handler;
  private readonly timeouts: Timeouts;
  private stage: 'queued' | 'sent' | 'answered' | 'over' = 'queued';
  private timer: ReturnType<typeof setTimeout> | undefined;
  private response: Response | undefined;
  private readonly began = Date.now();
  /** The injected time before the real request went out. */
  private spent = 0;
  private forwarded = false;
  private paused = false;
  private wake = ignore;

  constructor(outgoing: UndiciOutgoing, handler: Handler, timeouts: Timeouts) {
    this.outgoing = outgoing;
    this.handler = handler;
    this.timeouts = timeouts;
    outgoing.begin(this);
    const { body } = outgoing.options;
    if (body instanceof Readable) body.on('error', (error) => outgoing.controller.abort(error));
  }

  /** Never rejects: every outcome goes to the handler. */
  async play(reply: Promise<Response>): Promise<void> {
    const { outgoing } = this;
    let settled = false;
    const settle = () => {
      settled = true;
    };
    reply.then(settle, settle);
    // Connecting takes a turn, so a connection that fails at once is never reported as made.
    await nextTurn();
    if (!settled && this.stage === 'queued') {
      this.expect('Headers');
      this.connect();
    }
    try {
      this.response = await reply;
      this.connect();
      await this.answer(this.response);
      this.dropUpload();
    } catch (error) {
      await this.fail(error);
    }
    this.stage = 'over';
    clearTimeout(this.timer);
    for (const { socket } of outgoing.realReplies) socket?.destroy();
  }

  onSend(): void {
    this.forwarded = true;
    this.connect();
    // The wait for a free connection counts against no timeout, so the clock stops until there is one.
    clearTimeout(this.timer);
    this.spent = Date.now() - this.began;
  }

  onConnected(): void {
    if (this.stage === 'sent') this.expect('Headers', this.spent);
  }

  onBodySent(chunk: unknown): void {
    // The time that an upload takes does not count against the reply.
    if (this.stage === 'sent') this.expect('Headers');
    this.handler.onBodySent?.(chunk);
  }

  onRequestSent(): void {
    this.handler.onRequestSent?.();
  }

  onInterim(status: number, raw: string[], reason: string): void {
    if (this.stage === 'sent') this.handler.onHeaders?.(status, toBuffers(raw), ignore, reason);
  }

  private connect(): void {
    if (this.stage !== 'queued') return;
    this.stage = 'sent';
    const abort = (reason?: unknown) => this.outgoing.controller.abort(reason ?? abortError());
    try {
      this.handler.onConnect?.(abort);
    } catch (error) {
      abort(error);
    }
  }

  private expect(part: keyof Timeouts, spent = 0): void {
    clearTimeout(this.timer);
    const ms = Math.min(this.timeouts[part], 2 ** 31 - 1);
    if (ms > 0)
      this.timer = setTimeout(
        () => this.outgoing.controller.abort(timeoutError(part, ms, this.outgoing.overHttp2)),
        Math.max(0, ms - spent),
      );
  }

  private checkAborted(): void {
    if (this.outgoing.aborted) throw this.outgoing.signal.reason;
  }

  private async answer({ status, statusText, headers, body }: Response): Promise<void> {
    const { outgoing, handler } = this;
    const real = outgoing.realReplies.findLast(({ response }) => response.status === status);
    const packet =
      body && !real && isOnePacket(headers)
        ? Buffer.from(await abortable(new Response(body).arrayBuffer(), outgoing.signal))
        : undefined;
    this.checkAborted();
    this.stage = 'answered';
    clearTimeout(this.timer);
    const raw = toBuffers(real ? mergeRaw(real.rawHeaders, headers) : [...headers].flat());
    const reason = statusText || (real ? '' : reasonPhrase(status));
    const { traced } = outgoing;
    traced?.tellSent();
    traced?.tell('headers', { response: { statusCode: status, headers: raw, statusText: reason } });
    if (real?.socket) {
      const { socket } = real;
      real.socket = undefined;
      traced?.tell('trailers', { trailers: [] });
      const isUntouched = !body || body === real.response.body;
      const errorFor = (failure: unknown) => this.errorFor(failure) as Error;
      return handler.onUpgrade?.(
        status,
        raw,
        isUntouched ? socket : standInFor(socket, body, outgoing.tunnel, errorFor),
      );
    }

    const resume = () => {
      this.paused = false;
      this.wake();
    };
    handler.onResponseStarted?.();
    this.paused = handler.onHeaders?.(status, raw, resume, reason) === false;
    if (packet) {
      if (this.paused) await this.resumed();
      this.give(packet);
    } else if (body) await this.stream(body);
    this.checkAborted();
    const trailers = toBuffers(real?.trailers ?? []);
    traced?.tell('trailers', { trailers });
    handler.onComplete?.(trailers);
  }

  private give(chunk: Buffer): void {
    this.outgoing.traced?.tell('bodyChunkReceived', { chunk });
    this.paused = this.handler.onData?.(chunk) === false;
  }

  private resumed(): Promise<void> {
    const woken = new Promise<void>((wake) => Object.assign(this, { wake }));
    return abortable(woken, this.outgoing.signal);
  }

  private async stream(body: Bytes): Promise<void> {
    const { signal } = this.outgoing;
    const reader = body.getReader();
    try {
      for (;;) {
        if (this.paused) await this.resumed();
        this.expect('Body');
        const { done, value } = await abortable(reader.read(), signal);
        clearTimeout(this.timer);
        if (done) return;
        if (value.length === 0) continue;
        this.give(Buffer.from(value.buffer, value.byteOffset, value.length));
        // Lets the caller take this chunk by itself, and keeps an endless body from starving timers.
        await nextTurn();
      }
    } finally {
      reader.cancel().catch(ignore);
    }
  }

  private errorFor(failure: unknown): unknown {
    const { outgoing, response } = this;
    const kind = untranslatedKind(failure);
    if (!kind) return failure;
    const own = http2Fault(failure)?.undiciError?.(Boolean(response));
    return markFault(own ?? connectionError(kind, outgoing, response), kind);
  }

  private async fail(caught: unknown): Promise<void> {
    const { outgoing, response } = this;
    const kind = untranslatedKind(caught);
    if (kind && !BEFORE_CONNECTING.includes(kind)) this.connect();
    const error = outgoing.aborted ? outgoing.signal.reason : this.errorFor(caught);
    if (this.stage !== 'queued') this.dropUpload();
    // A real request that failed to connect has told that it sent nothing, by its silence.
    const sent = this.stage !== 'queued' && !BEFORE_CONNECTING.includes(kind);
    if (sent && !this.forwarded) outgoing.traced?.tellSent();
    this.stage = 'over';
    // The caller must be holding the reply before its body fails.
    if (response && !outgoing.aborted) await nextTurn();
    outgoing.controller.abort(error);
    response?.body?.cancel(error).catch(ignore);
    outgoing.traced?.tell('error', { error });
    this.handler.onError?.(error);
  }

  /** undici uses up a stream that it is given, whether or not the server read it. */
  private dropUpload(): void {
    const { body } = this.outgoing.options;
    if (body instanceof Readable) body.destroy();
  }
}
