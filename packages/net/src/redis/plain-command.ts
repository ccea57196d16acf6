import { MORE } from '../link/codec.ts';
import { firstWord } from './resp.ts';
import { SPECIAL, traitsOf } from './traits.ts';

const [CR, LF, DOLLAR, STAR, ZERO] = [13, 10, 36, 42, 48];

/** A name's length and first letter, in any case. They tell most commands from the special ones. */
const hint = (size: number, first: number) => ((size & 15) << 5) | (first & 31);

const MAY_BE_SPECIAL = new Uint8Array(512);
for (const name of SPECIAL) MAY_BE_SPECIAL[hint(name.length, name.charCodeAt(0))] = 1;

/** Where the command at `from` ends, or `MORE` unless it is a whole list of blobs, and no special one. */
export function endOfPlainCommand(bytes: Buffer, from: number): number {
  const { length } = bytes;
  let at = from;
  // The first line has the number of words, and each later one the size of a word.
  for (let line = 0, words = 0; line <= words; line++) {
    if (at >= length || bytes[at++] !== (line === 0 ? STAR : DOLLAR)) return MORE;
    let number = 0;
    for (; at < length && bytes[at] !== CR; at++) {
      const digit = (bytes[at] as number) - ZERO;
      number = number * 10 + digit;
      if (digit < 0 || digit > 9 || number > length) return MORE;
    }
    at += 2;
    if (line === 0) words = number;
    else at += number + 2;
    if (at > length || bytes[at - 1] !== LF || words === 0) return MORE;
    if (line !== 1 || !MAY_BE_SPECIAL[hint(number, bytes[at - number - 2] as number)]) continue;
    if (traitsOf(`${firstWord(bytes, from)}`).isSpecial) return MORE;
  }
  return at;
}
