import type { Calls } from './calls.ts';
import { type Codec, MORE, PEEK, rawRequest, Unreadable, type WireRequest } from './codec.ts';
import { Flow } from './flow.ts';
import type { Parcel } from './lane.ts';
import type { Line } from './line.ts';
import { mayBegin, recognise } from './recognise.ts';

// Taken at import, since a test may fake them.
const { setTimeout, clearTimeout } = globalThis;

/** A request is judged once this much of it has come, and the rest flows. */
const MAX_HEAD = 2 ** 16;
/** Milliseconds for which first bytes that may be a known protocol's wait for more. */
const PATIENCE = 50;

const sizeOf = (parts: Buffer[]) => parts.reduce((sum, { length }) => sum + length, 0);
const headOf = (parts: Buffer[]) => Buffer.concat(parts, Math.min(sizeOf(parts), MAX_HEAD));

/** Cuts what the client sends into requests, and has the line start a call for each. */
export class Requests {
  private readonly calls: Calls;
  private readonly isMidway: boolean;
  private readonly line: Line;
  private isNew: boolean;
  /** The start of a request, too short to tell anything by. */
  private carry: Buffer | undefined;
  private waiting: NodeJS.Timeout | undefined;
  private request: WireRequest | undefined;
  /** Its bytes so far, while it has yet to be judged. */
  private head: Buffer[] | undefined;
  private headSize = 0;
  /** Where the rest of it goes. With none, straight on. */
  private rest: Parcel | Flow | undefined;

  constructor(line: Line, calls: Calls, isMidway: boolean) {
    this.line = line;
    this.isNew = !line.codec;
    this.calls = calls;
    this.isMidway = isMidway;
  }

  /**
   * Whether the connection speaks a known protocol, or may yet turn out to, given a write that it has not read.
   * If not, no later write is looked at.
   */
  mayBeKnown(firstByte: () => number | undefined, parts: () => Buffer[]): boolean {
    const byte = this.isNew ? firstByte() : undefined;
    if (byte === undefined) return false;
    this.isNew = mayBegin(byte, this.isMidway) && Boolean(this.recognise(headOf(parts())));
    return this.isNew;
  }

  get isHolding(): boolean {
    return Boolean(this.carry ?? this.head);
  }

  /** `parts` are one write. */
  read(parts: Buffer[]): void {
    const { carry, line } = this;
    if (this.isNew) {
      this.carry = undefined;
      return void this.readFirst(carry ? [carry, ...parts] : parts);
    }
    if (!line.codec) return void this.readRaw(parts);
    for (const bytes of parts) {
      const begun = this.carry;
      this.carry = undefined;
      if (!begun) this.readFramed(bytes);
      else {
        this.readFramed(Buffer.concat([begun, bytes.subarray(0, PEEK)]));
        if (bytes.length > PEEK) this.read([bytes.subarray(PEEK)]);
      }
    }
  }

  /** Lets what it holds go as it is, and ends the request that it was reading. */
  letGo(): void {
    const held = [...(this.head ?? []), ...(this.carry ? [this.carry] : [])];
    clearTimeout(this.waiting);
    this.endRequest();
    this.head = this.carry = undefined;
    this.isNew = false;
    if (held.length > 0) this.calls.passRaw(held);
  }

  private readFirst(parts: Buffer[]): void {
    const { line } = this;
    const start = headOf(parts);
    if (start.length === 0) return;
    clearTimeout(this.waiting);
    const found = this.recognise(start);
    if (typeof found === 'string') {
      this.carry = start;
      this.waiting = setTimeout(() => this.stopWaiting(), PATIENCE);
      return;
    }
    this.isNew = false;
    line.codec = found;
    this.read(parts);
  }

  /** Bytes that are too few to tell by wait for more only under a rule for what they may be. */
  private recognise(start: Buffer): ReturnType<typeof recognise> {
    const { line } = this;
    const found = recognise(start, this.isMidway, (message) => line.warnOfCodec(message));
    return typeof found === 'string' && !line.isNamed(found) ? undefined : found;
  }

  private stopWaiting(): void {
    const held = this.carry as Buffer;
    this.carry = undefined;
    this.isNew = false;
    this.read([held]);
    this.line.flushSoon();
  }

  private readRaw(parts: Buffer[]): void {
    const { line } = this;
    const [first] = parts;
    if (!first || parts.every(({ length }) => length === 0)) return;
    if (!(line.isNamed('tcp') || line.isWatched) || line.site.isHttpCall?.(first))
      return void this.calls.passRaw(parts);
    const isWhole = sizeOf(parts) <= MAX_HEAD;
    this.rest = this.calls.judge(rawRequest('SEND'), isWhole ? Buffer.concat(parts) : undefined);
    if (!isWhole || !(this.rest instanceof Flow))
      for (const bytes of parts) this.forward(bytes, 0, bytes.length);
    this.endRequest();
  }

  private readFramed(bytes: Buffer): void {
    const { line } = this;
    let at = 0;
    try {
      while (at < bytes.length && line.codec) at = this.step(line.codec, bytes, at);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      line.dropCodec(error.message);
    }
    if (at < bytes.length) this.readRaw([bytes.subarray(at)]);
  }

  /** Reads a request, or a part of one, and gives the offset after it. */
  private step(codec: Codec, bytes: Buffer, at: number): number {
    const request = this.request ?? this.beginRequest(codec, bytes, at);
    if (!request) return bytes.length;
    const { head } = this;
    const limit = head ? Math.min(bytes.length, at + MAX_HEAD - this.headSize) : bytes.length;
    const end = codec.readRequest(request, bytes, at, limit);
    const isWhole = end !== MORE;
    const to = isWhole ? end : limit;
    if (head && !isWhole && this.headSize + to - at < MAX_HEAD) {
      head.push(Buffer.from(bytes.subarray(at, to)));
      this.headSize += to - at;
      return to;
    }
    if (head) this.judge(codec, request, head, bytes, at, to, isWhole);
    else this.forward(bytes, at, to);
    if (isWhole) this.endRequest();
    return to;
  }

  private beginRequest(codec: Codec, bytes: Buffer, at: number): WireRequest | undefined {
    const { line } = this;
    const request = codec.beginRequest(bytes, at);
    this.request = request;
    if (!request) this.carry = Buffer.from(bytes.subarray(at));
    else if (line.isAsked(codec.protocol)) {
      this.head = [];
      this.headSize = 0;
    } else this.rest = this.calls.pass(request);
    return request;
  }

  private judge(
    codec: Codec,
    request: WireRequest,
    earlier: Buffer[],
    bytes: Buffer,
    at: number,
    to: number,
    isWhole: boolean,
  ): void {
    const latest = to - at === bytes.length ? bytes : bytes.subarray(at, to);
    const head = earlier.length > 0 ? Buffer.concat([...earlier, latest]) : latest;
    this.head = undefined;
    codec.describe(request, head, isWhole);
    this.rest = this.calls.judge(request, isWhole ? head : undefined);
    if (isWhole && this.rest instanceof Flow) return;
    for (const part of earlier) this.forward(part, 0, part.length);
    this.forward(bytes, at, to);
  }

  private forward(bytes: Buffer, from: number, to: number): void {
    const { rest, line } = this;
    if (!rest) line.up.pass(bytes, from, to);
    else if (rest instanceof Flow) rest.push(bytes.subarray(from, to));
    else line.up.write(rest, bytes, from, to);
  }

  private endRequest(): void {
    const { rest } = this;
    this.request = this.rest = undefined;
    if (rest instanceof Flow) rest.end();
    else if (rest) this.line.up.close(rest);
  }
}
