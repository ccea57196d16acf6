import { scheduler } from 'node:timers/promises';

/** Waits a turn of the event loop, as real I/O does. Fake timers leave this one alone. */
export function nextTurn(): Promise<void> {
  return scheduler.yield();
}
