import { afterResponse, crash, type Effect, networkError, pipeBody, status } from '@mishap/core';

export type Faults = ReadonlyMap<string, Effect>;

/** Cuts any body in half, or in the middle of its first chunk if its length is not known. */
export const truncated: Effect = pipeBody(
  (call, headers) =>
    async function* (chunks) {
      let left = headers.has('content-length')
        ? Math.floor(Number(headers.get('content-length')) / 2)
        : undefined;
      for await (const chunk of chunks) {
        left ??= Math.floor(chunk.length / 2);
        if (left > 0) yield chunk.subarray(0, left);
        left -= chunk.length;
        if (left <= 0) break;
      }
      call.note('truncated');
      throw networkError('closed');
    },
  { keepLength: true },
);

/** A Map, because an object would put the key '503' first. */
export function defaultFaults(): Faults {
  return new Map([
    ['reset', crash('reset')],
    ['503', status(503)],
    ['lost-response', afterResponse(crash('reset'))],
    ['truncated', truncated],
  ]);
}
