import { MORE, Unreadable } from '../../links/codec.ts';

const [CR, LF, MINUS, ZERO] = [13, 10, 45, 48];
const LONGEST_LENGTH = 2 ** 40;

// What follows the byte that begins a value.
const LINE = 1;
const INTEGER = 2;
const BLOB = 3;
const LIST = 4;
const MAP = 5;
/** A map that comes before a value, and is not counted as one. */
const ATTRIBUTES = 6;

const KINDS = new Uint8Array(256);
for (const [bytes, kind] of Object.entries({
  '+-_,#(': LINE,
  ':': INTEGER,
  '$!=': BLOB,
  '*~>': LIST,
  '%': MAP,
  '|': ATTRIBUTES,
}))
  for (const byte of bytes) KINDS[byte.charCodeAt(0)] = kind;

const unreadable = () => new Unreadable('some bytes are not RESP');

/** Finds the end of one value of RESP2 or RESP3, however it is split, and keeps none of it. */
export class RespScanner {
  /** The last integer that it has read. */
  integer = 0;
  /** How many values are yet to be read. Nesting needs no stack, since only the end matters. */
  private open = 0;
  /** How many bytes of a blob are left, with its CRLF. */
  private left = 0;
  /** The kind of the line that is being read. */
  private kind = 0;
  private number = 0;
  private isNegative = false;

  read(bytes: Buffer, from: number, limit: number): number {
    let at = from;
    this.open ||= 1;
    while (at < limit) {
      if (this.left === 0) at = this.readLine(bytes, at, limit);
      if (this.left > 0) at = this.readBlob(bytes, at, limit);
      if (this.open === 0) return at;
    }
    return MORE;
  }

  /** Forgets a value that it has begun. */
  reset(): void {
    this.open = this.left = this.kind = 0;
  }

  private readBlob(bytes: Buffer, at: number, limit: number): number {
    const end = Math.min(limit, at + this.left);
    this.left -= end - at;
    if (this.left > 0) return end;
    if (bytes[end - 1] !== LF) throw unreadable();
    this.open--;
    return end;
  }

  private readLine(bytes: Buffer, from: number, limit: number): number {
    let at = from;
    let { kind, number, isNegative } = this;
    if (kind === 0) {
      kind = KINDS[bytes[at++] as number] as number;
      number = 0;
      isNegative = false;
      if (kind === 0) throw unreadable();
    }
    for (; at < limit; at++) {
      const byte = bytes[at] as number;
      if (byte === LF) {
        this.endLine(kind, number, isNegative);
        return at + 1;
      }
      if (kind === LINE || byte === CR) continue;
      if (byte >= ZERO && byte < ZERO + 10) number = number * 10 + byte - ZERO;
      else if (byte === MINUS) isNegative = true;
      else if (kind !== INTEGER) throw unreadable();
    }
    this.kind = kind;
    this.number = number;
    this.isNegative = isNegative;
    return at;
  }

  private endLine(kind: number, number: number, isNegative: boolean): void {
    this.kind = 0;
    if (kind === INTEGER) this.integer = number;
    if (kind <= INTEGER || isNegative) this.open--;
    else if (number > LONGEST_LENGTH) throw unreadable();
    else if (kind === BLOB) this.left = number + 2;
    else this.open += (kind === LIST ? number : 2 * number) - (kind === ATTRIBUTES ? 0 : 1);
  }
}

/** A word longer than this is no command and no kind of message. */
const LONGEST_NAME = 40;

/**
 * The first word of the list that begins at `at`, in capitals. It is empty if the list begins with
 * something else, and there is none while it has yet to come.
 */
export function firstWord(bytes: Buffer, at: number): string | undefined {
  let start = at + 1;
  while (start < bytes.length && start < at + 14 && bytes[start - 1] !== LF) start++;
  if (bytes[at + 1] === MINUS || bytes[at + 1] === ZERO) return '';
  if (start >= bytes.length) return undefined;
  if (bytes[start++] !== 36) return '';
  let size = 0;
  for (let digits = 0; start < bytes.length && bytes[start] !== CR; start++) {
    const digit = (bytes[start] as number) - ZERO;
    size = size * 10 + digit;
    if (digit < 0 || digit > 9 || size > LONGEST_NAME || ++digits > 2) return '';
  }
  if (start + 2 + size > bytes.length) return undefined;
  return bytes.toString('latin1', start + 2, start + 2 + size).toUpperCase();
}

/** How many words a command has. */
export const lengthOf = (head: Buffer): number =>
  Number.parseInt(head.toString('latin1', 1, 12), 10);

/** A longer key is matched by its start. */
const LONGEST_WORD = 1024;

/** Up to `n` arguments of a command that a scanner has found sound, as far as `head` has them. */
export function argumentsOf(head: Buffer, n: number): string[] {
  const words: string[] = [];
  let at = 1;
  while (at < head.length && head[at - 1] !== LF) at++;
  for (let i = 0; i <= n && head[at] === 36; i++) {
    let size = 0;
    for (at++; at < head.length && head[at] !== CR; at++)
      size = size * 10 + (head[at] as number) - ZERO;
    at += 2;
    if (at > head.length || size < 0) break;
    if (i > 0) words.push(head.toString('utf8', at, at + Math.min(size, LONGEST_WORD)));
    at += size + 2;
  }
  return words;
}

export function encodeCommand(...words: string[]): Buffer {
  const blobs = words.map((word) => `$${Buffer.byteLength(word)}\r\n${word}\r\n`);
  return Buffer.from(`*${words.length}\r\n${blobs.join('')}`);
}
