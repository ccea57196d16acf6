import { Readable } from 'node:stream';
import { type Bytes, reasonPhrase } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { abortable, ignore, markFault, untranslatedKind } from '@mishap/core/internal';
import { mergeRaw, nextTurn } from '@mishap/node/internal';
import type { Progress } from './collect.ts';
import { abortError, connectionError, timeoutError } from './errors.ts';
import type { Handler } from './protocol.ts';
import type { UndiciOutgoing } from './undici-outgoing.ts';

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
  private paused = false;
  private wake = ignore;

  constructor(outgoing: UndiciOutgoing, handler: Handler, timeouts: Timeouts) {
    this.outgoing = outgoing;
    this.handler = handler;
    this.timeouts = timeouts;
    outgoing.progress = this;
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
        () => this.outgoing.controller.abort(timeoutError(part)),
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
    if (real?.socket) {
      const { socket } = real;
      real.socket = undefined;
      return handler.onUpgrade?.(status, raw, socket);
    }

    const resume = () => {
      this.paused = false;
      this.wake();
    };
    handler.onResponseStarted?.();
    this.paused =
      handler.onHeaders?.(status, raw, resume, statusText || (real ? '' : reasonPhrase(status))) ===
      false;
    if (packet) {
      if (this.paused) await this.resumed();
      handler.onData?.(packet);
    } else if (body) await this.stream(body);
    this.checkAborted();
    handler.onComplete?.(toBuffers(real?.trailers ?? []));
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
        this.paused =
          this.handler.onData?.(Buffer.from(value.buffer, value.byteOffset, value.length)) ===
          false;
        // Lets the caller take this chunk by itself, and keeps an endless body from starving timers.
        await nextTurn();
      }
    } finally {
      reader.cancel().catch(ignore);
    }
  }

  private async fail(caught: unknown): Promise<void> {
    const { outgoing, response } = this;
    const kind = untranslatedKind(caught);
    if (kind && !BEFORE_CONNECTING.includes(kind)) this.connect();
    const own = kind ? markFault(connectionError(kind, outgoing, response), kind) : caught;
    const error = outgoing.aborted ? outgoing.signal.reason : own;
    if (this.stage !== 'queued') this.dropUpload();
    this.stage = 'over';
    // The caller must be holding the reply before its body fails.
    if (response && !outgoing.aborted) await nextTurn();
    outgoing.controller.abort(error);
    response?.body?.cancel(error).catch(ignore);
    this.handler.onError?.(error);
  }

  /** undici uses up a stream that it is given, whether or not the server read it. */
  private dropUpload(): void {
    const { body } = this.outgoing.options;
    if (body instanceof Readable) body.destroy();
  }
}
