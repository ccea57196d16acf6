import { MORE, Unreadable } from '../link/codec.ts';

// In place of a version, in the first message of a connection.
export const CANCEL_REQUEST = 80_877_102;
export const SSL_REQUEST = 80_877_103;
export const GSS_REQUEST = 80_877_104;

/** The type and the length. */
export const HEADER = 5;
/** As much of a message as is ever looked at. */
const KEPT = 2 ** 14;
const LONGEST = 2 ** 30 + 4;

const int32 = (value: number) => Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);

/** A part that is text gets its NUL. */
export function message(type: string, ...parts: (string | Buffer)[]): Buffer {
  const body = Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(`${part}\0`) : part)),
  );
  return Buffer.concat([Buffer.from(type), int32(body.length + 4), body]);
}

/** The whole messages in `bytes`. */
export function* messagesIn(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at + HEADER <= bytes.length; ) {
    const end = at + 1 + bytes.readUInt32BE(at + 1);
    yield bytes.subarray(at, end);
    at = end;
  }
}

/** The first `n` texts of a body. One that is cut short counts as far as it goes. */
export function textsOf(body: Buffer, n: number): string[] {
  const texts: string[] = [];
  for (let at = 0; texts.length < n; ) {
    const nul = body.indexOf(0, at);
    const end = nul < 0 ? body.length : nul;
    texts.push(end > at ? body.toString('utf8', at, end) : '');
    at = end + 1;
  }
  return texts;
}

/** The SQLSTATE in the body of an error. */
export const sqlstateOf = (body: Buffer): string | undefined =>
  /(?:^|\0)C([\dA-Z]{5})\0/.exec(body.toString('latin1', 0, 200))?.[1];

/** A table with a 1 for each of these types. */
export function typeTable(types: string): Uint8Array {
  const table = new Uint8Array(256);
  for (const type of types) table[type.charCodeAt(0)] = 1;
  return table;
}

/** Finds the ends of one direction's messages, however they are split, and keeps the start of some. */
export class MessageScanner {
  /** Of the message that is being read, or that has just ended. */
  type = 0;
  private readonly known: Uint8Array;
  private readonly wanted: Uint8Array;
  private readonly onBody: (type: number, body: Buffer) => void;
  private headerRead = 0;
  private left = 0;
  private kept: Buffer[] | undefined;
  private keptSize = 0;

  /** `onBody` gets the start of each message whose type is `wanted`. */
  constructor(known: Uint8Array, wanted: Uint8Array, onBody: (type: number, body: Buffer) => void) {
    this.known = known;
    this.wanted = wanted;
    this.onBody = onBody;
  }

  get isBetween(): boolean {
    return this.headerRead === 0;
  }

  /** The next message has no type, as the first of a connection has none. */
  expectUntyped(): void {
    this.type = this.left = 0;
    this.headerRead = 1;
  }

  /** Reads on, and gives the offset at which the message ends. */
  read(bytes: Buffer, from: number, limit: number): number {
    let at = from;
    for (; this.headerRead < HEADER; at++) {
      if (at === limit) return MORE;
      this.readHeader(bytes[at] as number);
    }
    const end = Math.min(limit, at + this.left);
    this.left -= end - at;
    if (this.kept) this.keep(bytes.subarray(at, Math.min(end, at + KEPT - this.keptSize)));
    if (this.left > 0) return MORE;
    this.headerRead = 0;
    return end;
  }

  private readHeader(byte: number): void {
    if (this.headerRead++ === 0) {
      this.type = byte;
      this.left = 0;
      if (this.known[byte]) return;
      throw new Unreadable('some bytes are not the protocol of Postgres, or are encrypted');
    }
    this.left = this.left * 256 + byte;
    if (this.headerRead < HEADER) return;
    if (this.left < 4 || this.left > LONGEST)
      throw new Unreadable('a message has a length that none can have');
    this.left -= 4;
    this.kept = this.wanted[this.type] ? [] : undefined;
    this.keptSize = 0;
  }

  private keep(part: Buffer): void {
    const kept = this.kept as Buffer[];
    this.keptSize += part.length;
    if (this.left > 0 && this.keptSize < KEPT) return void kept.push(Buffer.from(part));
    this.kept = undefined;
    this.onBody(this.type, kept.length > 0 ? Buffer.concat([...kept, part]) : part);
  }
}
