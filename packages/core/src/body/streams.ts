import { ignore } from '../promises.ts';
import type { BodyInput } from './inputs.ts';

export type Bytes = ReadableStream<Uint8Array>;
export type Chunks = AsyncIterable<Uint8Array>;

const VOUCHED = Symbol.for('mishap.vouched');

/** Marks a stream whose maker has made sure that the message's `Content-Length` is as meant. */
export function vouch(stream: Bytes): Bytes {
  return Object.assign(stream, { [VOUCHED]: true });
}

export function isVouched(body: unknown): boolean {
  return VOUCHED in Object(body);
}

/** True for web streams, Node streams and other async iterables, from any realm. */
export function isStream(body: unknown): boolean {
  return 'getReader' in Object(body) || Symbol.asyncIterator in Object(body);
}

export function toStream(body: BodyInput | null | undefined): Bytes | null {
  return 'getReader' in Object(body) ? (body as Bytes) : new Response(body as BodyInit).body;
}

export function discard(body: Bytes | null | undefined): void {
  body?.cancel?.().catch(ignore);
}

const RELEASES = new WeakMap<Bytes, () => void>();

/** Cancels what a `pipeStream` reads from, even if the stream itself is locked or teed. */
export function releaseSource(stream: Bytes | null): void {
  if (stream) RELEASES.get(stream)?.();
}

/**
 * A stream of what `pipe` makes of the chunks of `open()`. Nothing is opened or read until the
 * result is, and the source is cancelled as soon as the result ends, fails or is cancelled.
 */
export function pipeStream(
  open: () => Bytes,
  pipe: (chunks: Chunks) => Chunks = (chunks) => chunks,
  onCancel: (reason: unknown) => void = ignore,
): Bytes {
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let output: AsyncIterator<Uint8Array> | undefined;

  const input: AsyncIterableIterator<Uint8Array> = {
    [Symbol.asyncIterator]: () => input,
    next() {
      reader ??= open().getReader();
      return reader.read() as Promise<IteratorResult<Uint8Array>>;
    },
  };
  const release = (reason?: unknown) => void (reader ?? open()).cancel(reason).catch(ignore);

  const stream = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          output ??= pipe(input)[Symbol.asyncIterator]();
          const { done, value } = await output.next();
          if (!done)
            return controller.enqueue(
              typeof value === 'string' ? new TextEncoder().encode(value) : value,
            );
          release();
          controller.close();
        } catch (error) {
          release(error);
          throw error;
        }
      },
      cancel(reason) {
        release(reason);
        onCancel(reason);
        output?.return?.().catch(ignore);
      },
    },
    { highWaterMark: 0 },
  );
  RELEASES.set(stream, release);
  return stream;
}

/** The same bytes, read only on demand. `onError` hears if they fail. */
export function watched(body: BodyInput, onError: (error: unknown) => void): Bytes {
  const stream = toStream(body) as Bytes;
  return pipeStream(
    () => stream,
    async function* (chunks) {
      try {
        yield* chunks;
      } catch (error) {
        onError(error);
        throw error;
      }
    },
  );
}
