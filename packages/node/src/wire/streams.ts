import { finished, type Readable, type Writable } from 'node:stream';
import type { Bytes } from '@mishap/core/internal';
import { ignore } from '@mishap/core/internal';

/** Gives the next chunk, or `null` at the end. */
export type Read = () => Promise<Uint8Array | null>;

/**
 * Reads from `source` only when asked. Unlike its iterator, it gives the bytes that arrived before a
 * failure first. `discard` lets the rest flow away unread. `size` says how much a read takes.
 */
export function reading(
  source: Readable,
  size?: () => number | undefined,
): { read(): Promise<Buffer | null>; discard(): void } {
  let end: { error: unknown } | undefined;
  let wake = ignore;
  let listening = false;
  const onReadable = () => wake();
  finished(source, { writable: false }, (error) => {
    end = { error };
    wake();
  });
  return {
    async read() {
      if (!listening) source.on('readable', onReadable);
      listening = true;
      for (;;) {
        const chunk = source.read(size?.());
        if (chunk !== null) return typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
        if (end?.error) throw end.error;
        if (end) return null;
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    },
    discard() {
      source.off('readable', onReadable);
      wake = ignore;
      // Without a listener, the stream would stop flowing again once Node sees the other one gone.
      if (source.listenerCount('data') === 0) source.on('data', ignore);
      source.resume();
    },
  };
}

/** A web stream that calls `read` only when it is read itself. */
export function streamOf(read: Read, onCancel: () => void = ignore): Bytes {
  return new ReadableStream(
    {
      async pull(controller) {
        const chunk = await read();
        if (chunk) controller.enqueue(chunk);
        else controller.close();
      },
      cancel: onCancel,
    },
    { highWaterMark: 0 },
  );
}

export function toWeb(source: Readable, onCancel: () => void = () => source.destroy()): Bytes {
  const { read, discard } = reading(source);
  return streamOf(read, () => {
    discard();
    onCancel();
  });
}

/** Chunks to be written, and the way to say that no more are wanted. */
export interface ChunkSource {
  read: Read;
  /** Whether the next read needs no wait, and cannot fail. */
  isReady?(): boolean;
  cancel(): void;
}

export function sourceOf(body: Bytes): ChunkSource {
  const reader = body.getReader();
  return {
    read: async () => (await reader.read()).value ?? null,
    cancel: () => void reader.cancel().catch(ignore),
  };
}

/**
 * Writes `source` to `sink` without ending it, one flushed chunk at a time, so that a failure comes
 * after the bytes before it. Chunks that came together leave together.
 * Resolves to `false`, and cancels `source`, if `sink` closes first.
 */
export async function pump(
  source: ChunkSource,
  sink: Writable,
  frame: (chunk: Uint8Array) => Uint8Array = (chunk) => chunk,
): Promise<boolean> {
  let closed = false;
  let flushed = ignore;
  const onClose = () => {
    closed = true;
    source.cancel();
    flushed();
  };
  sink.once('close', onClose);
  if (sink.destroyed) onClose();
  try {
    while (!closed) {
      const chunk = await source.read();
      if (!chunk || closed) break;
      if (chunk.length === 0) continue;
      if (source.isReady?.()) sink.write(frame(chunk));
      else
        await new Promise<void>((resolve) => {
          flushed = resolve;
          sink.write(frame(chunk), () => resolve());
        });
    }
    return !closed;
  } finally {
    sink.off('close', onClose);
  }
}

const NOTHING = Buffer.alloc(0);

/** Sends a message's head now. `flushHeaders` would send a header's Latin-1 characters as UTF-8. */
export function sendHead(message: Writable, sent?: () => void): void {
  message.write(NOTHING, sent);
}
