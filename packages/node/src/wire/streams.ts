import { finished, type Readable, type Writable } from 'node:stream';
import type { Bytes } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';

/**
 * A web stream that reads from `source` only when it is read itself. Unlike `Readable.toWeb`, it
 * gives the bytes that arrived before a failure first.
 */
export function toWeb(source: Readable, onCancel: () => void = () => source.destroy()): Bytes {
  let end: { error: unknown } | undefined;
  let wake = ignore;
  let listening = false;
  const onReadable = () => wake();
  finished(source, { writable: false }, (error) => {
    end = { error };
    wake();
  });

  return new ReadableStream(
    {
      async pull(controller) {
        if (!listening) source.on('readable', onReadable);
        listening = true;
        for (;;) {
          const chunk = source.read();
          if (chunk !== null)
            return controller.enqueue(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
          if (end?.error) throw end.error;
          if (end) return controller.close();
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
        }
      },
      cancel() {
        source.off('readable', onReadable);
        wake = ignore;
        onCancel();
      },
    },
    { highWaterMark: 0 },
  );
}

/**
 * Writes `body` to `sink` without ending it, one flushed chunk at a time, so that a failure comes
 * after the bytes before it. Resolves to `false`, and cancels `body`, if `sink` closes first.
 */
export async function pump(body: Bytes, sink: Writable): Promise<boolean> {
  const reader = body.getReader();
  let closed = false;
  let flushed = ignore;
  const onClose = () => {
    closed = true;
    reader.cancel().catch(ignore);
    flushed();
  };
  sink.once('close', onClose);
  if (sink.destroyed) onClose();
  try {
    for (let next = await reader.read(); !next.done && !closed; next = await reader.read()) {
      const { value } = next;
      await new Promise<void>((resolve) => {
        flushed = resolve;
        sink.write(value, () => resolve());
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
