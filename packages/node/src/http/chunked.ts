import type { Writable } from 'node:stream';
import { type RawHeaders, rawHead } from '../wire/headers.ts';
import { type ChunkSource, pump } from '../wire/streams.ts';

const CRLF = Buffer.from('\r\n');

/** Whether a `Transfer-Encoding` ends in `chunked`. */
export const isChunked = (codings: string | null): boolean => /chunked\s*$/i.test(codings ?? '');

export const asChunk = (bytes: Uint8Array): Buffer =>
  Buffer.concat([Buffer.from(bytes.length.toString(16)), CRLF, bytes, CRLF]);

export const lastChunk = (trailers: RawHeaders): Buffer =>
  Buffer.from(rawHead('0', trailers), 'latin1');

/** Like `pump`, in the chunked coding. `excess` leaves in one write with its end. */
export async function pumpChunked(
  source: ChunkSource,
  sink: Writable,
  trailers: () => RawHeaders,
  excess: () => Buffer = () => Buffer.alloc(0),
): Promise<boolean> {
  const whole = await pump(source, sink, asChunk);
  if (whole) sink.write(Buffer.concat([lastChunk(trailers()), excess()]));
  return whole;
}
