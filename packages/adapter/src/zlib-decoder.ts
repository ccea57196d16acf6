import type { Decoder } from '@mishap/core/internal';
import { pipeStream } from '@mishap/core/internal';

/** What is used of a zlib stream. */
interface Inflater extends AsyncIterable<Uint8Array> {
  write(chunk: Uint8Array, done: () => void): unknown;
  end(): unknown;
}

type Create = (options?: { finishFlush: number }) => Inflater;

/** What is used of `node:zlib`, which this package cannot import, since it runs in browsers too. */
export interface Zlib {
  createGunzip: Create;
  createInflate: Create;
  createInflateRaw: Create;
  createBrotliDecompress: Create;
  createZstdDecompress?: Create | undefined;
}

// Like the clients, accept a body that ends without its checksum.
const SYNC_FLUSH = { finishFlush: 2 };
const BROTLI_FLUSH = { finishFlush: 1 };

/** It gets the body's first byte, because servers send `deflate` with or without its header. */
function inflaterFor(zlib: Zlib, coding: string): ((first: number) => Inflater) | undefined {
  const { createZstdDecompress } = zlib;
  switch (coding) {
    case 'gzip':
    case 'x-gzip':
      return () => zlib.createGunzip(SYNC_FLUSH);
    case 'deflate':
      return (first) =>
        zlib[(first & 0x0f) === 8 ? 'createInflate' : 'createInflateRaw'](SYNC_FLUSH);
    case 'br':
      return () => zlib.createBrotliDecompress(BROTLI_FLUSH);
    default:
      return coding === 'zstd' && createZstdDecompress ? () => createZstdDecompress() : undefined;
  }
}

/** Undoes a `Content-Encoding` as Node's clients do. `broken` makes the error for a bad one. */
export function zlibDecoder(
  zlib: Zlib,
  coding: string,
  broken: (cause: unknown) => unknown = (cause) => cause,
): Decoder | undefined {
  const create = inflaterFor(zlib, coding);
  if (!create) return undefined;
  return (body) =>
    pipeStream(
      () => body,
      async function* (chunks) {
        const input = chunks[Symbol.asyncIterator]();
        let next = await input.next();
        if (next.done) return;
        const inflater = create(next.value[0] ?? 0);
        // Kept for later, so that the bytes before a failure come first.
        let failure: { error: unknown } | undefined;
        (async () => {
          try {
            for (; !next.done; next = await input.next())
              await new Promise<void>((written) => inflater.write(next.value, written));
          } catch (error) {
            failure = { error };
          }
          inflater.end();
        })();
        try {
          yield* inflater;
        } catch (error) {
          if (!failure) throw broken(error);
        }
        if (failure) throw failure.error;
      },
    );
}
