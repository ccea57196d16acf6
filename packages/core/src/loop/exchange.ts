import type { Taken, Verdict } from '../adapter/outgoing.ts';
import { buildResponse } from '../body/responses.ts';
import {
  type Bytes,
  type Chunks,
  discard,
  isVouched,
  pipeStream,
  toStream,
} from '../body/streams.ts';
import type { LazyCall } from '../call/lazy-call.ts';
import { networkError, untranslatedKind } from '../network-error.ts';
import { abortable, abortReason } from '../promises.ts';
import { draw, hash } from '../random.ts';
import type { Effect } from '../types.ts';
import type { Ledger } from './ledger.ts';
import { Replies } from './replies.ts';
import { runEffects } from './run-effects.ts';

/** `setTimeout` fires at once when given more. */
export const LONGEST_TIMER: number = 2 ** 31 - 1;

/** The life of one matched call: its effects, its real requests and its reply's body. */
export class Exchange implements Taken {
  /** Set by `run` when the effects take over. */
  reply!: Promise<Response>;
  readonly ledger: Ledger;
  private readonly call: LazyCall;
  private readonly stream: number;
  private draws = 0;
  private knownReplies: Replies | undefined;
  /** Each rejects a sleep that is under way. */
  private sleepers: Set<(reason: unknown) => void> | undefined;
  /** Set once nobody is left to read a reply. */
  private ended: { reason: unknown } | undefined;
  /** What the real request last failed with. */
  private realError: unknown;

  constructor(call: LazyCall, ledger: Ledger, stream: number) {
    this.call = call;
    this.ledger = ledger;
    this.stream = stream;
    call.exchange = this;
  }

  get injected(): boolean {
    return this.ledger.injected;
  }

  get replies(): Replies {
    this.knownReplies ??= new Replies(this.call.outgoing);
    return this.knownReplies;
  }

  run(effects: readonly Effect[]): Verdict {
    const { call, ledger } = this;
    let result: ReturnType<typeof runEffects>;
    try {
      // Now, while the caller's async context still holds.
      if (typeof call.outgoing.labels === 'function') call.readLabels();
      this.checkAlive();
      result = runEffects(effects, call, (current) => this.send(current));
    } catch (error) {
      result = Promise.reject(error);
    }
    // An effect that began on a streamed upload has left the adapter nothing to send by itself.
    if (result || call.bodyTaken) {
      this.reply = this.finish(result);
      return this;
    }
    ledger.entry.forwarded = true;
    return ledger;
  }

  random(key: string | undefined): number {
    if (key === undefined) return draw(this.stream, this.draws++);
    return draw(hash(String(key), this.ledger.tally.seed), 0);
  }

  async sleep(ms: number): Promise<void> {
    this.checkAlive();
    for (let left = ms; left > 0; left -= LONGEST_TIMER) {
      this.sleepers ??= new Set();
      let timer: ReturnType<typeof setTimeout> | undefined;
      let wake!: (reason: unknown) => void;
      const waiting = new Promise((resolve, reject) => {
        timer = setTimeout(resolve, Math.min(left, LONGEST_TIMER));
        wake = reject;
      });
      this.sleepers.add(wake);
      try {
        await abortable(waiting, this.call.signal);
      } finally {
        clearTimeout(timer);
        this.sleepers.delete(wake);
      }
    }
  }

  private checkAlive(): void {
    const { signal } = this.call;
    if (signal?.aborted) throw abortReason(signal);
    if (this.ended) throw this.ended.reason;
  }

  private async send(call: LazyCall, unobserved = false): Promise<Response> {
    const body = await call.upload.outbound();
    this.checkAlive();
    this.ledger.entry.forwarded = true;
    let reply: Response;
    try {
      reply = await call.outgoing.send({ headers: call.newHeaders, body, unobserved });
    } catch (error) {
      this.realError = error;
      throw call.upload.fault ?? error;
    }
    this.ledger.entry.serverStatus = reply?.status;
    this.replies.sent.push(reply);
    if (this.replies.released) discard(reply.body);
    return reply;
  }

  private async finish(result: ReturnType<typeof runEffects>): Promise<Response> {
    const { call, ledger } = this;
    try {
      const supplied = await abortable(Promise.resolve(result), call.signal);
      let reply = supplied ?? (await abortable(this.send(call, true), call.signal));
      // With no effect in between, even a stub's look-alike of a Response goes back as it is.
      if (supplied || !call.outgoing.decoded) reply = this.deliver(this.replies.close(reply));
      ledger.replied(reply?.status, reply?.headers?.get?.('retry-after'));
      return reply;
    } catch (error) {
      throw this.fail(error, 'request');
    }
  }

  /** Puts a reply into the form that the adapter expects. */
  private deliver(reply: Response): Response {
    const { replies, call } = this;
    if (reply.type === 'error') throw networkError('reset');
    const origin = replies.origin(reply);
    const derived = origin || isVouched(reply.body) || replies.isShown(reply);
    if (!derived || !replies.sent.some((sent) => sent.status === reply.status)) {
      this.ledger.countInjected();
    }

    const decode = call.outgoing.decoded ? replies.decoder(reply) : undefined;
    if (!reply.body || (origin && !decode)) {
      replies.release(reply);
      return reply;
    }
    if (call.method === 'HEAD') {
      discard(reply.body);
      replies.release();
      return buildResponse(null, reply, reply.headers);
    }

    const body = toStream(reply.body) as Bytes;
    // Any other body may yet come to read from a reply that looks unused.
    if (replies.sent.length > 0 && isSelfContained(body)) replies.release(reply);
    const declared = Number(reply.headers.get('content-length') ?? Number.NaN);
    const framed = () => (declared >= 0 ? pipeStream(() => body, frame(declared)) : body);
    const guarded = pipeStream(
      () => (decode ? decode(framed()) : framed()),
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
        if (done) return this.replies.release();
        yield value;
      }
    } catch (error) {
      if (this.ended) return;
      throw this.fail(error, 'body');
    }
  }

  private fail(error: unknown, phase: 'request' | 'body'): unknown {
    const { call, ledger } = this;
    const aborted = call.signal?.aborted;
    const injected = untranslatedKind(error) || (phase === 'request' && error !== this.realError);
    if (injected && !aborted) ledger.countInjected();
    ledger.failed(error);
    this.end(error);
    return aborted || !call.outgoing.clientError ? error : call.outgoing.clientError(error, phase);
  }

  private end(reason: unknown): void {
    this.replies.release();
    this.ended = { reason };
    for (const wake of this.sleepers ?? []) wake(reason);
  }
}

/** Holds a body to its `Content-Length`, as an HTTP parser would. */
function frame(declared: number): (chunks: Chunks) => Chunks {
  return async function* (chunks) {
    let left = declared;
    for await (const chunk of chunks) {
      if (left > 0) yield chunk.length > left ? chunk.subarray(0, left) : chunk;
      left -= chunk.length;
      if (left < 0) return;
    }
    if (left > 0) throw networkError('closed');
  };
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
