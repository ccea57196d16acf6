import { networkError } from '../network-error.ts';
import { type Bytes, pipeStream } from './streams.ts';

/** Holds a body to its `Content-Length`, as an HTTP parser would. */
export function framed(body: Bytes, headers: Headers): Bytes {
  const declared = Number(headers.get('content-length') ?? Number.NaN);
  if (!(declared >= 0)) return body;
  return pipeStream(
    () => body,
    async function* (chunks) {
      let left = declared;
      for await (const chunk of chunks) {
        if (left > 0) yield chunk.length > left ? chunk.subarray(0, left) : chunk;
        left -= chunk.length;
        if (left < 0) return;
      }
      if (left > 0) throw networkError('closed');
    },
  );
}
