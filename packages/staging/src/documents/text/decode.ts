import { documentError, problemAt } from '../document-error.ts';
import { MAX_BYTES, SWITCH_ROOM, TOO_LARGE } from '../limits.ts';

/** A document's text, however it was saved: UTF-8 or UTF-16, with any line endings. */
export function decode(input: string | Uint8Array, source: string): string {
  const over = Buffer.byteLength(input) - MAX_BYTES;
  const tooLarge = () => documentError(source, [problemAt('', 0, TOO_LARGE)]);
  if (over > SWITCH_ROOM) throw tooLarge();
  const text = typeof input === 'string' ? input : decodeBytes(input, source);
  if (over > 0 && !/enabled"?: ?(false|true)/.test(text)) throw tooLarge();
  // Some Windows tools end a file with Ctrl-Z.
  return text
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n')
    .replace(/\cZ\s*$/, '');
}

function decodeBytes(bytes: Uint8Array, source: string): string {
  const encoding = encodingOf(bytes);
  const lossy = new TextDecoder(encoding).decode(bytes);
  // NULs are what UTF-32 and binary files leave behind.
  let bad = lossy.indexOf('\0');
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    bad = lossy.indexOf('\uFFFD');
  }
  if (bad < 0) return lossy;
  throw documentError(source, [
    problemAt(lossy, bad, 'this is not UTF-8 or UTF-16 text; save the file as UTF-8'),
  ]);
}

/** By the byte-order mark, or else by where the zero byte of a first ASCII character is. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
