import { MORE } from '../link/codec.ts';
import { textOf } from '../text.ts';
import { capitals, LONGEST_NAME } from './resp.ts';
import { SPECIAL, traitsOf } from './traits.ts';

const [CR, LF, DOLLAR, STAR, ZERO] = [13, 10, 36, 42, 48];

/** A name's length and first letter, in any case. They tell most commands from the special ones. */
const hint = (size: number, first: number) => ((size & 15) << 5) | (first & 31);

const MAY_BE_SPECIAL = new Uint8Array(512);
for (const name of SPECIAL) MAY_BE_SPECIAL[hint(name.length, name.charCodeAt(0))] = 1;

/** Reads a command that is all there, is a list of blobs, and is no special one. Most are such. */
export class PlainCommand {
  private nameAt = 0;
  private nameSize = 0;
  private argumentAt = 0;
  private argumentSize = MORE;

  /** Where the command at `from` ends, or `MORE` unless it is a plain one. */
  read(bytes: Buffer, from: number): number {
    const { length } = bytes;
    let at = from;
    this.argumentSize = MORE;
    // The first line has the number of words, and each later one the size of a word.
    for (let line = 0, words = 0; line <= words; line++) {
      if (at >= length || bytes[at++] !== (line === 0 ? STAR : DOLLAR)) return MORE;
      let number = 0;
      for (; at < length; at++) {
        const code = bytes[at] as number;
        if (code === CR) break;
        number = number * 10 + code - ZERO;
        if (code < ZERO || code > ZERO + 9 || number > length) return MORE;
      }
      const start = at + 2;
      at = line === 0 ? start : start + number + 2;
      if (line === 0) words = number;
      if (at > length || bytes[at - 1] !== LF || words === 0) return MORE;
      if (line === 1 && !this.takeName(bytes, start, number)) return MORE;
      if (line === 2) {
        this.argumentAt = start;
        this.argumentSize = number;
      }
    }
    return at;
  }

  /** Of the command that it has just read in `bytes`. */
  name(bytes: Buffer): string {
    return capitals(bytes, this.nameAt, this.nameSize);
  }

  firstArgument(bytes: Buffer): string | undefined {
    const { argumentAt: at, argumentSize: size } = this;
    return size === MORE ? undefined : textOf(bytes, at, at + size);
  }

  /** Says whether it is a plain command's. */
  private takeName(bytes: Buffer, at: number, size: number): boolean {
    this.nameAt = at;
    this.nameSize = size;
    if (size === 0 || size > LONGEST_NAME) return false;
    return (
      !MAY_BE_SPECIAL[hint(size, bytes[at] as number)] || !traitsOf(this.name(bytes)).isSpecial
    );
  }
}

/**
 * Where the command at `from` ends in ASCII text, or `MORE` unless it is a plain one. Each character of a joined
 * string is slow to get, so it passes over `$` and LF. Where those are wrong, Redis does the same or hangs up.
 */
export function endOfPlainText(text: string, from: number): number {
  const { length } = text;
  if (text.charCodeAt(from) !== STAR) return MORE;
  let at = from;
  for (let line = 0, words = 0; line <= words; line++) {
    let number = 0;
    while (++at < length) {
      const code = text.charCodeAt(at);
      if (code === CR) break;
      if (code < ZERO || code > ZERO + 9) return MORE;
      number = number * 10 + code - ZERO;
    }
    const start = at + 2;
    at = line === 0 ? start : start + number + 2;
    if (line === 0) words = number;
    if (at > length || words === 0 || (line === 1 && isSpecial(text, start, number))) return MORE;
  }
  return at;
}

const isSpecial = (text: string, at: number, size: number) =>
  MAY_BE_SPECIAL[hint(size, text.charCodeAt(at))] === 1 &&
  SPECIAL.includes(text.slice(at, at + size).toUpperCase());
