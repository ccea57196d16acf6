import { Backlog, concat, type MessageCodec, type Piece } from './codec.ts';

const CR = 13;
const LF = 10;

/** `endsAt` is told of every byte, and says whether a piece ends with it. */
function cutting(
  limit: number,
  endsAt: (byte: number) => boolean,
  pieceOf: (bytes: Uint8Array) => Piece,
): MessageCodec {
  const backlog = new Backlog();
  let isPassing = false;
  return {
    *push(chunk) {
      let start = 0;
      for (let i = 0; i < chunk.length; i++) {
        if (!endsAt(chunk[i] as number)) continue;
        backlog.add(chunk.subarray(start, i + 1));
        start = i + 1;
        const bytes = backlog.take();
        yield isPassing || bytes.length > limit ? { bytes, part: 'outer' } : pieceOf(bytes);
        isPassing = false;
      }
      backlog.add(chunk.subarray(start));
      isPassing ||= backlog.size > limit;
      if (isPassing) yield { bytes: backlog.take(), part: 'inner' };
    },
    end: () => ({ bytes: backlog.take(), isLast: true }),
  };
}

/** Each line is a message. */
export function ndjson(limit: number): MessageCodec {
  function pieceOf(bytes: Uint8Array): Piece {
    const ending = bytes.at(-1) !== LF ? 0 : bytes.at(-2) === CR ? 2 : 1;
    const payload = bytes.subarray(0, bytes.length - ending);
    const newline = Uint8Array.from(ending === 2 ? [CR, LF] : [LF]);
    return payload.length > 0
      ? { bytes, payload, frame: (line) => concat([line, newline]) }
      : { bytes };
  }
  const { push, end } = cutting(limit, (byte) => byte === LF, pieceOf);
  // The last line needs no newline.
  return { push, end: () => pieceOf(end().bytes) };
}

const DATA = /^data(?:: ?|$)/;

/** Each event that has data is a message, and effects see that data. */
export function eventStream(limit: number): MessageCodec {
  let last = LF;
  let ended = false;
  function endsAt(byte: number): boolean {
    // The LF of a CRLF that ended an event is a piece by itself, since it may come much later.
    const isSecondHalf = byte === LF && last === CR;
    ended = isSecondHalf ? ended : (byte === LF || byte === CR) && (last === LF || last === CR);
    last = byte;
    return ended;
  }

  function pieceOf(bytes: Uint8Array): Piece {
    const encode = (text: string) => new TextEncoder().encode(text);
    const linesOf = (text: Uint8Array) => new TextDecoder().decode(text).split(/\r\n|\r|\n/);
    const lines = linesOf(bytes).filter(Boolean);
    const data = lines.filter((line) => DATA.test(line));
    if (data.length === 0) return { bytes };
    return {
      bytes,
      payload: encode(data.map((line) => line.replace(DATA, '')).join('\n')),
      frame(payload) {
        const others = lines.filter((line) => !DATA.test(line));
        return encode(
          [...others, ...linesOf(payload).map((line) => `data: ${line}`), '\n'].join('\n'),
        );
      },
    };
  }
  return cutting(limit, endsAt, pieceOf);
}
