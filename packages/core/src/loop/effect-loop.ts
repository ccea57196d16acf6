import { framed } from '../body/framing.ts';
import { buildResponse, isResponse } from '../body/responses.ts';
import {
  type Bytes,
  type Chunks,
  discard,
  isStream,
  isVouched,
  pipeStream,
  toStream,
} from '../body/streams.ts';
import { CallTimers, checkAborted } from '../call/call-timers.ts';
import type { LazyCall, Loop } from '../call/lazy-call.ts';
import { spin } from '../call/spin.ts';
import type { Stops } from '../call/stops.ts';
import type { JournalWriter } from '../journal/journal-writer.ts';
import { networkError, untranslatedKind } from '../network-error.ts';
import type { Taken, Verdict } from '../outgoing.ts';
import { abortable, ignore } from '../promises.ts';
import { draw, hash } from '../random/random.ts';
import type { Rule } from '../types.ts';
import { passing } from './course.ts';
import { Replies } from './replies.ts';
import { runEffects } from './run-effects.ts';

/** Runs one matched call's effects, sends its real requests, and gives the verdict. */
export class EffectLoop implements Loop, Taken {
  /** Set by `run` when the effects take over. */
  reply!: Promise<Response>;
  isHeld = true;
  readonly writer: JournalWriter;
  private readonly call: LazyCall;
  private readonly rule: Rule;
  private readonly stream: number;
  private readonly stops: Stops;
  private stopsBefore: number;
  private uploading = false;
  private draws = 0;
  private knownReplies: Replies | undefined;
  private knownTimers: CallTimers | undefined;
  /** What the real request last failed with. */
  private realError: unknown;

  constructor(call: LazyCall, rule: Rule, writer: JournalWriter, stream: number, stops: Stops) {
    this.call = call;
    this.rule = rule;
    this.writer = writer;
    this.stream = stream;
    this.stops = stops;
    this.stopsBefore = stops.count;
    call.loop = this;
  }

  get injected(): boolean {
    return this.writer.injected;
  }

  get stopped(): boolean {
    return this.stops.count !== this.stopsBefore;
  }

  get inForce(): boolean {
    return !this.stopped && this.rule.enabled !== false && this.stops.rules.includes(this.rule);
  }

  release(): void {
    this.stopsBefore = -1;
    this.knownTimers?.release();
  }

  get replies(): Replies {
    this.knownReplies ??= new Replies(this.call.outgoing);
    return this.knownReplies;
  }

  get timers(): CallTimers {
    this.knownTimers ??= new CallTimers(this.call.outgoing, this.stops);
    return this.knownTimers;
  }

  run(): Verdict {
    const { call, writer } = this;
    let result: ReturnType<typeof runEffects>;
    try {
      // Now, while the caller's async context still holds.
      if (typeof call.outgoing.labels === 'function') call.readLabels();
      checkAborted(call.outgoing);
      result = runEffects(
        this.rule.effects,
        call,
        passing((current: LazyCall) => this.send(current)),
      );
    } catch (error) {
      this.isHeld = false;
      result = Promise.reject(error);
    }
    // An effect that began on a streamed upload has left the adapter nothing to send by itself.
    if (result || call.bodyTaken) {
      this.isHeld &&= !isResponse(result) && !call.bodyTaken;
      this.reply = this.finish(result);
      const turn = spin();
      if (turn) this.reply = this.reply.finally(() => turn);
      return this;
    }
    writer.forwarded();
    return writer;
  }

  answered(): void {
    this.writer.replied(0);
  }

  note(text: string): void {
    this.writer.note(text);
  }

  nameOperation(name: string): void {
    this.writer.entry.operation = name;
  }

  state<T>(key: object, create: () => T): T {
    const { state } = this.writer.ruleState;
    if (!state.has(key)) state.set(key, create());
    return state.get(key) as T;
  }

  open(reply: Response): Response {
    return this.replies.open(reply);
  }

  random(key: string | undefined): number {
    if (key === undefined) return draw(this.stream, this.draws++);
    return draw(hash(String(key), this.writer.ruleState.seed), 0);
  }

