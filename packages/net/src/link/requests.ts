import type { Calls } from './calls.ts';
import { type Codec, MORE, PEEK, type Request, rawRequest, Unreadable } from './codec.ts';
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

/** Cuts what the client sends into requests, and has the line start a call for each. */
export class Requests {
  private readonly calls: Calls;
  private readonly isMidway: boolean;
  private readonly line: Line;
  private isNew: boolean;
  /** Of the write that is being read. The parts of one leave together. */
  private isOnePart = false;
  /** The start of a request, too short to tell anything by. */
  private carry: Buffer | undefined;
  /** Whether that has left already, so that it is too late to judge the request. */
  private isSpared = false;
  private waiting: NodeJS.Timeout | undefined;
  private request: Request | undefined;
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

  /** The known protocol that a write may be the first of. If there is none, no later write is one. */
  mayBegin(firstByte: () => number | undefined): Codec['protocol'] | undefined {
    const byte = this.isNew ? firstByte() : undefined;
    if (byte === undefined) return undefined;
    const protocol = mayBegin(byte, this.isMidway);
    this.isNew = Boolean(protocol);
    return protocol;
  }

  get isHolding(): boolean {
    return Boolean(this.carry ?? this.head);
  }

  /** Whether the next byte begins a request of a known protocol. */
  get isBetween(): boolean {
    return Boolean(this.line.codec) && !this.carry && !this.request;
  }

  /** `parts` are one write. */
  read(parts: Buffer[]): void {
    const { carry, line } = this;
    if (this.isNew) {
      this.carry = undefined;
      return void this.readFirst(carry ? [carry, ...parts] : parts);
    }
    if (!line.codec) return void this.readRaw(parts);
    this.isOnePart = parts.length === 1;
    for (const bytes of parts) {
      const plain = this.isOnePart && this.isBetween && line.codec?.readPlain?.(bytes);
      const begun = this.carry;
      this.carry = undefined;
      if (plain) this.judgeAlone(plain, bytes);
      else if (!begun) this.readFramed(bytes);
      else {
        this.readFramed(Buffer.concat([begun, bytes.subarray(0, PEEK)]));
        if (bytes.length > PEEK) this.read([bytes.subarray(PEEK)]);
      }
    }
  }

  /** The bytes that it has read so far have all gone past it. */
  spareBegun(): void {
    this.isSpared = Boolean(this.carry);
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
    const size = parts.reduce((sum, { length }) => sum + length, 0);
    if (size === 0) return;
    clearTimeout(this.waiting);
    const start = Buffer.concat(parts, Math.min(size, MAX_HEAD));
    const found = recognise(start, this.isMidway, (message) => line.warnOfCodec(message));
    if (typeof found === 'string' && line.isNamed(found)) {
      this.carry = start;
      this.waiting = setTimeout(() => this.stopWaiting(), PATIENCE);
      return;
    }
    this.isNew = false;
    if (typeof found === 'object') line.codec = found;
    this.read(parts);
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
    const size = parts.reduce((sum, { length }) => sum + length, 0);
    const isWhole = size <= MAX_HEAD;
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

  private beginRequest(codec: Codec, bytes: Buffer, at: number): Request | undefined {
    const { line } = this;
    const request = codec.beginRequest(bytes, at);
    this.request = request;
    if (!request) this.carry = Buffer.from(bytes.subarray(at));
    else if (!this.isSpared && line.isAsked(codec.protocol)) {
      this.head = [];
      this.headSize = 0;
    } else this.rest = this.calls.pass(request);
    return request;
  }

  private judge(
    codec: Codec,
    request: Request,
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
    if (isWhole && head === bytes && this.isOnePart) return void this.judgeAlone(request, bytes);
    this.rest = this.calls.judge(request, isWhole ? head : undefined);
    if (isWhole && this.rest instanceof Flow) return;
    for (const part of earlier) this.forward(part, 0, part.length);
    this.forward(bytes, at, to);
  }

  /** For a request in a write of its own. If it can, it leaves first, and is booked while the server works. */
  private judgeAlone(request: Request, bytes: Buffer): void {
    const { calls } = this;
    const { up } = this.line;
    const outcome = calls.offer(request, bytes);
    if (outcome instanceof Flow) outcome.end();
    else if (up.isEmpty) {
      up.pass(bytes);
      up.flush();
      calls.pass(request, outcome);
    } else {
      const place = calls.pass(request, outcome) as Parcel;
      up.write(place, bytes);
      up.close(place);
    }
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
    this.isSpared = false;
    if (rest instanceof Flow) rest.end();
    else if (rest) this.line.up.close(rest);
  }
}
