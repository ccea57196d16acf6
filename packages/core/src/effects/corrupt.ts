import { checkOptions, checkProbability } from '../checks/arguments.ts';
import type { Effect } from '../types.ts';
import { pipeBody } from './pipe-body.ts';

/**
 * Changes each byte of the reply's body with the chance `rate`. The seed picks the same bytes
 * however the body is chunked.
 *
 * @example
 * rule('/download/**', corrupt({ rate: 0.001 }));
 */
export function corrupt(options: { rate: number }): Effect {
  checkOptions('corrupt', options, 'rate');
  const { rate } = options;
  checkProbability('corrupt', 'rate', rate);
  return pipeBody(
    (call) => {
      if (rate === 0) return undefined;
      call.note(`corrupt at a rate of ${rate}`);
      // The run of sound bytes before a spoiled one is geometrically distributed.
      const gap = () => Math.floor(Math.log1p(-call.random()) / Math.log1p(-rate));
      return async function* (chunks) {
        let at = gap();
        let spoiled = 0;
        for await (const chunk of chunks) {
          if (call.stopped) at = Infinity;
          const bytes = at < chunk.length ? new Uint8Array(chunk) : chunk;
          for (; at < bytes.length; at += 1 + gap()) {
            bytes[at] = (bytes[at] as number) ^ (1 + Math.floor(call.random() * 255));
            if (++spoiled % 1024 > 0) continue;
            // At a high rate this is long work, which must not keep a stop out.
            await call.sleep(0);
            if (call.stopped) at = Infinity;
          }
          at -= bytes.length;
          yield bytes;
        }
      };
    },
    { keepLength: true },
  );
}
