// The frames of RFC 6455, section 5.2.
import { Backlog, concat, type MessageCodec, Passage, type Piece, viewOf } from './codec.ts';

const FINAL = 0x80;
/** Set by an extension, such as compression. */
const RESERVED = 0x70;
const CLOSE = 8;
const LONGEST_HEAD = 14;

interface Head {
  first: number;
  mask: Uint8Array | undefined;
  headSize: number;
  size: number;
}

function readHead(start: Uint8Array): Head | undefined {
  const [first = 0, second = 0] = start;
  const short = second & 0x7f;
  const maskAt = short < 126 ? 2 : short === 126 ? 4 : 10;
  const headSize = maskAt + (second & 0x80 ? 4 : 0);
  if (start.length < headSize) return undefined;
  const view = viewOf(start);
  const size =
    short < 126 ? short : short === 126 ? view.getUint16(2) : Number(view.getBigUint64(2));
  return {
    first,
    mask: second & 0x80 ? start.subarray(maskAt, headSize) : undefined,
    headSize,
    size,
  };
}

const masked = (bytes: Uint8Array, mask: Uint8Array | undefined) =>
  mask ? Uint8Array.from(bytes).map((byte, i) => byte ^ (mask[i & 3] as number)) : bytes;

function frameOf(opcode: number, payload: Uint8Array, mask?: Uint8Array): Uint8Array {
  const { length } = payload;
  const head = new Uint8Array(length < 126 ? 2 : length < 2 ** 16 ? 4 : 10);
  head.set([
    FINAL | opcode,
    (mask ? 0x80 : 0) | (length < 126 ? length : length < 2 ** 16 ? 126 : 127),
  ]);
  if (head.length === 4) viewOf(head).setUint16(2, length);
  if (head.length === 10) viewOf(head).setBigUint64(2, BigInt(length));
  return concat([head, ...(mask ? [mask] : []), masked(payload, mask)]);
}

/** As a server sends it. 1005 stands for one with no code. */
export function closeFrame(code: number, reason: string): Uint8Array {
  const payload = concat([Uint8Array.of(code >> 8, code & 255), new TextEncoder().encode(reason)]);
  return frameOf(CLOSE, code === 1005 ? new Uint8Array() : payload);
}

/** A message is its fragments together. Control frames pass, also from between those. */
export function webSocket(limit: number): MessageCodec {
  const backlog = new Backlog();
  const frames = new Backlog();
  const payloads = new Backlog();
  const passage = new Passage();
  let opening: Head | undefined;
  /** Whether the next fragment belongs to a message that is too large. */
  let isPassing = false;

  function finish({ first, mask }: Head): Piece {
    const [bytes, payload] = [frames.take(), payloads.take()];
    opening = undefined;
    const isPlain = !(first & RESERVED) && [1, 2].includes(first & 15);
    return isPlain
      ? { bytes, payload, frame: (other) => frameOf(first & 15, other, mask) }
      : { bytes };
  }

  return {
    *push(chunk) {
      backlog.add(chunk);
      for (;;) {
        yield* passage.drain(backlog);
        const head = readHead(backlog.peek(LONGEST_HEAD));
        if (!head) return;
        const isControl = head.first & 8;
        // Empty fragments have no payload to count.
        const held = Math.max(head.size + payloads.size, frames.size / LONGEST_HEAD);
        if (isControl ? head.size > limit : isPassing || held > limit) {
          passage.left = head.headSize + head.size;
          if (isControl) continue;
          isPassing = !(head.first & FINAL);
          yield { bytes: finish(head).bytes, part: 'outer' };
          continue;
        }
        if (backlog.size < head.headSize + head.size) return;
        const bytes = backlog.take(head.headSize + head.size);
        if (isControl) {
          yield { bytes, isLast: (head.first & 15) === CLOSE };
          continue;
        }
        opening ??= head;
        frames.add(bytes);
        payloads.add(masked(bytes.subarray(head.headSize), head.mask));
        if (head.first & FINAL) yield finish(opening);
      }
    },
    end: () => ({ bytes: concat([frames.take(), backlog.take()]), isLast: true }),
  };
}

/** Whether a request asks for a WebSocket. undici names the upgrade apart from the headers. */
export const isWebSocket = (headers: Headers): boolean => headers.has('sec-websocket-key');
