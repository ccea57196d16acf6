import { setMaxListeners } from 'node:events';
import {
  type FullChanges,
  ignore,
  LONGEST_TIMER,
  type Loop,
  untranslatedKind,
} from '@mishap/core/internal';
import { KERNEL_TAKES } from '../internals/blocking-writes.ts';
import type { Answer } from '../protocols/answer.ts';
import { Remainder } from '../wire/remainder.ts';
import { isConnect, type Play, type WireRequest } from './codec.ts';
import { Flow } from './flow.ts';
import type { Lane, Parcel } from './lane.ts';
import type { Line } from './line.ts';
import { LinkReply } from './link-reply.ts';
import type { LinkReplies } from './replies.ts';

type Body = Uint8Array | AsyncIterable<Uint8Array>;

/** So that a flood of tiny writes is held up as well. */
const CALL_WEIGHT = 64;

/** Milliseconds. A longer delay of a connect counts as a hang, for a socket that is `unref()`ed. */
const SHORT_CONNECT = 1000;

const UNSURE =
  'its connection was open before patchNet() and is inside a transaction or a batch, where its reply ' +
  "cannot be told from an earlier call's. Call patchNet() earlier";

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** A call that effects have taken over. It keeps its place among the requests, and among the replies. */
export class TakenRequest {
  /** The bytes of a large request, as they come. */
  readonly upload: Flow;
  loop: Loop | undefined;
  isLost = false;
  /** Whether its reply is made up, and so must stand exactly where the real one would. */
  isAnswered = false;
  private readonly line: Line;
  private readonly replies: LinkReplies;
  private readonly request: WireRequest;
  private readonly whole: Buffer | undefined;
  private readonly remainder = new Remainder();
  private readonly controller = new AbortController();
  private knownStream: ReadableStream<Uint8Array> | undefined;
  private placed!: () => void;
  /** Effects begin before `play`. */
  private readonly hasPlaces = new Promise<void>((resolve) => {
    this.placed = resolve;
  });
  private up!: Parcel;
  /** A request to which the server says nothing has none. */
  private down: Parcel | undefined;
  private real: LinkReply | undefined;
  private realError: unknown;
  /** What it counts for among the bytes that are held, until it has been sent. */
  private weight = 0;
  private isSent = false;
  private isRead = false;
  private isSkipped = false;
  private closes = false;

