import { checkChoice, checkInteger, checkOptions } from '../checks/arguments.ts';
import { networkError } from '../network-error.ts';
import type { Call, Effect } from '../types.ts';
import { atByte } from './at-byte.ts';
import { checkDirection, type Direction, pipeBody } from './pipe-body.ts';

export interface TruncateOptions {
  /** The connection is `closed` (default) or `reset`, or the short body ends cleanly: `silent`. */
  how?: 'closed' | 'reset' | 'silent';
  direction?: Direction;
}

/**
 * Cuts a body after `bytes`. One that is no longer passes whole.
 *
 * @example
 * rule('/export', truncate(1024));
 */
export function truncate(bytes: number, options: TruncateOptions = {}): Effect {
  checkInteger('truncate', 'bytes', bytes, 0);
  checkOptions('truncate', options, 'how', 'direction');
  const { how = 'closed', direction = 'response' } = options;
  checkChoice('truncate', 'how', how, ['closed', 'reset', 'silent']);
  checkDirection('truncate', direction);
  const cut = (call: Call) => {
    if (how !== 'silent') throw networkError(how);
    if (Object(call).outgoing?.isFramed) throw networkError('closed');
    return false;
  };
  const note = `truncate ${direction} at ${bytes} bytes (${how})`;
  return pipeBody(atByte(bytes, note, cut), { direction, keepLength: how !== 'silent' });
}
