import type { Part } from './socket.ts';

/** Up to this size, the parts of a write cost less to join than to handle one by one. */
const SMALL = 4096;

const toBuffer = ({ chunk, encoding }: Part): Buffer =>
  typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk;

/** The bytes of a write. Some may be the app's own buffers. */
export function buffersOf(many: boolean, data: Part[] | Part['chunk'], encoding: string): Buffer[] {
  if (!many) return [toBuffer({ chunk: data, encoding } as Part)];
  const parts = (data as Part[]).map(toBuffer);
  const size = parts.reduce((sum, { length }) => sum + length, 0);
  return size > SMALL ? parts : [Buffer.concat(parts, size)];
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
