import type { Part } from '@mishap/node/internal';
import { type Skimmed, Unreadable } from './link/codec.ts';
import type { Link } from './link/link.ts';

/** The most bytes that one unit of a string takes in UTF-8. */
const WIDEST = 3;
/** Up to this size, as of an OK or a count, a loop costs less than a call of `set`. */
const TINY = 16;

/** The bytes of one direction. They are copies, since the app may change what it has written or read. */
class Tape {
  size = 0;
  /** How many of the bytes that the link will hand to the far end have got there already. */
  ahead = 0;
  readonly bytes: Buffer;

  constructor(capacity: number) {
    this.bytes = Buffer.allocUnsafeSlow(capacity);
  }

  add(chunk: Buffer): void {
    const { bytes, size } = this;
    if (chunk.length > TINY) bytes.set(chunk, size);
    else for (let i = 0; i < chunk.length; i++) bytes[size + i] = chunk[i] as number;
    this.size += chunk.length;
  }

  slice(from = 0, to: number = this.size): Buffer {
    return this.bytes.subarray(from, to);
  }

  drop(size: number): void {
    this.bytes.copyWithin(0, size, this.size);
    this.size -= size;
  }

  /** Without the bytes that the far end has had. */
  unsent(parts: Buffer[]): Buffer[] {
    if (this.ahead === 0) return parts;
    const rest: Buffer[] = [];
    for (const part of parts) {
      const had = Math.min(part.length, this.ahead);
      this.ahead -= had;
      if (had < part.length) rest.push(part.subarray(had));
    }
    return rest;
  }
}

/**
 * What has passed on a connection that no rule names, and that its link has yet to read. A later rule
 * needs to know which replies are owed. Calls that are over and have left nothing behind are only
 * skimmed, many at once, which costs a fraction of reading each between two system calls.
 */
export class Backlog {
  /** While the link reads. These calls are over, so no rule is to see them. */
  isReading = false;
  readonly sent: Tape;
  readonly got: Tape;
  private readonly link: Link;
  /** For each direction. */
  private readonly capacity: number;
  /** Calls that are under way may keep this much when room is made. */
  private readonly kept: number;
  /** Beyond this size, room is made. */
  private readonly full: number;
  /** Follows `sent`. Text cannot change, so it waits to be copied all at once. */
  private text = '';
  /**
   * Pairs of sizes of `sent` and `got`, from when the client wrote. Only COPY in Postgres depends on
   * that order, and is never written as text.
   */
  private turns: number[] = [];

  constructor(link: Link, capacity: number = 2 ** 14) {
    this.link = link;
    this.capacity = capacity;
    this.kept = capacity >> 2;
    this.full = capacity - this.kept;
    this.sent = new Tape(capacity);
    this.got = new Tape(capacity);
  }

  write(many: boolean, data: Part[] | Part['chunk'], encoding: string): void {
    if (!many) this.add(data as Part['chunk'], encoding);
    else for (const part of data as Part[]) this.add(part.chunk, part.encoding);
    // Sooner than need be: while the server works, skimming keeps nobody waiting.
    if (this.sentSize > this.full || this.got.size > this.full) this.makeRoom();
  }

  fromServer(bytes: Buffer): void {
    if (this.fits(this.got, bytes)) this.got.add(bytes);
    else this.feed(this.got, bytes);
  }

  /** Brings the link up to date. */
  read(): void {
    this.skim();
    this.feedAll();
  }

  /** At most. */
  private get sentSize(): number {
    return this.sent.size + WIDEST * this.text.length;
  }

  private add(chunk: Part['chunk'], encoding: string): void {
    if (typeof chunk !== 'string') this.addSent(chunk);
    else if (encoding === 'utf8' && this.sentSize + WIDEST * chunk.length <= this.capacity)
      this.text += chunk;
    else this.addSent(Buffer.from(chunk, encoding as BufferEncoding));
  }

  private addSent(bytes: Buffer): void {
    const { sent, got } = this;
    this.copyText();
    if (!this.fits(sent, bytes)) return void this.feed(sent, bytes);
    if (got.size > (this.turns.at(-1) ?? 0)) this.turns.push(sent.size, got.size);
    sent.add(bytes);
  }

  /** Makes room for the bytes. If they are too many for that, the link is brought up to date for them. */
  private fits(tape: Tape, { length }: Buffer): boolean {
    if (tape.size + length <= this.capacity) return true;
    if (length > this.full) this.read();
    else this.makeRoom();
    return length <= this.full;
  }

  private copyText(): void {
    if (this.text === '') return;
    this.sent.size += this.sent.bytes.write(this.text, this.sent.size);
    this.text = '';
  }

  private makeRoom(): void {
    this.skim();
    if (this.sent.size > this.kept || this.got.size > this.kept) this.feedAll();
  }

  private skim(): void {
    const { link, sent, got, turns } = this;
    this.copyText();
    if (!link.requests.isBetween) return;
    const to: Skimmed = { sent: 0, got: this.feedOwed() };
    try {
      if (link.replies.isBetween) link.codec?.skim(sent.slice(), got.slice(), to);
    } catch (error) {
      // The link will come to it.
      if (!(error instanceof Unreadable)) throw error;
    }
    sent.drop(to.sent);
    got.drop(to.got);
    this.turns = [];
    for (let i = 0; i < turns.length; i += 2) {
      const sentSize = (turns[i] as number) - to.sent;
      const gotSize = (turns[i + 1] as number) - to.got;
      if (gotSize > 0) this.turns.push(Math.max(0, sentSize), gotSize);
    }
  }

  /** Gives the link the replies to the requests that it has read, and says how many bytes those are. */
  private feedOwed(): number {
    const { link, got } = this;
    this.isReading = true;
    const size = link.replies.readOwed(got.slice());
    got.ahead += size;
    link.down.flush();
    this.isReading = false;
    return size;
  }

  private feedAll(): void {
    const { sent, got } = this;
    const turns = [0, 0, ...this.turns.splice(0), sent.size, got.size];
    for (let i = 2; i < turns.length; i++) {
      const tape = i % 2 === 0 ? sent : got;
      const bytes = tape.slice(turns[i - 2], turns[i]);
      if (bytes.length > 0) this.feed(tape, bytes);
    }
    sent.size = got.size = 0;
  }

  private feed(tape: Tape, bytes: Buffer): void {
    tape.ahead += bytes.length;
    this.isReading = true;
    if (tape === this.sent) this.link.fromClient([bytes]);
    else this.link.fromServer(bytes);
    this.isReading = false;
  }
}
