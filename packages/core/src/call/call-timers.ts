import { networkError } from '../network-error.ts';
import type { Outgoing } from '../outgoing.ts';
import { abortable, abortReason, ignore } from '../promises.ts';
import { protocolOutgoing } from './protocols.ts';
import { spin } from './spin.ts';
import type { Stops } from './stops.ts';

/** Longer than any process lives. */
export const FOREVER: number = Number.MAX_SAFE_INTEGER;

/** `setTimeout` fires at once when given more. */
export const LONGEST_TIMER: number = 2 ** 31 - 1;
const DROPPED = Symbol();
const STOPPED = Symbol();

/** Throws the reason if the caller has aborted, without making an adapter create its signal. */
export function checkAborted(outgoing: Outgoing): void {
  if (outgoing.aborted ?? outgoing.signal?.aborted)
    throw abortReason(outgoing.signal as AbortSignal);
}

/** A call's sleeps. They end when nobody waits for the call any longer, or when faults are stopped. */
export class CallTimers {
  /** Set once the call has failed, or its reader has stopped. */
  ended: { reason: unknown } | undefined;
  /** How many sleeps are under way that end by themselves, and how many that do not. */
  readonly asleep: Record<'briefly' | 'forever', number> = { briefly: 0, forever: 0 };
  private readonly outgoing: Outgoing;
  private readonly stops: Stops;
  /** What ends each sleep that is under way. */
  private readonly sleepers = new Set<(reason: unknown) => void>();

  constructor(outgoing: Outgoing, stops: Stops) {
    this.outgoing = outgoing;
    this.stops = stops;
  }

  check(): void {
    checkAborted(this.outgoing);
    if (this.ended) throw this.ended.reason;
  }

  async sleep(ms: number, stopped: boolean): Promise<void> {
    this.check();
    if (ms === 0) return spin() as Promise<void>;
    const how = ms < FOREVER ? 'briefly' : 'forever';
    this.asleep[how]++;
    try {
      if (stopped && ms >= FOREVER) throw STOPPED;
      for (let left = ms; left > 0; left -= LONGEST_TIMER)
        await this.wait(Math.min(left, LONGEST_TIMER));
    } catch (reason) {
      if (reason === DROPPED) return new Promise(ignore);
      if (reason !== STOPPED) throw reason;
      // What hangs has no later on which to go on. A real hung connection ends in a reset too.
      if (ms >= FOREVER && !protocolOutgoing(this.outgoing)?.resumes) throw networkError('reset');
    } finally {
      this.asleep[how]--;
    }
  }

  /** Tells `listener` when faults are stopped, until the returned function is called. */
  onStop(listener: () => void): () => void {
    this.stops.waits.add(listener);
    return () => void this.stops.waits.delete(listener);
  }

  /** Stops the sleeps that a finished call leaves, such as the loser of a race. They never settle. */
  dropSleeps(): void {
    for (const wake of this.sleepers) wake(DROPPED);
  }

  /** Ends the sleeps as a stop does. */
  release(): void {
    for (const wake of this.sleepers) wake(STOPPED);
  }

  end(reason: unknown): void {
    this.ended = { reason };
    for (const wake of this.sleepers) wake(reason);
  }

  private async wait(ms: number): Promise<void> {
    let wake!: (reason: unknown) => void;
    const waiting = new Promise((resolve, reject) => {
      const timer = setTimeout(resolve, ms);
      const forget = this.outgoing.onTimer?.(timer, ms);
      wake = (reason) => {
        forget?.();
        clearTimeout(timer);
        reject(reason);
      };
    });
    const stop = () => wake(STOPPED);
    this.sleepers.add(wake);
    this.stops.waits.add(stop);
    try {
      await abortable(waiting, this.outgoing.signal ?? undefined);
    } finally {
      wake(DROPPED);
      this.sleepers.delete(wake);
      this.stops.waits.delete(stop);
    }
  }
}
