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
