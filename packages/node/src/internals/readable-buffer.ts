import type { Readable } from 'node:stream';

/** Empties a stream that nobody has read yet, and takes its end back, so that it can be filled again. */
export function takeBuffered(stream: Readable): { buffered: unknown; hadEnded: boolean } {
  const state: { ended: boolean; reading: boolean } = Object(stream)._readableState;
  const hadEnded = state.ended;
  if (stream.readableLength === 0 && !hadEnded) return { buffered: undefined, hadEnded };
  // Or `read` would ask for more, and would emit the end.
  Object.assign(state, { ended: false, reading: true });
  const buffered = stream.read();
  state.reading = false;
  return { buffered, hadEnded };
}

/** The size of the oldest chunk that waits, with which `read` gives that one alone, as `data` would. */
export function nextChunkLength(stream: Readable): number | undefined {
  const { buffer, bufferIndex } = Object(stream)._readableState;
  // A list before Node 21.
  return (Array.isArray(buffer) ? buffer[bufferIndex] : buffer.head?.data)?.length || undefined;
}