  constructor(line: Line, replies: LinkReplies, request: WireRequest, whole: Buffer | undefined) {
    this.line = line;
    this.replies = replies;
    this.request = request;
    this.whole = whole;
    this.upload = new Flow(line.unsent, this.remainder);
    if (whole) this.remainder.took(whole);
    setMaxListeners(0, this.controller.signal);
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Whether it is waiting out a delay, before it is sent. */
  get isDelayed(): boolean {
    return !this.isSent && Boolean(this.loop?.timers.asleep.briefly);
  }

  get hasLeft(): boolean {
    return this.up?.state === 'gone';
  }

  /** Whether it waits for the end of its fault. */
  get hangs(): boolean {
    return Boolean(this.loop?.timers.asleep.forever);
  }

  /**
   * Whether a wait keeps the process alive even after `unref()`. Node too stays for a connect, and for a write that
   * the kernel has yet to take.
   */
  holdsProcess(ms: number): boolean {
    if (this.hasLeft || ms >= LONGEST_TIMER) return false;
    if (isConnect(this.request)) return ms <= SHORT_CONNECT;
    return this.isSent || this.line.unsent.held + (this.whole?.length ?? Infinity) > KERNEL_TAKES;
  }

  /** Puts its bytes in their place now, unless a fault has other plans for them. */
  hurry(): void {
    const { line, up } = this;
    const isDue = this.isSent || this.isRead || this.isDelayed || !Object(this.loop).injected;
    const isOver =
      this.isAnswered || this.isSkipped || this.isLost || up.state === 'ended' || this.hasLeft;
    const rest = isDue && !isOver && !this.hangs && this.remainder.takeRest();
    if (!rest) return;
    for (const bytes of [...rest, ...this.upload.takeRest()]) line.up.write(up, asBuffer(bytes));
    if (this.whole || this.upload.isEnded) line.up.close(up);
  }

  closeAfterReply(): void {
    this.closes = true;
  }

  /** For a raw reply, which has no end of its own that an effect could be waiting for. */
  endOpenReply(): void {
    if (this.replies.isReceiving(this.real)) this.replies.endOpenReply();
  }

  /** The connection has ended. */
  abort(): void {
    this.controller.abort();
    this.upload.end(this.signal.reason);
  }

  body(): Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array> {
    this.isRead = true;
    if (this.whole) return this.whole as Uint8Array<ArrayBuffer>;
    this.knownStream ??= this.upload.stream();
    return this.knownStream;
  }

  async send({ body = this.body(), slowed, unobserved }: FullChanges): Promise<Response> {
    const isCopy = this.isSent;
    this.isSent = true;
    if (!isCopy && this.whole && ArrayBuffer.isView(slowed)) this.remainder.replace(slowed);
    await this.hasPlaces;
    if (isCopy) return this.sendCopy(body);
    if (!unobserved && !this.request.isSilent && !(await this.stepIn(false))) {
      this.line.site.warn(`a fault let a call pass, because ${UNSURE}`);
      this.loop?.release();
    }
    const { flow } = await this.transmit(this.request, body, !unobserved);
    return new Response(flow?.stream());
  }

  answer(fault: Answer): Promise<Response> | undefined {
    const { line, request } = this;
    const plan = line.codec?.plan(request, fault, this.isSent, this.whole);
    const isSure = this.replies.stepping.isSure(request, Boolean(Object(plan).isFatal));
    if (typeof plan === 'object' && isSure) return this.follow(plan, fault);
    if (plan)
      line.site.warn(
        `${fault.effect}() let a call pass, because ${typeof plan === 'string' ? plan : UNSURE}`,
      );
    return undefined;
  }

  /** Takes the call's places, and plays what the effects make of it. */
  async play(reply: Promise<Response>): Promise<void> {
    const { line, request } = this;
    this.up = line.up.open();
    this.down = request.isSilent ? undefined : line.down.open();
    this.placed();
    this.weight = (this.whole?.length ?? 0) + CALL_WEIGHT;
    line.unsent.held += this.weight;
    try {
      await this.deliver(await reply);
      if (this.closes) return await this.fail('closed');
      if (!isConnect(request)) line.site.onReply?.(request.errorCode);
    } catch (error) {
      if (this.signal.aborted) return;
      if (error !== this.realError)
        return await this.fail(untranslatedKind(error) ?? (error as Error));
    }
    this.isAnswered = false;
    if (this.down) line.down.close(this.down);
    await line.flushSoon();
  }

  private async deliver({ status, body }: Response): Promise<void> {
    const { line, down } = this;
    if (status !== 200 || (!body && !this.isSent && !this.isLost)) {
      line.site.warn(
        `a reply of an effect's own needs the bytes to send, and no status: ${line.name} is not HTTP`,
      );
      if (this.isSent) throw new Error('An effect replaced a real reply with an HTTP one');
      return this.deliver(await this.send({ unobserved: true }));
    }
    if (!this.isSent) await this.skip(this.closes);
    if (!down) return body?.cancel();
    if (!body) return this.real?.ended;
    await turnOf(line.down, down);
    await this.pour(body, line.down, down);
    if (this.real?.rest) await this.pour(this.real.rest.stream(), line.down, down);
  }

  /** Waits until the next reply is sure to be this call's own, and says whether that can be known. */
  private async stepIn(isFatal: boolean): Promise<boolean> {
    const { line, up } = this;
    if (line.codec?.isInStep !== false) return true;
    if (!this.replies.stepping.isSure(this.request, isFatal)) return false;
    await turnOf(line.up, up);
    await this.replies.stepping.probe(up, isFatal);
    return true;
  }

  /** Gives up the call's place among the requests. Later ones stay back if the connection is to end. */
  private async skip(staysBack: boolean): Promise<void> {
    const { line, up } = this;
    this.isSkipped = true;
    this.upload.discard();
    await this.stepIn(staysBack);
    await turnOf(line.up, up);
    if (!this.isLost) this.replies.endOpenReply();
    if (line.codec?.flush && staysBack && this.replies.isOwed) line.up.pass(line.codec.flush);
    if (!staysBack) this.leave(up);
    await line.flushSoon();
  }

  private async fail(failure: Parameters<Line['fail']>[0]): Promise<void> {
    const { line, down } = this;
    if (!this.isSent && !this.isSkipped) await this.skip(true);
    if (down) await turnOf(line.down, down);
    await line.fail(failure);
  }

  private async follow(plan: Play<WireRequest>, fault: Answer): Promise<Response> {
    const { instead, needs = () => 0 } = plan;
    let real = Buffer.alloc(0);
    this.isAnswered = true;
    this.closes ||= plan.closes ?? false;
    // What is left of a real reply is not to follow.
    this.real = undefined;
    this.isSent ||= Boolean(instead);
    await this.hasPlaces;
    await this.stepIn(plan.isFatal ?? false);
    if (instead) {
      const start = this.whole ?? (await this.upload.startOf(needs));
      const { request, bytes } = instead(start);
      const { flow } = await this.transmit(request, bytes, true);
      real = Buffer.from(await new Response(flow?.stream()).arrayBuffer());
    }
    this.request.errorCode = fault.code;
    // As late as can be, since an earlier reply may yet tell which version of the protocol is spoken.
    const pull = (controller: ReadableStreamDefaultController) => {
      controller.enqueue(plan.reply(real));
      controller.close();
    };
    return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }));
  }

  private async transmit(
    request: WireRequest,
    body: Body,
    isObserved: boolean,
  ): Promise<LinkReply> {
    const real = new LinkReply(this.line, request, this.down, isObserved);
    this.real = real;
    // The client gets it ahead of the loop's promises, and may exit at once.
    if (!isObserved) real.onWhole = () => this.loop?.answered();
    const written = this.write(this.up, real, body);
    await real.begun.catch(async (error) => {
      if (!untranslatedKind(error)) this.realError = error;
      // A server that has only closed its own side still takes the rest, which the call's end would cut.
      if (this.replies.isEndedBy(error) && !this.line.isClosed) await written;
      throw error;
    });
    return real;
  }

  /** Its reply is not waited for, since that lies behind the first, which may be too large to hold. */
  private sendCopy(body: Body): Response {
    const { line, request, up } = this;
    if (!request.isRepeatable) {
      line.site.warn(
        `a call to ${line.name} was not sent twice, because its client would fall out of step`,
      );
      return new Response(null);
    }
    // On raw TCP the reply to a copy cannot be told from the first's, so the client gets both.
    const real = line.codec ? new LinkReply(line, { ...request }, undefined, true) : undefined;
    real?.begun.catch(ignore);
    this.write(this.hasLeft ? line.up.open() : line.up.after(up), real, body);
    return new Response(real?.flow?.stream());
  }

  private async write(place: Parcel, real: LinkReply | undefined, body: Body): Promise<void> {
    const { line } = this;
    await turnOf(line.up, place);
    if (real && !real.request.isSilent) this.replies.expect(real);
    try {
      if (isConnect(this.request)) await line.dial().then(real?.begin);
      else await this.pour(body, line.up, place);
    } catch (error) {
      real?.fail(error);
      // The server has half a request, so nothing more can follow it.
      return line.fail(untranslatedKind(error) ?? (error as Error));
    }
    if (real?.request.isSilent) real.end();
    this.leave(place);
    this.replies.skipUnanswered();
    await line.flushSoon();
  }

  private leave(place: Parcel): void {
    this.line.up.close(place);
    this.line.unsent.held -= this.weight;
    this.weight = 0;
  }

  private async pour(body: Body, lane: Lane, place: Parcel): Promise<void> {
    for await (const chunk of ArrayBuffer.isView(body) ? [body] : body) {
      if (place === this.up) this.remainder.gave(chunk);
      lane.write(place, asBuffer(chunk));
      await this.line.roomIn(lane);
    }
  }
}

function turnOf(lane: Lane, parcel: Parcel): Promise<void> {
  return new Promise((resolve) => lane.onTurn(parcel, resolve));
}
