import { pipeline, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import type { Bytes, Decoder } from '@mishap/adapter';
import { ignore, pipeStream } from '@mishap/core/internal';
import { toWeb } from './streams.ts';

// Like the clients, accept a body that ends without its checksum.
const lenient = { finishFlush: zlib.constants.Z_SYNC_FLUSH };

/** Each gets the body's first byte, because servers send `deflate` with or without its header. */
const CODINGS: Record<string, ((first: number) => Transform) | undefined> = {
  gzip: () => zlib.createGunzip(lenient),
  'x-gzip': () => zlib.createGunzip(lenient),
  deflate: (first) =>
    (first & 0x0f) === 8 ? zlib.createInflate(lenient) : zlib.createInflateRaw(lenient),
  br: () => zlib.createBrotliDecompress({ finishFlush: zlib.constants.BROTLI_OPERATION_FLUSH }),
  zstd: zlib.createZstdDecompress && (() => zlib.createZstdDecompress()),
};

export function decoder(coding: string): Decoder | undefined {
  const create = Object.hasOwn(CODINGS, coding) ? CODINGS[coding] : undefined;
  return create && ((body) => decode(body, create));
}

function decode(body: Bytes, create: (first: number) => Transform): Bytes {
  return pipeStream(
    () => body,
    async function* (chunks) {
      const first = await chunks[Symbol.asyncIterator]().next();
      if (first.done) return;
      const inflater = create(first.value[0] ?? 0);
      inflater.write(first.value);
      pipeline(chunks, inflater, ignore);
      yield* toWeb(inflater);
    },
  );
}
