import type { Call, Effect, Matcher } from '@mishap/core';
import {
  checkOptions,
  type Pattern,
  protocolMatcher,
  refuse,
  textPattern,
} from '@mishap/core/internal';
import { answering, outgoingOf } from '../answer.ts';
import { keyShape } from './commands.ts';

export interface RedisMatch {
  /** In any case. */
  command?: string | readonly string[] | undefined;
  /** Any of a command's keys may match. A channel counts as one. */
  key?: Pattern | undefined;
}

/**
 * Matches Redis commands, on any port. HELLO, AUTH and CLIENT are left alone.
 *
 * @example
 * rule(redis({ command: ['SET', 'INCR'], key: 'cart:*' }), redisError('READONLY'));
 */
export function redis(options: RedisMatch = {}): Matcher {
  checkOptions('redis', options, 'command', 'key');
  const { command, key } = options;
  const commands = command === undefined ? undefined : readCommands([command].flat());
  const isKey = key === undefined ? undefined : textPattern('redis', 'key', key);
  const keysOf = (call: Call) =>
    outgoingOf<{ request?: { keys?: string[] } } | undefined>(call)?.request?.keys ?? [call.path];
  // A description names its rule in the journal, and a whole key may hold an id.
  const shown = typeof key === 'string' && !/[*?]/.test(key) ? keyShape(key) : key;
  return protocolMatcher(
    'redis',
    `redis(${[commands?.join('|'), shown].filter(Boolean).join(' ')})`,
    (call) => (!commands || commands.includes(call.method)) && (!isKey || keysOf(call).some(isKey)),
  );
}

function readCommands(names: readonly string[]): string[] {
  return (names.length > 0 ? names : [undefined]).map((name) => {
    if (typeof name !== 'string' || !/^[\w.-]+$/.test(name))
      refuse('redis', 'a command', "one word, like 'SET'", name);
    if (/^(hello|auth|client)$/i.test(name))
      refuse(
        'redis',
        'a command',
        'other than HELLO, AUTH and CLIENT, which only tcp() reaches',
        name,
      );
    return name.toUpperCase();
  });
}

/** What Redis 7 says with each code. */
const MESSAGES: Record<string, string> = {
  BUSY: 'Redis is busy running a script. You can only call SCRIPT KILL or SHUTDOWN NOSAVE.',
  CLUSTERDOWN: 'The cluster is down',
  EXECABORT: 'Transaction discarded because of previous errors.',
  LOADING: 'Redis is loading the dataset in memory',
  MASTERDOWN: "Link with MASTER is down and replica-serve-stale-data is set to 'no'.",
  NOAUTH: 'Authentication required.',
  NOREPLICAS: 'Not enough good replicas to write.',
  NOSCRIPT: 'No matching script. Please use EVAL.',
  OOM: "command not allowed when used memory > 'maxmemory'.",
  READONLY: "You can't write against a read only replica.",
  TRYAGAIN: 'Multiple keys request during rehashing of slot',
  WRONGTYPE: 'Operation against a key holding the wrong kind of value',
};

/**
 * Answers a command with an error, and the server does not run it. Inside MULTI, EXEC aborts after a refusal
 * such as OOM, and has any other error among its results. The usual codes have Redis's own message.
 *
 * @example
 * rule(redis({ command: 'SET' }), redisError('OOM'));
 */
export function redisError(code: string, message?: string): Effect {
  if (typeof code !== 'string' || !/^[A-Z][A-Z_-]*$/.test(code))
    refuse(
      'redisError',
      'the code',
      "one word in capitals, like 'READONLY', with its message apart",
      code,
    );
  if (message !== undefined && (typeof message !== 'string' || /[\r\n]/.test(message)))
    refuse('redisError', 'the message', 'one line of text', message);
  return answering('redis', { effect: 'redisError', code, message: message ?? MESSAGES[code] });
}

/**
 * Answers a command as if its keys had been evicted: GET with nil, EXISTS with 0, and so on. On
 * EXEC it is a WATCH conflict.
 *
 * @example
 * rule(redis({ command: 'GET' }), withProbability(0.5, redisNil()));
 */
export function redisNil(): Effect {
  return answering('redis', { effect: 'redisNil' });
}
