import { FOREVER } from '../call/call-timers.ts';
import { checkInteger } from '../checks/arguments.ts';
import { toMilliseconds } from '../checks/duration.ts';
import type { Call, Duration, Effect } from '../types.ts';
import { atByte } from './at-byte.ts';
import { pipeBody } from './pipe-body.ts';

/**
 * Stops the reply's body after `bytes`, for `duration` or for good.
 *
 * @example
 * rule('/export', stall(1024, '5s'));
 */
export function stall(bytes: number, duration?: Duration): Effect {
  checkInteger('stall', 'bytes', bytes, 0);
  const ms = duration === undefined ? FOREVER : toMilliseconds('stall', 'the duration', duration);
  const wait = (call: Call) => call.sleep(ms).then(() => true);
  const note = `stall at ${bytes} bytes${ms === FOREVER ? '' : ` for ${ms}ms`}`;
  return pipeBody(atByte(bytes, note, wait), { keepLength: true });
}
