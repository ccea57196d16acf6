import type { LazyCall } from '../call/lazy-call.ts';
import { getsPast } from '../loop/course.ts';
import type { Call, Next } from '../types.ts';

/** The wait of a built-in delay, which first tells the adapter what is to come after it. */
export function delay(name: string, ms: number, call: Call, next: Next): Promise<void> {
  call.note(`${name} ${ms}ms`);
  const { outgoing } = call as LazyCall;
  const needsServer = outgoing?.onWait && next ? getsPast(next) : undefined;
  if (needsServer !== undefined) outgoing.onWait?.(needsServer);
  return call.sleep(ms);
}
