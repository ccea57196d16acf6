import { Readable } from 'node:stream';
import { http2Fault, reasonPhrase } from '@mishap/adapter';
import type { CrashKind } from '@mishap/core';
import { abortable, ignore, markFault, type Passed, untranslatedKind } from '@mishap/core/internal';
import { mergeRaw, nextTurn, realBehind, soon } from '@mishap/node/internal';
import { BodyFeeder } from './body-feeder.ts';
import type { CollectedReply, ReplyProgress } from './collect.ts';
import { abortError, connectionError, timeoutError } from './errors.ts';
import { observed } from './observed.ts';
import { asLegacy, type Controller, type Handler, type ModernHandler } from './protocol.ts';
import { rejoined } from './rejoined.ts';
import type { ConnectionRoute } from './route.ts';
import type { UndiciOutgoing } from './undici-outgoing.ts';
import { standInFor } from './upgraded.ts';

/** Those of the dispatcher, if they are known. */
export interface Timeouts {
  headersTimeout?: number | undefined;
  bodyTimeout?: number | undefined;
}

export interface PlayerSettings extends Timeouts {
  /** Takes what a handler throws when it is told of an error. */
  onThrow?(error: unknown): void;
}

const DEFAULT_TIMEOUT = 300_000;

const BEFORE_CONNECTING: (CrashKind | undefined)[] = ['refused', 'dns', 'connect-timeout', 'tls'];

function rethrow(error: unknown): never {
  throw error;
}

const toBuffers = (lines: string[]) => lines.map((line) => Buffer.from(line, 'latin1'));

/**
 * A small encoded reply must reach the handler in one go, as it does from a socket: the fetch of
 * Node 22 never hears of a decoding error if the end comes later than the head.
 */
const isOnePacket = (headers: Headers) =>
  headers.has('content-encoding') && Number(headers.get('content-length') ?? Infinity) <= 65_536;

/** Plays the effects' outcome to a handler as a connection would, with undici's two timeouts. */
export class ReplyPlayer implements ReplyProgress {
  private readonly outgoing: UndiciOutgoing;
  private readonly route: ConnectionRoute;
  /** The caller's handler, and the same in the older protocol. */
  private readonly given: object;
  private readonly handler: Handler & { controller?: Controller };
  private readonly timeouts: Record<'Headers' | 'Body', number | undefined>;
  private readonly onThrow: (error: unknown) => void;
  private stage: 'queued' | 'sent' | 'answered' | 'over' = 'queued';
  private timer: ReturnType<typeof setTimeout> | undefined;
  private response: Response | undefined;
  private readonly began = Date.now();
  /** The injected time before the real request went out. */
  private spent = 0;
  private forwarded = false;
  private isSending = false;
  private isSettled = false;
  private hasFailed = false;
  private onLetGo = ignore;

  constructor(
    outgoing: UndiciOutgoing,
    route: ConnectionRoute,
    handler: object,
    settings: PlayerSettings,
  ) {
    const { body, headersTimeout, bodyTimeout } = route.options;
    this.outgoing = outgoing;
    this.route = route;
    this.given = handler;
    this.onThrow = settings.onThrow ?? rethrow;
    this.handler = outgoing.modern
      ? asLegacy(handler as ModernHandler, outgoing.headerForm)
      : handler;
    this.timeouts = {
      Headers: headersTimeout ?? settings.headersTimeout,
      Body: bodyTimeout ?? settings.bodyTimeout,
    };
    outgoing.begin(this, route);
    // Once it is being sent, the real request fails with it.
    if (body instanceof Readable) body.on('error', (error) => this.forwarded || this.abort(error));
  }

  /** Every outcome goes to the handler. It ends then, or when the caller's own request is let go. */
  play(reply: Promise<Response>): Promise<void> {
    return new Promise((resolve) => {
      this.onLetGo = resolve;
      this.playOut(reply).finally(resolve);
    });
  }

