import { checkInteger, checkOptions } from '../checks/arguments.ts';
import { toMilliseconds } from '../checks/duration.ts';
import type { Duration, Effect } from '../types.ts';
import { pipeBody } from './pipe-body.ts';

/**
 * Delivers the reply's body in pieces of at most `bytes`, with `delay` between them. It finds
 * parsers that expect a whole line, event or character in each chunk.
 *
 * @example
 * rule('/events', slice({ bytes: 3, delay: '5ms' }));
 */
export function slice(options: { bytes: number; delay?: Duration }): Effect {
  checkOptions('slice', options, 'bytes', 'delay');
  const { bytes } = options;
  checkInteger('slice', 'bytes', bytes, 1);
  const delay = toMilliseconds('slice', 'delay', options.delay ?? 0);
  return pipeBody(
    (call) => {
      call.note(`slice into ${bytes} bytes`);
      return async function* (chunks) {
        let first = true;
        for await (const chunk of chunks) {
          let start = 0;
          for (; start < chunk.length && !call.stopped; start += bytes) {
            if (!first) await call.sleep(delay);
            first = false;
            yield chunk.subarray(start, start + bytes);
          }
          if (start < chunk.length) yield chunk.subarray(start);
        }
      };
    },
    { keepLength: true },
  );
}
