import type { Call, Duration, Effect } from '@mishap/core';
import type { Log, Orders, Problem } from '../command/log.ts';
import type { Fault } from '../engine/faults.ts';
import type { Clock } from '../engine/time/clock.ts';
import { type Idleness, own, watchIdle } from '../engine/time/idle.ts';
import type { Trace, Tracer } from '../engine/tracer.ts';
import { Attempts } from './attempts.ts';
import { callersOf } from './callers.ts';
import type { Endings } from './endings.ts';
import { allPlaces, madeBy, newPlace, placesOf, setterOf } from './places.ts';
import type { Program } from './program/program.ts';

/** undici gives up after five minutes by itself, which is no timeout that a caller can live with. */
const NO_TIMEOUT = 299_000;
/** How often it must be seen that nothing will end a wait. */
const LOOKS = 25;
/** Real milliseconds of idleness before a run counts as stuck. A test runner may be what it waits for. */
const STUCK = 1000;

/** The frames by which each runner sets a test's time limit. */
const TEST_TIMEOUT =
  /runWithTimeout|TaskDeadline|jest-circus|stopTest node:internal\/test_runner|[\\/](@vitest[\\/]runner|mocha|ava|libtap|@tapjs)[\\/](lib|core|dist)[\\/]/;

interface Parts {
  orders: Orders;
  log: Log;
  tracer: Tracer;
  endings: Endings;
  /** Only a run with a fault has one. */
  clock: Clock | undefined;
  program: Program | undefined;
}

/** Follows a process from its first fault on: skips its waits, and sees when they will never end. */
export class Aftermath {
  private readonly parts: Parts;
  private idleness: Idleness | undefined;
  /** In real time. */
  private struckAt = 0;
  private stuckSince: number | undefined;
  /** When each hang or stall that is under way began. */
  private readonly held = new Set<{ since: number; looks?: number }>();
  private readonly checked = new WeakSet<object>();
  private firstPlaces: string[] = [];
  private retriedFrom: string | undefined;
  private readonly attempts: Attempts;
  private skippedAtCall = 0;
  private isOver = false;

  constructor(parts: Parts) {
    this.parts = parts;
    this.attempts = new Attempts(parts.orders);
  }

  private get clock(): Clock {
    return this.parts.clock as Clock;
  }

  private get realNow(): number {
    return this.clock.now() - this.clock.skipped;
  }

  get hasBegun(): boolean {
    return Boolean(this.idleness);
  }

  /** Says whether any timer has fired since the call before. */
  onCall(): boolean {
    this.parts.program?.onCall();
    if (!this.idleness) return false;
    const waited = this.clock.hasFired;
    this.idleness.onCall(false);
    this.clock.onCall();
    this.stuckSince = undefined;
    this.skippedAtCall = this.clock.skipped;
    return waited;
  }

  /** Gives the fault's effect, under watch. `request` is the same for calls with the same URL and body. */
  strike(fault: Fault, request: string, trace: Trace): Effect {
    this.idleness?.onCall(true);
    if (!this.idleness) this.begin(trace, fault);
    else if (this.attempts.count <= 2) this.retriedFrom ??= newPlace(trace, this.firstPlaces);
    return async (call, next) => {
      if (await this.attempts.isEndless(request, this.clock)) {
        this.end({
          verdict: 'endless',
          message: `It retries without end: ${this.attempts.count - 1} more attempts, and it had not given up.`,
          place: this.retriedFrom ?? this.firstPlaces[0],
          skipped: this.skippedAtCall - this.attempts.leapt,
        });
      }
      const sleep = { value: (ms: Duration) => this.hold(call, ms) };
      return fault.effect()(Object.create(call, { sleep }), next);
    };
  }

  private begin(trace: Trace, { isForwarded = false }: Fault): void {
    this.firstPlaces = allPlaces(trace);
    this.parts.endings.onStrike(this.firstPlaces, callersOf(trace)[0], isForwarded);
    this.sortTimers();
    this.idleness = watchIdle(() => this.onIdle());
    this.struckAt = this.realNow;
    this.parts.program?.onStrike();
    this.onCall();
  }

  private hold(call: Call, ms: Duration): Promise<void> {
    const hold = { since: this.clock.now() };
    this.held.add(hold);
    return call.sleep(ms).finally(() => this.held.delete(hold));
  }

  /** Takes out of the skipping the timers that are not the program's. */
  private sortTimers(): void {
    for (const timer of this.clock.timers()) {
      if (this.checked.has(timer.handle)) continue;
      this.checked.add(timer.handle);
      const trace = this.parts.tracer.of(timer.handle);
      const setter = setterOf(trace);
      // The runner's time limit would end the test before it is known why it takes so long.
      if (TEST_TIMEOUT.test(`${setter?.name} ${setter?.place}`)) this.clock.hold(timer);
      else if (timer.repeats && placesOf(madeBy(trace)).length === 0) own.add(timer.handle);
    }
  }

  private onIdle(): void {
    const { realTime, patience = 0 } = this.parts.orders;
    if (this.isOver) return;
    this.sortTimers();
    this.parts.program?.onIdle(this.held.size > 0);
    if (this.realNow - this.struckAt < patience) return;
    const { clock } = this;
    const wait = realTime
      ? clock.timers().find(({ keepsAlive, repeats }) => keepsAlive || !repeats)?.left
      : clock.nextJump();
    const [oldest] = this.held;
    if (oldest && clock.now() + (wait ?? Infinity) - oldest.since >= NO_TIMEOUT) {
      // A timeout that has just fired takes some turns to end its call.
      oldest.looks = (oldest.looks ?? 0) + 1;
      if (oldest.looks < LOOKS) return;
      this.end({
        verdict: 'no-timeout',
        message: 'Nothing cancels the call within five minutes.',
        place: this.firstPlaces[0],
      });
    } else if (wait === undefined) this.onStuck();
    else if (!realTime) clock.jump(wait);
  }

  private onStuck(): void {
    if (this.stuckSince === undefined && !this.parts.orders.realTime) this.clock.catchUp();
    this.stuckSince ??= this.realNow;
    if (this.realNow - this.stuckSince < STUCK) return;
    // An interval beside the work changes nothing. A timer that is set again and again is a loop at work.
    const isPolling = this.clock.timers().some(({ keepsAlive, repeats }) => keepsAlive && !repeats);
    const problem = this.parts.endings.whenStuck(isPolling);
    if (problem === 'idle') return;
    if (problem?.verdict === 'unfinished' && !isPolling) this.parts.program?.onStuck();
    this.end(problem && { ...problem, skipped: this.skippedAtCall });
  }

  private end(problem: Problem | undefined): void {
    if (this.isOver) return;
    this.isOver = true;
    if (problem) this.parts.endings.report(problem);
    this.parts.log.add({ type: 'over' });
  }
}
