import type { Scenario } from '@mishap/core';
import type { Follower } from '../sources/follower.ts';

export const FOLLOWER: unique symbol = Symbol.for('mishap.follower');

/** What stands behind a loaded scenario. */
export function followerOf(chaos: Scenario): Follower | undefined {
  return Reflect.get(chaos, FOLLOWER);
}
