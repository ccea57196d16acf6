import { watchWaiting } from '@mishap/node/idle';

// Taken at import, since a test may fake them.
const { setInterval, clearInterval } = globalThis;

/** Quiet is counted in looks, not timed, so that a process that got no CPU does not seem idle. */
const LOOK = 4;
const QUIET = 120;
/** A program that meets a fault again and again is in a retry loop, where this is enough. */
const SHORTEST_QUIET = 20;
/** After so many, one look is. */
const MANY_FAULTS = 50;
/** Microseconds of CPU between two looks that show work on another thread, such as hashing. */
const BUSY = 2500;

export interface Idleness {
  /** The program has made a call, which no I/O may show. */
  onCall(struck: boolean): void;
  /** What the process is waiting for now does not keep it from being idle. */
  excuse(): void;
  stop(): void;
}

/** Calls `onIdle` every few milliseconds while only a timer could move the process on. */
export function watchIdle(onIdle: () => void): Idleness {
  const waiting = watchWaiting();
  let quiet = 0;
  let needed = QUIET;
  let faults = 0;
  let cpu = process.cpuUsage();

  const timer = setInterval(() => {
    const { user, system } = process.cpuUsage(cpu);
    if (waiting.wasStirred() || waiting.isOwed()) quiet = 0;
    else if (user + system < BUSY) {
      quiet += LOOK;
      if (quiet >= needed) onIdle();
    }
    cpu = process.cpuUsage();
  }, LOOK);
  own.add(timer.unref());

  return {
    onCall(struck) {
      quiet = 0;
      if (struck)
        needed = ++faults > MANY_FAULTS ? LOOK : Math.max(SHORTEST_QUIET, needed - SHORTEST_QUIET);
    },
    excuse: waiting.excuse,
    stop() {
      clearInterval(timer);
      waiting.stop();
    },
  };
}

/** The timers by which Mishap watches a run. They keep real time. */
export const own: WeakSet<object> = new WeakSet();
