// `process.exit` waits for V8's compiler threads, and for ever if one of them is waiting for a collection
// (https://github.com/nodejs/node/issues/54918). They are busiest just after code has been loaded.
import { setTimeout as sleep } from 'node:timers/promises';

/** Lets the process end by itself, and exits only if something still holds it after half a second. */
export function exitIfHeld(): void {
  setTimeout(() => process.exit(), 500).unref();
}

/** For a preload, whose program must not start. The compiler threads get a moment to finish. */
export async function exitWhenIdle(code: number): Promise<never> {
  await sleep(20);
  process.exit(code);
}
