/** A message, or something between messages, as it came. */
export interface Piece {
  bytes: Uint8Array;
  /** What effects see. A ping or a comment has none, and passes as it is. */
  payload?: Uint8Array | undefined;
  /** The bytes of a message like this one, with another payload. */
  frame?(payload: Uint8Array): Uint8Array;
  /** No message may come after it, as after a close frame. */
  isLast?: boolean;
  /** Of a message that is too large to hold, and passes as it comes. Nothing may be put after an `inner` one. */
  part?: 'inner' | 'outer';
}

/** Cuts one direction of a stream into pieces. */
export interface MessageCodec {
  push(chunk: Uint8Array): Iterable<Piece>;
  /** What is left at the end of the stream. */
  end(): Piece;
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Bytes that have come and are not yet a piece. They are copied once, however small the chunks. */
export class Backlog {
  size = 0;
  private parts: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    this.parts.push(chunk);
    this.size += chunk.length;
  }

  /** The first `n` bytes, or all if there are fewer. */
  peek(n: number): Uint8Array {
    const [first = new Uint8Array()] = this.parts;
    if (first.length < n && this.parts.length > 1) this.parts = [concat(this.parts)];
    return (this.parts[0] ?? first).subarray(0, n);
  }

  take(n: number = this.size): Uint8Array {
    const taken = this.peek(n);
    const rest = this.parts[0]?.subarray(n);
    this.parts.splice(0, 1, ...(rest?.length ? [rest] : []));
    this.size -= taken.length;
    return taken;
  }
}

/** Lets so many of a backlog's bytes pass in parts, as they come. */
export class Passage {
  left = 0;

  *drain(backlog: Backlog): Iterable<Piece> {
    if (this.left === 0 || backlog.size === 0) return;
    const bytes = backlog.take(Math.min(this.left, backlog.size));
    this.left -= bytes.length;
    yield { bytes, part: this.left > 0 ? 'inner' : 'outer' };
  }
}

export const viewOf = ({ buffer, byteOffset, length }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, length);
