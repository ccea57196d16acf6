import type { Outgoing } from '../outgoing.ts';
import { abortable, abortReason, ignore } from '../promises.ts';

/** `setTimeout` fires at once when given more. */
const LONGEST_TIMER = 2 ** 31 - 1;
const DROPPED = Symbol();

/** Throws the reason if the caller has aborted, without making an adapter create its signal. */
export function checkAborted(outgoing: Outgoing): void {
  if (outgoing.aborted ?? outgoing.signal?.aborted)
    throw abortReason(outgoing.signal as AbortSignal);
}

/** A call's sleeps. They end when nobody waits for the call any longer. */
export class CallTimers {
  /** Set once the call has failed, or its reader has stopped. */
  ended: { reason: unknown } | undefined;
  private readonly outgoing: Outgoing;
  /** For each sleep that is under way, what rejects it and its timer. */
  private readonly sleepers = new Map<
    (reason: unknown) => void,
    ReturnType<typeof setTimeout> | undefined
  >();

  constructor(outgoing: Outgoing) {
    this.outgoing = outgoing;
  }

  check(): void {
    checkAborted(this.outgoing);
    if (this.ended) throw this.ended.reason;
  }

  async sleep(ms: number): Promise<void> {
    this.check();
    for (let left = ms; left > 0; left -= LONGEST_TIMER) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      let wake!: (reason: unknown) => void;
      const waiting = new Promise((resolve, reject) => {
        timer = setTimeout(resolve, Math.min(left, LONGEST_TIMER));
        wake = reject;
      });
      this.sleepers.set(wake, timer);
      try {
        await abortable(waiting, this.outgoing.signal ?? undefined);
      } catch (reason) {
        if (reason !== DROPPED) throw reason;
        return new Promise(ignore);
      } finally {
        clearTimeout(timer);
        this.sleepers.delete(wake);
      }
    }
  }

  /** Stops the sleeps that a finished call leaves, such as the loser of a race. They never settle. */
  dropSleeps(): void {
    for (const [wake, timer] of this.sleepers) {
      clearTimeout(timer);
      wake(DROPPED);
    }
  }

  end(reason: unknown): void {
    this.ended = { reason };
    for (const wake of this.sleepers.keys()) wake(reason);
  }
}
