import type { Effect, Matcher } from '@mishap/core';
import {
  checkOptions,
  type Pattern,
  protocolMatcher,
  refuse,
  textPattern,
} from '@mishap/core/internal';
import { answering } from '../answer.ts';
import { sqlShape } from './sql.ts';

/**
 * Matches Postgres statements and the start of a session (`STARTUP`), on any port. `sql` sees a statement
 * from its first word on, with white space folded. A glob ignores case.
 *
 * @example
 * rule(postgres({ sql: 'update accounts *' }), postgresError('40001'));
 */
export function postgres(options: { sql?: Pattern | undefined } = {}): Matcher {
  checkOptions('postgres', options, 'sql');
  const { sql } = options;
  const glob = typeof sql === 'string' ? sql.trim().replace(/\s+/g, ' ') : sql;
  const test = glob === undefined ? undefined : sqlPattern(glob);
  // A description names its rule in the journal, so it has no literals.
  const description = `postgres(${typeof glob === 'string' ? sqlShape(glob) : (glob ?? '')})`;
  return protocolMatcher(
    'postgres',
    description,
    ({ method, path }) => !test || (method !== 'STARTUP' && test(path)),
  );
}

/** It takes a statement with or without its last semicolon. */
export function sqlPattern(pattern: Pattern): (sql: string) => boolean {
  const test = textPattern('postgres', 'sql', pattern);
  return (sql) => test(sql) || test(sql.replace(/[; ]+$/, ''));
}

/** What Postgres says with each code, where that is always the same. */
const MESSAGES: Record<string, string> = {
  '08006': 'connection failure',
  '25006': 'cannot execute statement in a read-only transaction',
  '25P03': 'terminating connection due to idle-in-transaction timeout',
  '28P01': 'password authentication failed',
  '40001': 'could not serialize access due to concurrent update',
  '40P01': 'deadlock detected',
  '53100': 'could not extend file: No space left on device',
  '53200': 'out of memory',
  '53300': 'sorry, too many clients already',
  '55P03': 'canceling statement due to lock timeout',
  '57014': 'canceling statement due to statement timeout',
  '57P01': 'terminating connection due to administrator command',
  '57P02': 'terminating connection because of crash of another server process',
  '57P03': 'the database system is starting up',
  '57P05': 'terminating connection due to idle-session timeout',
};

/**
 * Fails a statement with a SQLSTATE, and the server's transaction with it: a failed COMMIT rolls back.
 * A code that ends a real session, such as 57P01, ends this one.
 *
 * @example
 * rule(postgres({ sql: 'commit' }), times(2, postgresError('40001')));
 */
export function postgresError(sqlstate: string | number, message?: string): Effect {
  const code = typeof sqlstate === 'number' ? `${sqlstate}` : sqlstate;
  if (typeof code !== 'string' || !/^(?!0[012])[\dA-Z]{5}$/i.test(code))
    refuse(
      'postgresError',
      'the SQLSTATE',
      "the five characters of an error, like '40001' or '57P01'",
      sqlstate,
    );
  if (message !== undefined && (typeof message !== 'string' || message.includes('\0')))
    refuse('postgresError', 'the message', 'text with no NUL', message);
  const upper = code.toUpperCase();
  return answering('postgres', {
    effect: 'postgresError',
    code: upper,
    message: message ?? MESSAGES[upper] ?? `error ${upper}`,
  });
}
