import { Clock } from '../engine/time/clock.ts';
import { type Idleness, watchIdle } from '../engine/time/idle.ts';

export interface Skipping {
  /** Tells it of a call. Time is skipped from the first that gets a fault. */
  onCall(struck: boolean): void;
  stop(): void;
}

/** Skips the time in which a run does nothing but wait for a timer. */
export function skipBackoff(): Skipping {
  const clock = new Clock();
  let idleness: Idleness | undefined;
  function skip(): void {
    const ms = clock.nextJump();
    if (ms !== undefined) clock.jump(ms);
  }
  return {
    onCall(struck) {
      idleness?.onCall(struck);
      if (struck) idleness ??= watchIdle(skip);
      clock.onCall();
    },
    stop() {
      idleness?.stop();
      clock.stop();
    },
  };
}
