import type { Call } from '../types.ts';

/** Counts the calls that reach the effect `key` in this rule. The first is 1. */
export function countCalls(call: Call, key: object): number {
  return ++call.state(key, () => ({ count: 0 })).count;
}
