import { scheduler } from 'node:timers/promises';
import { callbackify } from 'node:util';

/** Waits a turn of the event loop, as real I/O does. Fake timers leave this one alone. */
export function nextTurn(): Promise<void> {
  return scheduler.yield();
}

/** Like `process.nextTick`, which Jest fakes: what `then` throws is an uncaught exception. */
export const soon: (then: () => void) => void = callbackify(async () => {});
