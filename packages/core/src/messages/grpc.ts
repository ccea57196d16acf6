import { Backlog, concat, type MessageCodec, Passage, viewOf } from './codec.ts';

const PREFIX = 5;
/** gRPC-Web's trailers, and the end of a Connect stream. */
const CLOSING = 0x80 | 0x02;

/** Each message has a byte of flags and four of length before it. A compressed one is not unpacked. */
export function grpc(limit: number): MessageCodec {
  const backlog = new Backlog();
  const passage = new Passage();
  return {
    *push(chunk) {
      backlog.add(chunk);
      for (;;) {
        yield* passage.drain(backlog);
        if (backlog.size < PREFIX) return;
        const size = viewOf(backlog.peek(PREFIX)).getUint32(1);
        if (size > limit) {
          passage.left = PREFIX + size;
          continue;
        }
        if (backlog.size < PREFIX + size) return;
        const bytes = backlog.take(PREFIX + size);
        const [flags = 0] = bytes;
        const frame = (payload: Uint8Array) => {
          const prefix = Uint8Array.of(flags, 0, 0, 0, 0);
          viewOf(prefix).setUint32(1, payload.length);
          return concat([prefix, payload]);
        };
        yield flags & CLOSING
          ? { bytes, isLast: true }
          : { bytes, payload: bytes.subarray(PREFIX), frame };
      }
    },
    end: () => ({ bytes: backlog.take(), isLast: true }),
  };
}
