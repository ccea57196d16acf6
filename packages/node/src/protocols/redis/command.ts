import type { WireRequest } from '../../links/codec.ts';
import { type Traits, traitsOf } from './traits.ts';

export interface Command extends WireRequest {
  traits: Traits;
  /** Whether it is a line of text, as typed into telnet. */
  isInline: boolean;
  /** Whether it comes after a MULTI that was seen. EXEC does. */
  isQueued: boolean;
  /** How many arguments it has. */
  count: number;
  /** Gives what stands for its result in EXEC's reply. */
  result: (() => Buffer) | undefined;
  /** For SUBSCRIBE and its like, how many confirmations are to come. 0 for one for each channel. */
  confirmations: number | undefined;
}

export const command = (method: string, isQueued: boolean, isInline = false): Command => ({
  method,
  isCall: true,
  path: '',
  keys: undefined,
  isSilent: false,
  isRepeatable: !isQueued,
  errorCode: undefined,
  traits: traitsOf(method),
  isInline,
  isQueued,
  opensBatch: method === 'MULTI' && !isQueued,
  // Their MULTI may have come before Mishap met the connection.
  isInBatch: isQueued || method === 'EXEC' || method === 'DISCARD',
  count: 0,
  result: undefined,
  confirmations: undefined,
});
