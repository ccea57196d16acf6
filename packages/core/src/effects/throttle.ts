import type { LazyCall } from '../call/lazy-call.ts';
import { slowedBodies } from '../call/upload.ts';
import { checkChoice, checkInteger, checkOptions, refuse } from '../checks/arguments.ts';
import { passing } from '../loop/course.ts';
import type { Call, Effect } from '../types.ts';
import { checkDirection, type Direction, pipeBody } from './pipe-body.ts';

export interface ThrottleOptions {
  bytesPerSecond: number;
  /** Bytes that may pass at once after a pause. Default 0. */
  burst?: number;
  /** One pipe for all the rule's calls, in place of one each. */
  shared?: boolean;
  direction?: Direction;
}

/** A token bucket, kept as the time up to which its tokens are spent. */
interface Bucket {
  spentUntil: number;
  /** When the last wait was due to end. Stands in for a clock that is frozen. */
  woke: number;
}

/** Bytes go out in pieces of this many milliseconds. A timer as late as this costs no bandwidth. */
const TICK = 20;

/**
 * Limits a body's bandwidth.
 *
 * @example
 * rule('/video/**', throttle({ bytesPerSecond: 50_000, shared: true }));
 */
export function throttle(options: ThrottleOptions): Effect {
  checkOptions('throttle', options, 'bytesPerSecond', 'burst', 'shared', 'direction');
  const { bytesPerSecond: rate, burst = 0, shared = false, direction = 'response' } = options;
  if (typeof rate !== 'number' || !(rate > 0 && rate < Infinity)) {
    refuse('throttle', 'bytesPerSecond', 'a number above 0', rate);
  }
  checkInteger('throttle', 'burst', burst, 0);
  checkChoice('throttle', 'shared', shared, [true, false]);
  checkDirection('throttle', direction);

  const perMs = rate / 1000;
  const piece = Math.ceil(perMs * TICK);
  const fullBucket = (): Bucket => ({ spentUntil: -Infinity, woke: 0 });

  async function spend(bucket: Bucket, bytes: number, call: Call): Promise<void> {
    const now = Math.max(Date.now(), bucket.woke);
    const full = now - burst / perMs;
    if (bucket.spentUntil < full - TICK) bucket.spentUntil = full;
    bucket.spentUntil += bytes / perMs;
    // Timers know no fractions; what is waited too long is made up next time.
    const wait = Math.ceil(bucket.spentUntil - now - 0.01);
    await call.sleep(Math.max(0, wait));
    // A wait that a stop has cut short is not owed to a shared pipe.
    if (call.stopped) Object.assign(bucket, fullBucket());
    else if (wait > 0) bucket.woke = now + wait;
  }

  function plan(call: Call) {
    call.note(`throttle ${direction} to ${rate} B/s`);
    const bucket = shared ? call.state(plan, fullBucket) : fullBucket();
    return async function* (chunks: AsyncIterable<Uint8Array>) {
      for await (const chunk of chunks) {
        let start = 0;
        for (; start < chunk.length && !call.stopped; start += piece) {
          const part = chunk.subarray(start, start + piece);
          await spend(bucket, part.length, call);
          yield part;
        }
        if (start < chunk.length) yield chunk.subarray(start);
      }
    };
  }

  const pipe = pipeBody(plan, { direction, keepLength: true });
  return passing(function throttle(call, next) {
    return pipe(call, (changes) => {
      if (changes) slowedBodies.set(changes.body as object, (call as LazyCall).upload?.outcome);
      return next(changes);
    });
  });
}
