import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { MAX_BYTES, SWITCH_ROOM } from '../limits.ts';

/** A text as `model` was saved: in its encoding, with its byte-order mark and its line endings. */
export function encodeLike(text: string, model: Uint8Array): { content: Buffer; newline: Buffer } {
  const encoding = getBOMEncoding(model) ?? 'utf-8';
  const before = new TextDecoder(encoding, { ignoreBOM: true }).decode(model);
  function encode(part: string): Buffer {
    if (encoding === 'utf-8') return Buffer.from(part);
    const bytes = Buffer.from(part, 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }
  const mark = before.startsWith('\uFEFF') ? '\uFEFF' : '';
  const content = encode(mark + (before.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text));
  // It must still be small enough to be read.
  return content.length > MAX_BYTES + SWITCH_ROOM
    ? { content: Buffer.from(text), newline: Buffer.from('\n') }
    : { content, newline: encode('\n') };
}
