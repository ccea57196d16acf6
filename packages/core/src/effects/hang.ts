import type { Effect } from '../types.ts';

/** Longer than any process lives. */
export const FOREVER: number = Number.MAX_SAFE_INTEGER;

/**
 * Never replies. Like an open socket, it keeps the process alive until the caller gives up.
 *
 * @example
 * rule('/reports', hang());
 */
export function hang(): Effect {
  return function hang(call) {
    call.note('hang');
    return call.sleep(FOREVER);
  };
}
