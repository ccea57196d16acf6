import { MORE, Unreadable } from '../../links/codec.ts';

// In place of a version, in the first message of a connection.
export const CANCEL_REQUEST = 80_877_102;
export const SSL_REQUEST = 80_877_103;
export const GSS_REQUEST = 80_877_104;

const code = (type: string) => type.charCodeAt(0);

// From the client.
export const QUERY: number = code('Q');
export const PARSE: number = code('P');
export const BIND: number = code('B');
export const EXECUTE: number = code('E');
export const CLOSE: number = code('C');
export const SYNC: number = code('S');
export const FLUSH: number = code('H');
export const FUNCTION: number = code('F');

// From the server.
export const READY: number = code('Z');
export const ERROR: number = code('E');
export const NOTIFICATION: number = code('A');
export const COPY_IN: number = code('G');
export const COPY_BOTH: number = code('W');

/** The type and the length. */
export const HEADER = 5;
/** As much of a message as is ever looked at. */
export const KEPT: number = 2 ** 14;
const LONGEST = 2 ** 30 + 4;

const int32 = (value: number) => Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);

/** A part that is text gets its NUL. */
export function message(type: string, ...parts: (string | Uint8Array)[]): Buffer {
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

/** Where the text that begins at `from` ends. One that is cut short counts as far as it goes. */
export function endOfText(bytes: Buffer, from: number, to: number): number {
  if (from >= to || bytes[from] === 0) return from;
  const nul = bytes.indexOf(0, from);
  return nul < 0 || nul > to ? to : nul;
}

/** Where the message at `at` ends, or `MORE` unless all of it is there and its type is among `types`. */
export function endOfMessage(bytes: Buffer, at: number, types: Uint8Array): number {
  if (at + HEADER > bytes.length || !types[bytes[at] as number]) return MORE;
  const end = at + 1 + bytes.readUInt32BE(at + 1);
  return end < at + HEADER || end > bytes.length ? MORE : end;
}

/** The SQLSTATE in the body of an error. */
export const sqlstateOf = (body: Buffer): string | undefined =>
  /(?:^|\0)C([\dA-Z]{5})\0/.exec(body.toString('latin1', 0, 200))?.[1];

/** A table with a 1 for each of these types. */
export function typeTable(types: string): Uint8Array {
  const table = new Uint8Array(256);
  for (const type of types) table[code(type)] = 1;
  return table;
}

type OnBody = (type: number, bytes: Buffer, from: number, to: number) => void;

/** Finds the ends of one direction's messages, however they are split, and keeps the start of some. */
export class MessageScanner {
  /** Of the message that is being read, or that has just ended. */
  type = 0;
  private readonly known: Uint8Array;
  private readonly wanted: Uint8Array;
  private readonly onBody: OnBody;
  private headerRead = 0;
  private left = 0;
  private kept: Buffer[] | undefined;
  private keptSize = 0;

  /** `onBody` gets the start of each message whose type is `wanted`. */
  constructor(known: Uint8Array, wanted: Uint8Array, onBody: OnBody) {
    this.known = known;
    this.wanted = wanted;
    this.onBody = onBody;
  }

  get isBetween(): boolean {
    return this.headerRead === 0;
  }

  /** Forgets a message that it has begun. */
  reset(): void {
    this.headerRead = 0;
  }

  /** The next message has no type, as the first of a connection has none. */
  expectUntyped(): void {
    this.type = this.left = 0;
    this.headerRead = 1;
  }

  /** Reads on, and gives the offset at which the message ends. */
  read(bytes: Buffer, from: number, limit: number): number {
    const end = this.isBetween ? endOfMessage(bytes, from, this.known) : MORE;
    if (end === MORE || end > limit) return this.readPart(bytes, from, limit);
    this.type = bytes[from] as number;
    if (this.wanted[this.type])
      this.onBody(this.type, bytes, from + HEADER, Math.min(end, from + HEADER + KEPT));
    return end;
  }

  private readPart(bytes: Buffer, from: number, limit: number): number {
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
    this.onBody(this.type, Buffer.concat([...kept, part]), 0, this.keptSize);
  }
}