  /** As in undici, the handler hears of it at once. */
  abort(reason: unknown): void {
    try {
      if (this.stage !== 'over') this.tellError(reason);
    } finally {
      this.outgoing.controller.abort(reason);
    }
  }

  letGo(verdict: Passed): boolean {
    const { outgoing, route, stage, onThrow } = this;
    const { signal, modern } = outgoing;
    const early =
      stage === 'queued' ? undefined : { signal, controller: this.handler.controller, onThrow };
    // The time that was injected counts against the wait for the reply.
    const limit = this.timeouts.Headers;
    const left = limit && Math.max(1, limit - (Date.now() - this.began));
    const handler = rejoined(observed(this.given, verdict, modern), early, (error) => {
      // Over HTTP/2 the message names the limit.
      if (Object(error).code === 'UND_ERR_HEADERS_TIMEOUT' && outgoing.overHttp2)
        (error as Error).message = timeoutError('Headers', limit ?? DEFAULT_TIMEOUT, true).message;
      route.onOver?.(error);
    });
    route.release(handler, left);
    this.stage = 'over';
    clearTimeout(this.timer);
    this.onLetGo();
    return true;
  }

  private async playOut(reply: Promise<Response>): Promise<void> {
    const { outgoing } = this;
    const settle = () => {
      this.isSettled = true;
    };
    reply.then(settle, settle);
    await this.pretendStart();
    try {
      this.response = await reply;
      this.connect();
      await this.answer(this.response);
      this.stage = 'over';
      outgoing.endUpload();
    } catch (error) {
      await this.fail(error);
    }
    this.stage = 'over';
    clearTimeout(this.timer);
    for (const { socket } of outgoing.realReplies) socket?.destroy();
  }

  /** While effects hold the call, its handler must be able to abort it. A real request tells of its own start. */
  private async pretendStart(): Promise<void> {
    // Connecting takes a turn, so a connection that fails at once is never reported as made.
    await nextTurn();
    if (this.isSettled || this.isSending || this.stage !== 'queued') return;
    this.expect('Headers');
    this.connect();
  }

  onStart(): void {
    this.connect();
  }

  onSend(): void {
    this.forwarded = true;
    // The wait for a connection and the upload count against no timeout, so the clock stops for them.
    clearTimeout(this.timer);
    this.spent = Date.now() - this.began;
    this.isSending = true;
  }

  onOutcome(error?: unknown): void {
    // Nobody can send it again, and undici would destroy it with an error that says less.
    if (error && this.outgoing.streamed) this.dropUpload(error);
    if (this.isSending && this.stage === 'sent') this.expect('Headers', this.spent);
    this.isSending = false;
    if (this.stage === 'queued') this.pretendStart();
  }

  onBodySent(chunk: unknown): void {
    this.handler.onBodySent?.(chunk);
  }

  onRequestSent(): void {
    this.onOutcome();
    this.handler.onRequestSent?.();
  }

  onInterim(status: number, raw: string[], reason: string): void {
    if (this.stage !== 'sent') return;
    if (!this.isSending) this.expect('Headers');
    this.handler.onHeaders?.(status, toBuffers(raw), ignore, reason);
  }

  private connect(): void {
    if (this.stage !== 'queued') return;
    this.stage = 'sent';
    const abort = (reason?: unknown) => this.abort(reason ?? abortError());
    try {
      this.handler.onConnect?.(abort);
    } catch (error) {
      abort(error);
    }
  }

  private expect(part: 'Headers' | 'Body', spent = 0): void {
    clearTimeout(this.timer);
    if (this.hasFailed) return;
    const ms = Math.min(this.timeouts[part] ?? DEFAULT_TIMEOUT, 2 ** 31 - 1);
    if (ms > 0)
      this.timer = setTimeout(
        () => this.abort(timeoutError(part, ms, this.outgoing.overHttp2)),
        Math.max(0, ms - spent),
      );
  }