  private async send(call: LazyCall, unobserved = false): Promise<Response> {
    const body = await call.upload.outbound();
    this.uploading ||= isStream(body);
    this.timers.check();
    this.writer.forwarded();
    let reply: Response;
    try {
      const changes = { headers: call.newHeaders, body, slowed: call.upload.outcome, unobserved };
      reply = await call.outgoing.send(changes);
    } catch (error) {
      this.realError = error;
      throw call.upload.fault ?? error;
    }
    if (call.protocol === 'http') this.writer.entry.serverStatus = reply?.status;
    this.replies.sent.push(reply);
    if (this.replies.released) discard(reply.body);
    return reply;
  }

  private async finish(result: ReturnType<typeof runEffects>): Promise<Response> {
    const { call, writer } = this;
    try {
      // A reply that is at hand needs no listener on the signal, which an adapter may have yet to make.
      const supplied = await (isResponse(result)
        ? result
        : abortable(Promise.resolve(result), call.signal));
      checkAborted(call.outgoing);
      if (!supplied && this.letGo()) return new Promise(ignore);
      let reply = supplied ?? (await abortable(this.send(call, true), call.signal));
      // With no effect in between, even a stub's look-alike of a Response goes back as it is.
      if (supplied || !call.outgoing.decoded) reply = this.deliver(this.replies.close(reply));
      writer.replied(reply?.status, reply?.headers?.get?.('retry-after'), reply?.headers);
      return reply;
    } catch (error) {
      throw this.fail(error, 'request');
    }
  }

  /** Whether the adapter has gone on by itself, as with a call on which nothing fired. */
  private letGo(): boolean {
    const { call, writer } = this;
    if (call.bodyTaken || !call.outgoing.letGo) return false;
    this.timers.check();
    writer.forwarded();
    if (!call.outgoing.letGo(writer)) return false;
    this.timers.dropSleeps();
    return true;
  }

  /** Puts a reply into the form that the adapter expects. */
  private deliver(reply: Response): Response {
    const { replies, call } = this;
    if (reply.type === 'error') throw networkError('reset');
    const origin = replies.origin(reply);
    const derived = origin || isVouched(reply.body) || replies.isShown(reply);
    if (!derived || !replies.sent.some((sent) => sent.status === reply.status)) {
      this.writer.countInjected();
    }

    const decode = reply.body && call.outgoing.decoded ? replies.decoder(reply) : undefined;
    if (!reply.body || (origin && !decode)) {
      this.complete(reply);
      return reply;
    }
    if (call.method === 'HEAD') {
      discard(reply.body);
      this.complete();
      return buildResponse(null, reply, reply.headers);
    }

    const body = toStream(reply.body) as Bytes;
    // Any other body may yet come to read from a reply that looks unused.
    if (replies.sent.length > 0 && isSelfContained(body)) replies.release(reply);
    const wire = () => framed(body, reply.headers);
    const guarded = pipeStream(
      () => (decode ? decode(wire()) : wire()),
      (chunks) => this.guard(chunks),
      (reason) => this.end(reason),
    );
    return buildResponse(guarded, reply, reply.headers);
  }

  /** Ties a body that effects made to the caller's signal, and translates its errors. */
  private async *guard(chunks: Chunks): Chunks {
    const input = chunks[Symbol.asyncIterator]();
    try {
      for (;;) {
        const { done, value } = await abortable(input.next(), this.call.signal);
        if (done) return this.complete();
        yield value;
      }
    } catch (error) {
      if (this.timers.ended) return;
      throw this.fail(error, 'body');
    }
  }

  private fail(error: unknown, phase: 'request' | 'body'): unknown {
    const { call, writer } = this;
    const aborted = call.signal?.aborted;
    const injected = untranslatedKind(error) || (phase === 'request' && error !== this.realError);
    if (injected && !aborted) writer.countInjected();
    writer.failed(error);
    this.end(error);
    return aborted || !call.outgoing.clientError ? error : call.outgoing.clientError(error, phase);
  }

  /** The effects have done all that the caller's reply needs of them. */
  private complete(kept?: Response): void {
    this.replies.release(kept);
    // A server may reply before an upload that effects are slowing has ended.
    if (!this.uploading) this.knownTimers?.dropSleeps();
  }

  private end(reason: unknown): void {
    this.replies.release();
    this.timers.end(reason);
  }
}

/** The platform makes byte streams of text, buffers and blobs. Transformed streams are not. */
function isSelfContained(body: Bytes): boolean {
  try {
    body.getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}
