import type { Chunks } from '../body/streams.ts';
import type { CallTimers } from '../call/call-timers.ts';
import { ignore, isThenable } from '../promises.ts';
import type { MessageCodec, Piece } from './codec.ts';
import type { MessageEnding } from './fate.ts';
import type { Judged, MessageJudge } from './judge-message.ts';

/** How much is read ahead, so that the delays of messages overlap as they do on a network. */
const AHEAD = { pieces: 1024, bytes: 2 ** 20 };

/** What the two directions of one stream share. */
export class RelayLink {
  ending: MessageEnding | undefined;
  readonly listeners: Set<() => void> = new Set();

  end(ending: MessageEnding): void {
    this.ending ??= ending;
    for (const listener of this.listeners) listener();
  }
}

interface Slot {
  piece: Piece;
  /** Not until its effect is done. */
  judged: Partial<Judged> | undefined;
}

export interface Relay {
  codec: MessageCodec;
  judge: MessageJudge | undefined;
  link: RelayLink;
  timers: CallTimers;
  /** Hears of a message that passes with no effect, for its size. */
  onTooLarge(): void;
  /** Whether what is no message still goes on after the ending, as a client's answer to a close must. */
  outlives(ending: MessageEnding): boolean;
}

/** Judges messages as they come, and gives them in their order. It ends with its input or with the link. */
export async function* relay(
  chunks: Chunks,
  { codec, judge, link, timers, onTooLarge, outlives }: Relay,
): Chunks {
  const input = chunks[Symbol.asyncIterator]();
  const queue: Slot[] = [];
  let queued = 0;
  let reading = false;
  let isRead = false;
  let late: Uint8Array[] = [];
  let stopped = false;
  let isInsideMessage = false;
  let wake = ignore;

  function take(piece: Piece): void {
    const result = judge && piece.payload && !link.ending ? judge(piece.payload) : {};
    const slot: Slot = { piece, judged: isThenable(result) ? undefined : result };
    if (isThenable(result)) result.then((judged) => Object.assign(slot, { judged }) && wake());
    queue.push(slot);
    queued += piece.bytes.length;
  }

  async function read(): Promise<void> {
    reading = true;
    try {
      const { done, value } = await input.next();
      isRead = Boolean(done);
      for (const piece of done ? [codec.end()] : codec.push(value)) take(piece);
    } catch (error) {
      isRead = true;
      queue.push({ piece: { bytes: new Uint8Array() }, judged: { ending: { error } } });
    }
    reading = false;
    wake();
  }

  function* bytesOf({ piece, judged = {} }: Slot): Iterable<Uint8Array> {
    const { payload = piece.payload, copies = 0, isLost, isLate, ending } = judged;
    isInsideMessage = piece.part === 'inner';
    if (piece.part && judge) onTooLarge();
    if (piece.isLast || piece.part || ending) yield* late.splice(0);
    if (ending) return link.end(ending);
    if (!piece.frame || !payload) return yield piece.bytes;
    if (isLost || link.ending) return;
    const isAsItCame = !judged.payload && !isLate && late.length === 0;
    const all = Array(copies || 1).fill(isAsItCame ? piece.bytes : piece.frame(payload));
    if (isLate && late.length === 0 && !stopped) late = all;
    else yield* [...all, ...late.splice(0)];
  }

  const onEnding = () => wake();
  link.listeners.add(onEnding);
  const forgetStop = timers.onStop(() => {
    stopped = true;
    wake();
  });
  try {
    while (isInsideMessage || !link.ending || outlives(link.ending)) {
      if (!reading && !isRead && queue.length < AHEAD.pieces && queued < AHEAD.bytes) read();
      if (stopped) yield* late.splice(0);
      if (queue[0]?.judged) {
        const slot = queue.shift() as Slot;
        queued -= slot.piece.bytes.length;
        for (const bytes of bytesOf(slot)) if (bytes.length > 0) yield bytes;
      } else if (isRead && queue.length === 0) return yield* late;
      else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  } finally {
    link.listeners.delete(onEnding);
    forgetStop();
  }
}
