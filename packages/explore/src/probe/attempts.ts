import type { Problem } from '../command/events.ts';
import type { Orders } from '../command/orders.ts';
import { type Clock, LONGEST_WAIT } from '../engine/time/clock.ts';
import type { Trace } from '../engine/tracer.ts';
import { allPlaces, newPlace } from './places.ts';

/** The attempts after the leap that show that no deadline ends them. */
const AFTER_LEAP = 10;

/** A request that is new may be a retry with the time in it, or other work, such as a fallback's. So it counts less. */
const NEW_PER_ATTEMPT = 2;

/** Counts the calls that meet a lasting fault. */
export class Attempts {
  /** How many milliseconds were skipped to see whether there is a deadline. */
  leapt = 0;
  private readonly orders: Orders;
  private readonly seen = new Set<string>();
  private count = 0;
  private firstPlaces: string[] = [];
  private retriedFrom: string | undefined;
  private halfway: number | undefined;

  constructor(orders: Orders) {
    this.orders = orders;
  }

  /** Takes one more. `request` is the same for calls with the same URL and body. */
  async isEndless(request: string, trace: Trace, clock: Clock): Promise<boolean> {
    if (this.count === 0) this.firstPlaces = allPlaces(trace);
    else if (this.count <= 2) this.retriedFrom ??= newPlace(trace, this.firstPlaces);
    const { attempts: limit = Infinity, realTime } = this.orders;
    const { size } = this.seen.add(request);
    const attempts = ++this.count - size + Math.floor(size / NEW_PER_ATTEMPT);
    if (attempts >= limit / 2) this.halfway ??= clock.now();
    if (attempts >= limit && !this.leapt && !realTime) {
      // A client may retry quickly, until a deadline. The timeout of this one attempt must not fire.
      const age = clock.now() - (this.halfway as number);
      this.leapt = LONGEST_WAIT;
      clock.jump(LONGEST_WAIT, ({ duration, left }) => duration - left >= age);
      clock.onCall();
      await clock.catchUp();
    }
    return attempts >= limit + AFTER_LEAP;
  }

  problem(): Problem {
    return {
      verdict: 'endless',
      message: `It retries without end: ${this.count - 1} more attempts, and it had not given up.`,
      place: this.retriedFrom ?? this.firstPlaces[0],
    };
  }
}
