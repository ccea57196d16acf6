import type { Effect } from '@mishap/core';
import type { Problem } from '../command/events.ts';
import type { Log } from '../command/log.ts';
import type { Orders } from '../command/orders.ts';
import type { Fault } from '../engine/faults.ts';
import type { Clock } from '../engine/time/clock.ts';
import type { Trace, Tracer } from '../engine/tracer.ts';
import { Attempts } from './attempts.ts';
import { callersOf } from './callers.ts';
import type { Endings } from './endings.ts';
import { allPlaces } from './places.ts';
import type { Program } from './program/program.ts';
import { LOOKS, NO_TIMEOUT, Skipper, STUCK } from './skipper.ts';

interface Parts {
  orders: Orders;
  log: Log;
  tracer: Tracer;
  endings: Endings;
  /** Only a run with a fault has one. */
  clock: Clock | undefined;
  program: Program | undefined;
  isServing(): boolean;
}

/** Skips the waits of a program or a test, and sees when they will never end. */
export class Aftermath {
  private readonly parts: Parts;
  private readonly attempts: Attempts;
  private skipper: Skipper | undefined;
  /** In real time. */
  private struckAt = 0;
  private stuckSince: number | undefined;
  private looks = 0;
  private firstPlaces: string[] = [];
  private skippedAtCall = 0;
  private isOver = false;
  private readonly onEnd: (problem: Problem | undefined) => void;

  /** `onEnd` hears that nothing more is to be learned. */
  constructor(parts: Parts, onEnd: Aftermath['onEnd']) {
    this.parts = parts;
    this.onEnd = onEnd;
    this.attempts = new Attempts(parts.orders);
  }

  get hasBegun(): boolean {
    return Boolean(this.skipper);
  }

  onCall(): boolean {
    this.parts.program?.onCall();
    if (!this.skipper) return false;
    const { clock, idleness } = this.skipper;
    const waited = clock.hasFired;
    idleness.onCall(false);
    clock.onCall();
    this.stuckSince = undefined;
    this.skippedAtCall = clock.skipped;
    return waited;
  }

  strike(fault: Fault, request: string, trace: Trace): Effect {
    this.skipper?.idleness.onCall(true);
    const skipper = this.skipper ?? this.begin(trace, fault);
    const { attempts } = this;
    this.parts.program?.onStrike();
    return async (call, next) => {
      if (await attempts.isEndless(request, trace, skipper.clock))
        this.end({ ...attempts.problem(), skipped: this.skippedAtCall - attempts.leapt });
      return skipper.effectOf(fault)(call, next);
    };
  }

  /** Lets time run as it does. The runner's time limit then ends the test within `limit` milliseconds, if that is given. */
  stop(limit?: number): void {
    this.isOver = true;
    this.skipper?.stop(limit);
  }

  private begin(trace: Trace, { isForwarded = false }: Fault): Skipper {
    const { orders, clock, tracer, endings } = this.parts;
    this.firstPlaces = allPlaces(trace);
    endings.onStrike(this.firstPlaces, callersOf(trace)[0], isForwarded);
    const skipper: Skipper = new Skipper(clock as Clock, tracer, orders.realTime, () =>
      this.onIdle(skipper),
    );
    this.skipper = skipper;
    endings.holdsLimit = () => skipper.holdsLimit;
    this.struckAt = skipper.realNow;
    this.onCall();
    return skipper;
  }

  private onIdle(skipper: Skipper): void {
    const { orders, program, isServing } = this.parts;
    const [oldest] = skipper.held;
    if (this.isOver) return;
    program?.onIdle(Boolean(oldest));
    if (skipper.realNow - this.struckAt < (orders.patience ?? 0)) return;
    if (orders.isService && !oldest && isServing()) return void this.restBeforeTraffic(skipper);
    const wait = skipper.nextWait();
    if (oldest && skipper.clock.now() + (wait ?? Infinity) - oldest.since >= NO_TIMEOUT) {
      if (++this.looks < LOOKS) return;
      if (program?.hasFelt && !this.parts.endings.isStillWaiting()) {
        const message = 'A timeout ends the wait for the call, but leaves its connection open.';
        return void this.end({ verdict: 'leaked', message, place: this.firstPlaces[0] });
      }
      const message = 'Nothing cancels the call within five minutes.';
      return void this.end({ verdict: 'no-timeout', message, place: this.firstPlaces[0] });
    }
    this.looks = 0;
    if (wait === undefined) this.onStuck(skipper);
    else skipper.skip(wait);
  }

  /** A service has come up despite a fault at its start, and gets time to make that good. */
  private restBeforeTraffic(skipper: Skipper): void {
    this.isOver = true;
    skipper.takeRest(() => this.parts.log.add({ type: 'ready', pid: process.pid }));
  }

  private onStuck({ clock, realNow }: Skipper): void {
    if (this.stuckSince === undefined && !this.parts.orders.realTime) clock.catchUp();
    this.stuckSince ??= realNow;
    if (realNow - this.stuckSince < STUCK) return;
    // An interval beside the work changes nothing. A timer that is set again and again is a loop at work.
    const isPolling = clock.timers().some(({ keepsAlive, repeats }) => keepsAlive && !repeats);
    const problem = this.parts.endings.whenStuck(isPolling);
    if (problem === 'idle') return;
    if (problem?.verdict === 'unfinished' && !isPolling) this.parts.program?.onStuck();
    this.end(problem && { ...problem, skipped: this.skippedAtCall });
  }

  private end(problem: Problem | undefined): void {
    if (this.isOver) return;
    this.isOver = true;
    if (problem) this.parts.endings.report(problem);
    if (!this.skipper || !this.parts.orders.isService || !this.parts.isServing())
      return void this.onEnd(problem);
    // A service that listens gets its traffic all the same.
    this.skipper.lift();
    this.restBeforeTraffic(this.skipper);
  }
}
