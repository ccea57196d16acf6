import type { HeadersInput } from '../body/inputs.ts';
import { checkOptions, refuse } from '../checks/arguments.ts';
import type { Effect } from '../types.ts';
import { cannedReply, fixedBody, parseHeaders } from './respond.ts';

/**
 * Replies with JSON. A string is sent as it is, so it can be JSON that is broken on purpose.
 *
 * @example
 * rule('POST /payments', json(402, { error: 'card_declined' }));
 */
export function json(
  code: number,
  body: unknown,
  options: { headers?: HeadersInput } = {},
): Effect {
  if (typeof code !== 'number')
    refuse('json', 'the first argument', 'a status, as in json(200, body)', code);
  checkOptions('json', options, 'headers');
  const text = typeof body === 'string' ? body : stringify(body);
  if (text === undefined) refuse('json', 'the body', 'a value that JSON can hold', body);
  const headers = parseHeaders('json', options.headers);
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  return cannedReply('json', code, headers, fixedBody(text, headers));
}

function stringify(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}
