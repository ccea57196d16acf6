import { discard } from '../body/streams.ts';
import { isOverLimit } from '../call/upload.ts';
import { checkInteger, refuse } from '../checks/arguments.ts';
import { warnOnce } from '../checks/warn.ts';
import { passing } from '../loop/course.ts';
import type { Effect } from '../types.ts';

const MAX_COPIES = 1000;

/**
 * Sends `n` extra copies of the request at once, as a retrying proxy might. The caller gets the
 * first request's outcome, after all have one.
 *
 * @example
 * rule('POST /orders', duplicate(1));
 */
export function duplicate(n = 1): Effect {
  checkInteger('duplicate', 'n', n, 1);
  if (n > MAX_COPIES) refuse('duplicate', 'n', 'at most 1,000', n);
  const warn = warnOnce();
  return passing(async function duplicate(call, next) {
    try {
      await call.bytes();
    } catch (error) {
      if (!isOverLimit(error)) throw error;
      warn(
        "duplicate() sent a request only once, because of its size. To copy it, raise the scenario's maxBodyBytes",
      );
      return next();
    }
    call.note(`duplicate ×${n}`);
    const original = next();
    // Each is dropped as it comes, since a later copy may be waiting for its connection.
    const copies = Array.from({ length: n }, async () => discard((await next()).body));
    await Promise.allSettled([original, ...copies]);
    return original;
  });
}
