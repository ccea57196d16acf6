import { ignore } from '@mishap/core/internal';
import {
  type Codec,
  isConnect,
  type MidwayCodec,
  MORE,
  PEEK,
  Unreadable,
  type WireRequest,
} from './codec.ts';
import type { Parcel } from './lane.ts';
import type { Line } from './line.ts';
import { Stepping } from './stepping.ts';

/** A request that the server has been sent, and where its reply is to go. */
export interface Awaited {
  readonly request: WireRequest;
  /** Its reply is all that comes until the next request is sent. */
  readonly isOpenEnded: boolean;
  next: Awaited | undefined;
  receive(bytes: Buffer, from: number, to: number): void;
  /** With an error, the connection has ended first. */
  end(error?: Error): void;
}

/** Gives what the server sends to the requests that it answers, in order. */
export class LinkReplies {
  readonly stepping: Stepping;
  private readonly line: Line;
  private first: Awaited | undefined;
  private last: Awaited | undefined;
  /** Whether anything has come for the first. */
  private hasBegun = false;
  /** For a message that answers nothing, while it is being read. */
  private aside: Parcel | undefined;
  private carry: Buffer | undefined;
  private ending: Error | undefined;
  /** The one among the awaited whose reply is a marker. */
  private probe: Awaited | undefined;

  constructor(line: Line) {
    this.line = line;
    this.stepping = new Stepping(line, (request) => this.expectMarker(request));
  }

  /** Whether a request has been sent for which nothing has come yet. */
  get isOwed(): boolean {
    return Boolean(this.hasBegun ? this.first?.next : this.first);
  }

  get isMidReply(): boolean {
    return Boolean(this.aside) || (this.hasBegun && !this.first?.isOpenEnded);
  }

  /** Whether the server has yet to say something. Once a client has written, a greeting does not count. */
  get isServerAwaited(): boolean {
    return this.isMidReply || (this.isOwed && !isConnect((this.first as Awaited).request));
  }

  /** Whether it keeps the start of a message, too short to tell anything by. */
  get isHolding(): boolean {
    return Boolean(this.carry);
  }

  /** Call it just before the request's first byte is sent. */
  expect(awaited: Awaited): void {
    this.endOpenReply();
    if (this.ending) return void awaited.end(this.ending);
    if (this.last) this.last.next = awaited;
    else this.first = awaited;
    this.last = awaited;
  }

  /** Call it once a request has been sent whole. The server may be passing over it. */
  skipUnanswered(): void {
    const { codec } = this.line;
    while (this.first && !this.first.isOpenEnded && codec?.isSkipped?.(this.first.request))
      this.shift();
  }

  isEndedBy(error: unknown): boolean {
    return error === this.ending;
  }

  isReceiving(awaited: Awaited | undefined): boolean {
    return this.hasBegun && awaited === this.first;
  }

  endOpenReply(): void {
    if (this.first?.isOpenEnded) this.shift();
  }

  read(bytes: Buffer): void {
    const { carry } = this;
    if (carry) {
      this.carry = undefined;
      this.read(Buffer.concat([carry, bytes.subarray(0, PEEK)]));
      if (bytes.length > PEEK) this.read(bytes.subarray(PEEK));
      return;
    }
    const { codec } = this.line;
    if (this.probe && codec?.isInStep === false) this.readToMarker(codec as MidwayCodec, bytes);
    else this.readAll(bytes);
  }

  /** Ends every reply where it stands. With `error`, no more will come. */
  letGo(error?: Error): void {
    const { carry } = this;
    this.carry = undefined;
    this.ending ??= error;
    this.endAside();
    if (carry) this.readRaw(carry, 0);
    while (this.first) this.shift(error);
  }

  private expectMarker(request: WireRequest): Promise<void> {
    return new Promise((resolve) => {
      this.probe = {
        request,
        isOpenEnded: false,
        next: undefined,
        receive: ignore,
        end: () => resolve(),
      };
      this.expect(this.probe);
    });
  }

  private readAll(bytes: Buffer): void {
    const at = this.readFramed(bytes);
    if (at < bytes.length) this.readRaw(bytes, at);
  }

  /** The connection may have been met inside a reply, so the marker is looked for at every byte. */
  private readToMarker(codec: MidwayCodec, bytes: Buffer): void {
    let at = 0;
    while (at < bytes.length && codec.beginsMarker(bytes, at) === false) at++;
    this.readAll(bytes.subarray(0, at));
    if (at === bytes.length) return;
    const { carry, probe } = this;
    const rest = bytes.subarray(at);
    if (!probe || codec.isInStep) return void this.read(rest);
    if (!codec.beginsMarker(bytes, at)) {
      this.carry = Buffer.concat(carry ? [carry, rest] : [rest]);
      return;
    }
    // All that was owed before it has come.
    this.carry = undefined;
    if (carry) this.passOn(carry, 0, carry.length);
    codec.passOver(bytes, at);
    this.endAside();
    while (this.first !== probe) this.shift();
    this.readAll(rest);
  }

  private readFramed(bytes: Buffer): number {
    const { line } = this;
    let at = 0;
    while (at < bytes.length && line.codec && !this.first?.isOpenEnded) {
      const { codec } = line;
      try {
        at = this.step(codec, bytes, at);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        if (codec.isInStep) line.dropCodec(error.message);
        else at = this.passOn(bytes, at, (codec as MidwayCodec).passOver(bytes, at));
      }
    }
    return at;
  }

  /** For the rest of a reply that had begun before the connection was met. Gives `to`. */
  private passOn(bytes: Buffer, from: number, to: number): number {
    if (this.hasBegun) this.first?.receive(bytes, from, to);
    else this.writeAside(bytes, from, to);
    this.endAside();
    return to;
  }

  private readRaw(bytes: Buffer, at: number): void {
    if (this.first) {
      this.hasBegun = true;
      this.first.receive(bytes, at, bytes.length);
    } else {
      this.writeAside(bytes, at, bytes.length);
      this.endAside();
    }
  }

  private step(codec: Codec, bytes: Buffer, at: number): number {
    const { first } = this;
    const isReply = this.hasBegun || (!this.aside && codec.isReply(bytes, at, first?.request));
    if (isReply === undefined) {
      this.carry = Buffer.from(bytes.subarray(at));
      return bytes.length;
    }
    const awaited = isReply ? first : undefined;
    const end = codec.readReply(bytes, at, awaited?.request);
    const to = end === MORE ? bytes.length : end;
    if (awaited) {
      this.hasBegun = true;
      const edited = awaited.request.edit?.(bytes.subarray(at, to));
      if (edited) for (const part of edited) awaited.receive(part, 0, part.length);
      else awaited.receive(bytes, at, to);
    } else this.writeAside(bytes, at, to);
    if (end === MORE) return to;
    if (awaited) {
      this.shift();
      this.skipUnanswered();
    } else this.endAside();
    return to;
  }

  private shift(error?: Error): void {
    const awaited = this.first as Awaited;
    this.first = awaited.next;
    if (!this.first) this.last = undefined;
    if (awaited === this.probe) this.probe = undefined;
    this.hasBegun = false;
    awaited.end(error);
  }

  private writeAside(bytes: Buffer, from: number, to: number): void {
    this.aside ??= this.line.down.squeeze();
    this.line.down.write(this.aside, bytes, from, to);
  }

  private endAside(): void {
    if (this.aside) this.line.down.close(this.aside);
    this.aside = undefined;
  }
}
