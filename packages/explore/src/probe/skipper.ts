import type { Call, Effect } from '@mishap/core';
import { networkError } from '@mishap/core';
import type { Timer } from '@mishap/node/idle';
import type { Fault } from '../engine/faults.ts';
import type { Clock } from '../engine/time/clock.ts';
import { type Idleness, own, watchIdle } from '../engine/time/idle.ts';
import type { Tracer } from '../engine/tracer.ts';
import { madeBy, placesOf, setterOf } from './places.ts';

/** undici gives up after five minutes by itself, which is no timeout that a caller can live with. */
export const NO_TIMEOUT = 299_000;
/** How often it must be seen that nothing will end a wait. A timeout that has just fired takes some turns to end its call. */
export const LOOKS = 25;
/** Real milliseconds of idleness before a process counts as stuck. A test runner may be what it waits for. */
export const STUCK = 1000;
/** The jumps of a rest, in seconds. Together they outlast a circuit breaker or a back-off. */
const REST = [1, 2, 4, 8, 16, 32, 64, 128, 256];

/** The frames by which each runner sets a test's time limit. */
const TEST_TIMEOUT =
  /runWithTimeout|TaskDeadline|jest-circus|stopTest node:internal\/test_runner|[\\/](@vitest[\\/]runner|mocha|ava|libtap|@tapjs)[\\/](lib|core|dist)[\\/]/;

/** A call that a hang or a stall is holding. */
interface Hold {
  since: number;
  /** Ends it, as the server's restart would. */
  lift(): void;
}

/** Knows when a process is idle, and what it is waiting for then. */
export class Skipper {
  readonly clock: Clock;
  /** The oldest first. */
  readonly held: Set<Hold> = new Set();
  readonly idleness: Idleness;
  /** Whether a runner's time limit has been held back, so that it is Mishap's doing when it ends a test. */
  holdsLimit = false;
  private readonly tracer: Tracer;
  private readonly isRealTime: boolean;
  private readonly checked = new WeakSet<object>();
  /** The runner's time limits, which are held back. */
  private readonly limits: Timer[] = [];
  private rest: { jumps: number[]; until: number; done(): void } | undefined;

  /** `onIdle` is called every few milliseconds while only a timer could move the process on. */
  constructor(clock: Clock, tracer: Tracer, isRealTime: boolean, onIdle: () => void) {
    this.clock = clock;
    this.tracer = tracer;
    this.isRealTime = isRealTime;
    clock.beginAnew();
    this.sortTimers();
    this.idleness = watchIdle(() => {
      this.sortTimers();
      if (this.rest) this.restOn(this.rest);
      else onIdle();
    });
  }

  get realNow(): number {
    return this.clock.now() - this.clock.skipped;
  }

  /** How long it is until the next timer that matters. Nothing if there is none. */
  nextWait(): number | undefined {
    return this.isRealTime
      ? this.clock.timers().find(({ keepsAlive, repeats }) => keepsAlive || !repeats)?.left
      : this.clock.nextJump();
  }

  skip(ms: number): void {
    if (!this.isRealTime) this.clock.jump(ms);
  }

  /** The fault's effect, whose waits are among `held`. */
  effectOf(fault: Fault): Effect {
    return (call, next) =>
      fault.effect()(
        Object.create(call, { sleep: { value: (ms: number) => this.hold(call, ms) } }),
        next,
      );
  }

  /** Lets some minutes go by, and then calls `done`. */
  takeRest(done: () => void): void {
    this.rest = { jumps: [...REST], until: this.realNow + 60_000, done };
  }

  /** Ends the hangs and the stalls. */
  lift(): void {
    for (const hold of this.held) hold.lift();
    this.held.clear();
  }

  stop(limit: number = Infinity): void {
    this.idleness.stop();
    this.lift();
    for (const timer of this.limits.splice(0))
      this.clock.release(timer, Math.min(timer.left, limit));
  }

  private restOn({ jumps, until, done }: NonNullable<Skipper['rest']>): void {
    const seconds = jumps.shift();
    if (this.isRealTime ? this.realNow < until : seconds)
      return void this.skip((seconds ?? 0) * 1000);
    this.rest = undefined;
    done();
  }

  private hold(call: Call, ms: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const hold = { since: this.clock.now(), lift: () => reject(networkError('reset')) };
      this.held.add(hold);
      call
        .sleep(ms)
        .finally(() => this.held.delete(hold))
        .then(resolve, reject);
    });
  }

  /** Takes out of the skipping the timers that are not the program's. */
  private sortTimers(): void {
    for (const timer of this.clock.timers()) {
      if (this.checked.has(timer.handle)) continue;
      this.checked.add(timer.handle);
      const trace = this.tracer.of(timer.handle);
      const setter = setterOf(trace);
      // The runner's time limit would end the test before it is known why it takes so long.
      if (TEST_TIMEOUT.test(`${setter?.name} ${setter?.place}`)) {
        this.limits.push(timer);
        this.holdsLimit = true;
        this.clock.hold(timer);
      } else if (timer.repeats && placesOf(madeBy(trace)).length === 0) own.add(timer.handle);
    }
  }
}
