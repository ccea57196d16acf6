import type { Call } from '../types.ts';

/** On a call that stands for a message. */
export const FATE: unique symbol = Symbol.for('mishap.message');

/** How a stream is to end, when an effect on one of its messages ends it. */
export type MessageEnding =
  { error: unknown } | { code: number; reason: string } | { trailers: Response };

/** What effects have decided for one message. */
export interface Fate {
  readonly onWebSocket: boolean;
  isLost?: boolean;
  /** It goes after the next one. */
  isLate?: boolean;
  ending?: MessageEnding;
}

export const fateOf = (call: Call): Fate | undefined => Reflect.get(call, FATE);
