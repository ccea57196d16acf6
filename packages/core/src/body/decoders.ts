import type { Decoder, Outgoing } from '../outgoing.ts';
import { pipeStream } from './streams.ts';

function webDecoder(coding: string): Decoder | undefined {
  let decompression: ReadableWritablePair;
  try {
    const format = coding === 'br' ? 'brotli' : coding.replace('x-', '');
    decompression = new DecompressionStream(format as CompressionFormat);
  } catch {
    return undefined;
  }
  return (body) =>
    pipeStream(
      () => body.pipeThrough(decompression),
      async function* (chunks) {
        try {
          yield* chunks;
        } catch (cause) {
          // Named, so that an adapter can give its client's error for a broken encoding.
          throw Object.assign(new Error('The body cannot be decoded', { cause }), {
            name: 'MishapDecodingError',
          });
        }
      },
    );
}

/** What undoes the `Content-Encoding` in `headers`, if there is one and the runtime knows it. */
export function decoderFor(headers: Headers, outgoing: Outgoing): Decoder | undefined {
  const codings = headers.get('content-encoding')?.toLowerCase().split(/ *, */);
  const steps = codings?.map(outgoing.decoder ?? webDecoder);
  if (!steps?.every((step) => step !== undefined)) return undefined;
  return (body) => steps.reduceRight((stream, step) => step(stream), body);
}