  private checkAborted(): void {
    if (this.outgoing.aborted) throw this.outgoing.signal.reason;
  }

  private answer(reply: Response): Promise<void> {
    const real = realBehind(reply, this.outgoing.realReplies);
    if (reply.body !== real?.response.body) return this.tellReply(reply, real, false);
    real.body.claim();
    // As after a socket's read, the ticks that it sets off run before the caller's promises do.
    return new Promise((resolve) => soon(() => resolve(this.tellReply(reply, real, true))));
  }

  private async tellReply(
    reply: Response,
    real: CollectedReply | undefined,
    isUntouched: boolean,
  ): Promise<void> {
    const { status, statusText, headers, body } = reply;
    const { outgoing, handler } = this;
    const packet =
      body &&
      !real &&
      isOnePacket(headers) &&
      Buffer.from(await abortable(new Response(body).arrayBuffer(), outgoing.signal));
    this.checkAborted();
    this.stage = 'answered';
    clearTimeout(this.timer);
    const raw = toBuffers(real ? mergeRaw(real.rawHeaders, headers) : [...headers].flat());
    const reason = statusText || (real ? '' : reasonPhrase(status));
    const { traced } = this.route;
    traced?.tellSent();
    traced?.tell('headers', { response: { statusCode: status, headers: raw, statusText: reason } });
    if (real?.socket) {
      const { socket } = real;
      real.socket = undefined;
      traced?.tell('trailers', { trailers: [] });
      const errorFor = (failure: unknown) => this.errorFor(failure) as Error;
      const given =
        !body || isUntouched ? socket : standInFor(socket, body, outgoing.tunnel, errorFor);
      try {
        handler.onUpgrade?.(status, raw, given);
        return this.checkAborted();
      } catch (error) {
        given.on('error', ignore).destroy(error as Error);
        throw error;
      }
    }

    const feeder = new BodyFeeder(outgoing, (chunk) => {
      traced?.tell('bodyChunkReceived', { chunk });
      return handler.onData?.(chunk);
    });
    handler.onResponseStarted?.();
    feeder.paused = handler.onHeaders?.(status, raw, feeder.resume, reason) === false;
    const onComplete = () => this.complete(real);
    if (real && isUntouched)
      return feeder.passOn(real.body, { onComplete, onError: (error) => this.tellError(error) });
    if (packet) return feeder.whole(packet, onComplete);
    if (body)
      await feeder.stream(body, (isWaiting) =>
        isWaiting ? this.expect('Body') : clearTimeout(this.timer),
      );
    this.checkAborted();
    onComplete();
  }

  private complete(real: CollectedReply | undefined): void {
    const trailers = toBuffers(real?.trailers ?? []);
    this.stage = 'over';
    this.route.traced?.tell('trailers', { trailers });
    this.handler.onComplete?.(trailers);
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
    // The caller must be holding the reply before its body fails.
    if (response && !outgoing.aborted) await nextTurn();
    outgoing.controller.abort(error);
    response?.body?.cancel(error).catch(ignore);
    this.tellError(error, !BEFORE_CONNECTING.includes(kind));
  }

  private tellError(error: unknown, hasConnected = true): void {
    if (this.hasFailed) return;
    this.hasFailed = true;
    const { traced } = this.route;
    const hasStarted = this.stage !== 'queued';
    this.stage = 'over';
    clearTimeout(this.timer);
    // A real request that failed to connect has told that it sent nothing, by its silence.
    if (hasStarted && hasConnected && !this.forwarded) traced?.tellSent();
    traced?.end(error);
    try {
      this.handler.onError?.(error);
    } catch (thrown) {
      this.onThrow(thrown);
    }
    if (hasStarted) this.dropUpload(error);
  }

  private dropUpload(error: unknown): void {
    const { body } = this.outgoing.options;
    if (body instanceof Readable) body.destroy?.(error as Error);
  }
}
