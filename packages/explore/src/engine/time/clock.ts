import { type Timer, watchTimers } from '@mishap/node/idle';
import { own } from './idle.ts';
import { shiftClocks } from './shift-clocks.ts';

/** Node's longest timer, which `hang` sets, as do programs that only want to stay alive. */
export const NEVER: number = 2 ** 31 - 1;

/** Some clients wait a quarter of an hour between attempts. None waits this long. */
export const LONGEST_WAIT: number = 24 * 3_600_000;

/** After this many jumps with no call in between, short timers no longer set the pace. Then jumps double. */
const EXACT_JUMPS = 60;
const LONGEST_STRIDE = 600_000;
const MOST_TICKS = 5000;

// Taken at import, since a test may fake it.
const { setImmediate } = globalThis;

/** Time that can be skipped. Timers fire in their order, and every clock agrees with them. */
export class Clock {
  /** Milliseconds so far. */
  skipped = 0;
  /** Whether a timer of the program's has fired since its last call. */
  hasFired = false;
  private readonly watch = watchTimers((handle) => {
    this.hasFired ||= !own.has(handle);
  });
  private readonly unshift = shiftClocks(() => this.skipped);
  // Bound now, since a test may fake it.
  readonly now: () => number = performance.now.bind(performance);
  private lastCall = this.now();
  private jumps = 0;
  private calls = 0;
  private hasWaitedLonger = false;
  private exactJumps = EXACT_JUMPS;

  /** The program's timers that will ever fire, the soonest first. */
  timers(): Timer[] {
    return this.watch.list().filter(({ handle, duration }) => duration < NEVER && !own.has(handle));
  }

  /** The program has made a call, so its patience is not over. */
  onCall(): void {
    this.calls++;
    this.hasFired = false;
    this.hasWaitedLonger = false;
    this.lastCall = this.now();
    // A retry loop would pay for a heartbeat's every tick at each attempt.
    if (this.jumps > 0) this.exactJumps = Math.ceil(this.exactJumps / 2);
    this.jumps = 0;
  }

  /** How far the next jump would go. Nothing, once a day has gone by since the last call. */
  nextJump(): number | undefined {
    const timers = this.timers();
    const beyond = this.jumps - this.exactJumps;
    const shortest = beyond < 0 ? 0 : Math.min(250 * 2 ** beyond, LONGEST_STRIDE);
    const pace = timers.find(({ duration }) => duration >= shortest)?.left ?? Infinity;
    // A short timer fires once in each jump, as it does in a laptop that sleeps.
    const jump = timers.some(({ duration }) => duration < shortest)
      ? Math.min(pace, shortest)
      : pace;
    if (this.now() + jump - this.lastCall <= LONGEST_WAIT) return jump;
    // Backoff with no upper limit gets there too.
    const backoff = timers.find(
      (one) => one.keepsAlive && !one.repeats && one.duration > LONGEST_WAIT / 2,
    );
    return this.hasWaitedLonger ? undefined : backoff?.left;
  }

  /** Moves the clocks on, and with them the timers that are `picked`. */
  jump(ms: number, picked: (timer: Timer) => boolean = () => true): void {
    const whole = Math.floor(ms);
    this.jumps++;
    if (whole < 2) return;
    for (const timer of this.timers().filter(picked)) this.watch.move(timer, timer.left - whole);
    this.skipped += whole;
    this.hasWaitedLonger = this.now() - this.lastCall > LONGEST_WAIT && whole > LONGEST_STRIDE;
  }

  /** Moves the clocks on, and no timer. */
  leap(ms: number): void {
    this.skipped += ms;
    this.lastCall += ms;
  }

  /** Gives intervals the ticks that long jumps have cost them, since a program may count those. A call ends it. */
  async catchUp(): Promise<void> {
    const { calls } = this;
    let intervals = this.timers().filter(({ repeats }) => repeats);
    for (let i = 0; i < MOST_TICKS && intervals.length > 0 && calls === this.calls; i++) {
      intervals = intervals.filter((timer) => this.watch.tick(timer));
      await new Promise((resolve) => setImmediate(resolve));
    }
  }

  /** Keeps a timer from ever firing. */
  hold(timer: Timer): void {
    own.add(timer.handle);
    this.watch.move(timer, NEVER);
  }

  /** Lets a timer that was held fire in `ms`, unless it has been cleared. */
  release(timer: Timer, ms: number): void {
    if (this.watch.list().some(({ handle }) => handle === timer.handle)) this.watch.move(timer, ms);
  }

  /** What was learned of the pace of one test's timers says nothing of the next. */
  beginAnew(): void {
    this.jumps = 0;
    this.exactJumps = EXACT_JUMPS;
  }

  stop(): void {
    this.watch.stop();
    this.unshift();
    this.skipped = 0;
  }
}
