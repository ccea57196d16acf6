import type { HeadersInput } from '../body/inputs.ts';
import { checkOptions } from '../checks/arguments.ts';
import type { Effect } from '../types.ts';
import { cannedReply, parseHeaders } from './respond.ts';

/**
 * Replies with a status and an empty body.
 *
 * @example
 * rule('/search', status(503, { headers: { 'retry-after': '2' } }));
 */
export function status(code: number, options: { headers?: HeadersInput } = {}): Effect {
  if (typeof code === 'number') checkOptions('status', options, 'headers');
  return cannedReply('status', code, parseHeaders('status', options.headers), null);
}
