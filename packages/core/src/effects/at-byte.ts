import type { Chunks } from '../body/streams.ts';
import type { Call } from '../types.ts';
import type { Pipe } from './pipe-body.ts';

/**
 * Plans a fault that strikes after `offset` bytes of a longer body. `strike` says whether the rest
 * follows. Where the length is unknown, the note waits until the body has proved longer.
 */
export function atByte(
  offset: number,
  note: string,
  strike: (call: Call) => Promise<boolean> | boolean,
): (call: Call, headers: Headers) => Pipe | undefined {
  return (call, headers) => {
    const declared = headers.get('content-length');
    if (declared !== null) {
      if (Number(declared) <= offset) return undefined;
      call.note(note);
    }
    return async function* (chunks: Chunks) {
      let left = offset;
      for await (const chunk of chunks) {
        if (chunk.length <= left || call.stopped) {
          left = Math.max(0, left - chunk.length);
          yield chunk;
          continue;
        }
        if (declared === null) call.note(note);
        if (left > 0) yield chunk.subarray(0, left);
        // Behind a throttle, those bytes may have taken long to leave.
        if (!call.stopped && !(await strike(call))) return;
        yield chunk.subarray(left);
        left = Infinity;
      }
    };
  };
}
