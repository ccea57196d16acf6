import type { LazyCall } from '../call/lazy-call.ts';
import { misfits } from '../call/protocols.ts';
import { checkChoice, checkEffects, checkOptions } from '../checks/arguments.ts';
import { warnOnce } from '../checks/warn.ts';
import { passing } from '../loop/course.ts';
import { fateOf } from '../messages/fate.ts';
import { pipeMessages } from '../messages/pipe-messages.ts';
import type { Effect } from '../types.ts';

export interface MessageOptions {
  /** The server's messages (`'response'`, the default), the client's (`'request'`), or `'both'`. */
  direction?: 'response' | 'request' | 'both' | undefined;
}

/**
 * Runs an effect on each message of a WebSocket, a gRPC stream, an event stream or NDJSON. Gates count
 * messages, delays overlap, and the order is kept. `call.text()` and `next()` give the message.
 *
 * @example
 * rule('wss://feed.example.com/**', eachMessage(every(3, drop())));
 */
export function eachMessage(effect: Effect, options: MessageOptions = {}): Effect {
  checkEffects('eachMessage', [effect]);
  checkOptions('eachMessage', options, 'direction');
  const { direction = 'response' } = options;
  checkChoice('eachMessage', 'direction', direction, ['response', 'request', 'both']);
  const plan = {
    request: direction === 'response' ? undefined : effect,
    response: direction === 'request' ? undefined : effect,
    warn: warnOnce(),
  };
  return passing(function eachMessage(call, next) {
    if (misfits(call, 'eachMessage', 'http')) return undefined;
    return fateOf(call) ? effect(call, next) : pipeMessages(call as LazyCall, next, plan);
  });
}
