import { isUtf8 } from 'node:buffer';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { documentError, problemAt } from '../document-error.ts';
import { MAX_BYTES, SWITCH_ROOM, TOO_LARGE } from '../limits.ts';

const NOT_TEXT =
  'this is not UTF-8 text, nor UTF-16 with a byte-order mark; save the file as UTF-8';

/** A document's text, with `\n` for every line ending. */
export function decode(input: string | Uint8Array, source: string): string {
  const bytes = Buffer.from(input as Uint8Array);
  const over = bytes.length - MAX_BYTES;
  const refusal = (problem: string, text = '', at = 0) =>
    documentError(source, [problemAt(text, at, problem)]);
  if (over > SWITCH_ROOM) throw refusal(TOO_LARGE);
  const text = legacyHookDecode(bytes).replace(/\r+\n|\r/g, '\n');
  if (over > 0 && !/enabled"?: ?(false|true)/.test(text)) throw refusal(TOO_LARGE);
  const bad = text.search(isUtf8(bytes) ? /\0/ : /[\0\uFFFD]/);
  if (bad >= 0) throw refusal(NOT_TEXT, text, bad);
  return text;
}
