import type { Readable } from 'node:stream';

/** Empties a stream that nobody has read yet, and takes its end back, so that it can be filled again. */
export function takeBuffered(stream: Readable): { buffered: unknown; hadEnded: boolean } {
  const state: { ended: boolean; reading: boolean } = Object(stream)._readableState;
  const hadEnded = state.ended;
  if (stream.readableLength === 0 && !hadEnded) return { buffered: undefined, hadEnded };
  // Or `read` would ask for more, and would emit the end.
  Object.assign(state, { ended: false, reading: true });
  // From Node 26, a read with no size gives only one chunk. A large size raises the stream's mark.
  const highWaterMark = stream.readableHighWaterMark;
  const buffered = stream.read(stream.readableLength || undefined);
  Object.assign(state, { reading: false, highWaterMark });
  return { buffered, hadEnded };
}

/** The size of the oldest chunk that waits, with which `read` gives that one alone, as `data` would. */
export function nextChunkLength(stream: Readable): number | undefined {
  const { buffer, bufferIndex } = Object(stream)._readableState;
  // A list before Node 21.
  return (Array.isArray(buffer) ? buffer[bufferIndex] : buffer.head?.data)?.length || undefined;
}
