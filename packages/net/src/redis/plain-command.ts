import { MORE } from '../link/codec.ts';
import { textOf } from '../text.ts';
import { capitals, LONGEST_NAME } from './resp.ts';
import { SPECIAL, traitsOf } from './traits.ts';

const [CR, LF, DOLLAR, STAR, ZERO] = [13, 10, 36, 42, 48];

/** A name's length and first letter, in any case. They tell most commands from the special ones. */
const hint = (size: number, first: number) => ((size & 15) << 5) | (first & 31);

const MAY_BE_SPECIAL = new Uint8Array(512);
for (const name of SPECIAL) MAY_BE_SPECIAL[hint(name.length, name.charCodeAt(0))] = 1;

const codeAt = (data: Buffer | string, at: number) =>
  typeof data === 'string' ? data.charCodeAt(at) : (data[at] as number);

/** Reads a command that is all there, is a list of blobs, and is no special one. Most are such. */
export class PlainCommand {
  private nameAt = 0;
  private nameSize = 0;
  private argumentAt = 0;
  private argumentSize = MORE;

  /** Where the command at `from` ends, or `MORE` unless it is a plain one. Text must be ASCII. */
  read(data: Buffer | string, from: number): number {
    const { length } = data;
    let at = from;
    this.argumentSize = MORE;
    // The first line has the number of words, and each later one the size of a word.
    for (let line = 0, words = 0; line <= words; line++) {
      if (at >= length || codeAt(data, at++) !== (line === 0 ? STAR : DOLLAR)) return MORE;
      let number = 0;
      for (; at < length; at++) {
        const code = codeAt(data, at);
        if (code === CR) break;
        number = number * 10 + code - ZERO;
        if (code < ZERO || code > ZERO + 9 || number > length) return MORE;
      }
      const start = at + 2;
      at = line === 0 ? start : start + number + 2;
      if (line === 0) words = number;
      if (at > length || codeAt(data, at - 1) !== LF || words === 0) return MORE;
      if (line === 1 && !this.takeName(data, start, number)) return MORE;
      if (line === 2) {
        this.argumentAt = start;
        this.argumentSize = number;
      }
    }
    return at;
  }

  /** Of the command that it has just read in `data`. */
  name(data: Buffer | string): string {
    const { nameAt: at, nameSize: size } = this;
    return typeof data === 'string'
      ? data.slice(at, at + size).toUpperCase()
      : capitals(data, at, size);
  }

  firstArgument(bytes: Buffer): string | undefined {
    const { argumentAt: at, argumentSize: size } = this;
    return size === MORE ? undefined : textOf(bytes, at, at + size);
  }

  /** Says whether it is a plain command's. */
  private takeName(data: Buffer | string, at: number, size: number): boolean {
    this.nameAt = at;
    this.nameSize = size;
    if (size === 0 || size > LONGEST_NAME) return false;
    return !MAY_BE_SPECIAL[hint(size, codeAt(data, at))] || !traitsOf(this.name(data)).isSpecial;
  }
}
