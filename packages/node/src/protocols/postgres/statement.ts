import type { WireRequest } from '../../links/codec.ts';

/**
 * What a client sends for one statement: a Query, or the messages of the extended protocol up to a Sync,
 * a Flush or the end of an Execute.
 */
export interface Statement extends WireRequest {
  kind: 'encryption' | 'startup' | 'simple' | 'extended' | 'data';
  /** Nothing for one that was prepared before Mishap met the connection. */
  sql: string | undefined;
  executes: boolean;
  /** Its last message, once that has come. With a Sync, its reply ends in ReadyForQuery. */
  ending: 'sync' | 'flush' | 'none' | undefined;
  /** How many of its messages have yet to be acknowledged. */
  unanswered: number;
  /** The size and the number of the messages before its Bind or Execute, on which later statements may build. */
  setup: { size: number; count: number; isOver: boolean };
  isProbe?: boolean;
}

export const statement = (kind: Statement['kind'], ending?: Statement['ending']): Statement => ({
  method: kind === 'startup' ? 'STARTUP' : '',
  isCall: kind === 'startup',
  path: '',
  isSilent: kind === 'data',
  // A second failure would doom a transaction of which the client has heard only good.
  isRepeatable: false,
  errorCode: undefined,
  kind,
  sql: '',
  executes: false,
  ending,
  unanswered: 0,
  setup: { size: 0, count: 0, isOver: false },
  opensBatch: false,
  isInBatch: kind === 'data',
});
