import type { Scenario } from '@mishap/core';
import { own } from './idle.ts';

// Taken at import, so that a test's fake timers do not stop the clock that watches it.
const { setTimeout, clearTimeout } = globalThis;

/** How long requests that a test left behind get to finish before the next run begins. */
const DRAIN = 250;

/** Whether `work` was fulfilled in time. Rejects if it does. */
export async function within(ms: number, work: Promise<unknown>): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expiry = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, ms, false);
    own.add(Object(timer));
  });
  return Promise.race([work.then(() => true), expiry]).finally(() => clearTimeout(timer));
}

/** Waits for what a test has left running. */
export async function drain(chaos: Scenario): Promise<void> {
  const idle = () =>
    !chaos.journal().some(({ outcome, forwarded }) => outcome === 'pending' && forwarded);
  // A turn of the event loop, in which Node reports the rejections that nothing has handled.
  await new Promise((resolve) => setTimeout(resolve));
  if (idle()) return;
  await within(
    DRAIN,
    new Promise((resolve) => chaos.subscribe(() => idle() && resolve(undefined))),
  );
}
