import { Buffer } from 'node:buffer';
import type { Part } from './socket.ts';

/** Up to this length, copying by hand costs less than a call into Node. */
const SHORT = 64;

function toBuffer({ chunk, encoding }: Part): Buffer {
  if (typeof chunk !== 'string') return chunk;
  if (chunk.length > SHORT || encoding !== 'utf8') return Buffer.from(chunk, encoding);
  const bytes = Buffer.allocUnsafe(chunk.length);
  for (let i = 0; i < chunk.length; i++) {
    const code = chunk.charCodeAt(i);
    if (code > 127) return Buffer.from(chunk);
    bytes[i] = code;
  }
  return bytes;
}

/** Small parts cost less to copy than to handle one by one. */
function gathered(parts: Buffer[]): Buffer[] {
  let size = 0;
  for (const part of parts) size += part.length;
  if (size > 4096) return parts;
  const bytes = Buffer.allocUnsafe(size);
  let at = 0;
  for (const part of parts) {
    const { length } = part;
    if (length > SHORT) bytes.set(part, at);
    else for (let i = 0; i < length; i++) bytes[at + i] = part[i] as number;
    at += length;
  }
  return [bytes];
}

/** The bytes of a write. Some may be the app's own buffers. */
export function buffersOf(many: boolean, data: Part[] | Part['chunk'], encoding: string): Buffer[] {
  return many
    ? gathered((data as Part[]).map(toBuffer))
    : [toBuffer({ chunk: data, encoding } as Part)];
}

/** The first few bytes of a write, if it has any. */
export function startOf(
  many: boolean,
  data: Part[] | Part['chunk'],
  encoding: string,
): Buffer | undefined {
  const parts = many ? (data as Part[]) : [{ chunk: data, encoding } as Part];
  const first = parts.find(({ chunk }) => chunk.length > 0);
  return first && toBuffer({ ...first, chunk: first.chunk.slice(0, 64) });
}
