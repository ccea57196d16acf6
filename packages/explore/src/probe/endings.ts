import { isMainThread } from 'node:worker_threads';
import { patchMethod } from '@mishap/adapter';
import { ENDED_UNFINISHED, type Problem } from '../command/events.ts';
import type { Log } from '../command/log.ts';
import type { Orders } from '../command/orders.ts';
import { testKey } from '../engine/site.ts';
import { sourceAt, TAKES_ERROR } from '../engine/source.ts';
import type { Clock } from '../engine/time/clock.ts';
import type { Tracer } from '../engine/tracer.ts';
import {
  holdingUpProgram,
  holdingUpTest,
  lineAtFault,
  type StruckCall,
  withQueued,
} from './abandoned.ts';
import { callersOf } from './callers.ts';
import { Crashes } from './crashes.ts';
import { unrelatedError } from './errors.ts';
import { isOwn } from './places.ts';
import type { Program } from './program/program.ts';
import type { Pending, Promises } from './promises.ts';
import type { RunningTest } from './runners/runner.ts';
import type { Tests } from './runners/tests.ts';
import { Death } from './service/death.ts';

/** How the runners word a test's time limit. */
const TIME_LIMIT = /^(test timed out|Exceeded timeout|Timeout of \d)/i;

interface Parts {
  orders: Orders;
  log: Log;
  tests: Tests;
  tracer: Tracer;
  promises: Promises | undefined;
  clock: Clock | undefined;
  program: Program | undefined;
  /** How many promises had been made when the present test began. */
  testBorn(): number;
  isServing(): boolean;
}

/** Judges how a process ends: by an error, by running out of work, or never. */
export class Endings {
  /** Whether the time limit of the test's runner has been held back. */
  holdsLimit: () => boolean = () => false;
  private readonly parts: Parts;
  private readonly crashes: Crashes;
  private strike: StruckCall | undefined;
  private test: RunningTest | undefined;
  private testId: string[] | undefined;
  /** Whether the event loop has run out of work. */
  private drained = false;
  /** The last error that the program printed, for one that catches its error and sets the exit code. */
  private printed: unknown;
  private hasFailed = false;
  /** Set while the process is under a drill. */
  private death: Death | undefined;

  constructor(parts: Parts) {
    this.parts = parts;
    this.crashes = new Crashes(parts.tracer);
    const endings = this;
    // A listener for a rejection would keep it from ending the process.
    patchMethod(
      process as { emit(event: string, ...args: unknown[]): boolean },
      'emit',
      (emit) =>
        function (this: unknown, event, ...args) {
          endings.onEvent(event, args);
          return emit.call(this, event, ...args);
        },
    );
    process.on('uncaughtExceptionMonitor', (error, origin) => {
      // A rejection has been judged, and a top-level `await` that throws is the user's.
      this.onError(
        error,
        origin === 'uncaughtException' ? this.crashes.ofException(error) : undefined,
      );
    });
  }

  onStrike(places: string[], userLine: string | undefined, forwarded: boolean): void {
    const { tests, promises, testBorn } = this.parts;
    const isFirst = !this.strike;
    if (
      isFirst ||
      this.test?.isDone() ||
      testKey({ test: this.testId }) !== testKey({ test: tests.id() })
    )
      this.onNewTest();
    this.strike = {
      places,
      userLine,
      born: promises?.count ?? 0,
      testBorn: testBorn(),
      forwarded,
    };
    if (!isFirst) return;
    this.crashes.watchThrows();
    patchMethod(console, 'error', (print) => (...args) => {
      this.printed = args.find((arg) => arg instanceof Error) ?? this.printed;
      print.apply(console, args);
    });
  }

  private onNewTest(): void {
    const { tests } = this.parts;
    this.test = tests.running();
    this.testId = tests.id();
    this.hasFailed = this.crashes.hasFailedAssertion = false;
    this.test?.onFailure?.((error) => this.onFailure(error));
  }

  watchDeaths(isWatched: boolean): void {
    this.death = isWatched ? new Death() : undefined;
  }

  /** Where a request waits that gets no reply. One that got no fault waits for what an earlier one left behind. */
  waitingInRequest(wasStruck: boolean): string | undefined {
    const born = this.strike?.born ?? 0;
    const pending = this.pending().filter(
      (one) => one.born >= born || this.strike?.places.includes(one.place),
    );
    const waits = pending.filter(
      ({ kind, isWaitedFor }) => kind === 'await' || (kind === 'new' && isWaitedFor),
    );
    return lineAtFault(waits) ?? (wasStruck ? this.strike?.places[0] : undefined);
  }

  blame(place: string | undefined): Pick<Problem, 'place' | 'inLibrary'> {
    if (!place || isOwn(place)) return { place };
    // A line in a library is none that the user can change, so their nearest stands before it.
    const trace = this.pending().find((one) => one.place === place)?.trace;
    const nearest = (trace && callersOf(trace)[0]) ?? this.strike?.userLine;
    return nearest ? { place: nearest, inLibrary: place } : { place };
  }

  /**
   * What it means that nothing more will happen here. `isPolling`: the program still looks for something, again
   * and again. `'idle'`: it is a server that waits for another process, which is no end.
   */
  whenStuck(isPolling: boolean): Problem | 'idle' | undefined {
    const { tests, log, isServing } = this.parts;
    const file = tests.file();
    if (this.test?.isDone()) return undefined;
    const subject = file ? 'test' : 'program';
    const place = isPolling || (file && tests.fakesTimers()) ? undefined : this.abandonedAt(file);
    // A test that takes a callback goes on waiting after its own error.
    if (
      file &&
      (this.hasFailed || this.crashes.hasFailedAssertion) &&
      (!place || tests.owns(place))
    ) {
      log.add({ type: 'failure', test: this.testId, unrelated: undefined });
      return undefined;
    }
    if (place)
      return {
        verdict: 'abandoned',
        message: `A promise never settles, so the ${subject} waits for ever.`,
        place,
      };
    if (!file && isServing()) return 'idle';
    if (file && !isPolling && !tests.fakesTimers() && this.wasGivenCallback())
      return {
        verdict: 'abandoned',
        message: 'A callback is never called, so the test waits for ever.',
        place: this.strike?.userLine,
      };
    const why =
      file && tests.fakesTimers() ? 'while its timers are fake' : 'and no promise shows why';
    return { verdict: 'unfinished', message: `The ${subject} does not end, ${why}.` };
  }

  /** Logs a problem. One that lies in the test's own code, and not in what the test is of, has only failed it. */
  report(problem: Problem): void {
    const { log, clock } = this.parts;
    if (this.isTestsOwn(problem.place) && problem.verdict !== 'no-timeout')
      log.add({ type: 'failure', test: this.testId, unrelated: undefined });
    else
      log.add({
        type: 'problem',
        test: this.testId,
        skipped: clock?.skipped ?? 0,
        ...this.blamed(problem),
      });
  }

  /** Whether the test's line that led to the call hands over a callback that takes an error. */
  private wasGivenCallback(): boolean {
    const line = this.strike?.places.find((place) => this.parts.tests.owns(place));
    const source = sourceAt(line ?? '').slice(Number(line?.split(':').at(-1)) - 1);
    return (
      !/\.(on|once|catch|then)\(/.test(source) &&
      (TAKES_ERROR.test(source) || /[(,]\s*done\s*\)/.test(source))
    );
  }

  private isTestsOwn(place = ''): boolean {
    const { tests } = this.parts;
    return Boolean(tests.file() && tests.owns(place) && !tests.owns(this.strike?.userLine ?? ''));
  }

  private blamed(problem: Problem): Problem {
    return { ...problem, ...this.blame(problem.place) };
  }

  private pending(): Pending[] {
    const { promises, orders } = this.parts;
    return promises?.pending().filter(({ place }) => !orders.restingAt?.includes(place)) ?? [];
  }

  private abandonedAt(file: string | undefined): string | undefined {
    const pending = this.pending();
    const strike = withQueued(this.strike as StruckCall, pending);
    return file
      ? holdingUpTest(pending, strike, (place) => this.parts.tests.owns(place))
      : holdingUpProgram(pending, strike);
  }

  private onEvent(event: string, [first, second]: unknown[]): void {
    if (event === 'unhandledRejection')
      this.onError(first, this.crashes.ofRejection(first, second as object));
    else if (event === 'beforeExit') this.onDrained();
    else if (event === 'exit') this.onExit(first as number);
  }

  private onError(error: unknown, crash: Problem | undefined): void {
    this.drained = false;
    if (this.death) {
      this.death.onError(error, crash);
      // A test runner survives what would end a service.
      if (this.parts.tests.file()) this.reportDeath(this.death);
    } else if (crash) this.report({ ...crash, place: crash.place ?? this.strike?.places[0] });
    else if (this.strike) this.onFailure(error);
  }

  private reportDeath(death: Death): void {
    this.report(death.problem(this.strike?.userLine));
    this.parts.log.add({ type: 'over' });
  }

  private onFailure(error: unknown): void {
    const { tests, log } = this.parts;
    const unrelated = unrelatedError(error);
    this.hasFailed = true;
    if (this.test && TIME_LIMIT.test(Object(error).message)) {
      // A runner also fails a test that has passed, if skipped time has taken it over its limit.
      if (this.holdsLimit()) return void log.add({ type: 'late' });
      if (this.isStillWaiting()) tests.noteTimeLimit();
    }
    // A test that trips over a fallback's result has only failed.
    log.add({
      type: 'failure',
      test: this.testId,
      unrelated:
        unrelated && !this.isTestsOwn(unrelated.place) ? this.blamed(unrelated) : undefined,
    });
  }

  private onDrained(): void {
    this.drained = true;
    if (!this.test || this.test.isDone()) return;
    const problem = this.whenStuck(false);
    if (typeof problem === 'object') this.report(problem);
    this.parts.log.add({ type: 'over' });
  }

  private onExit(code: number): void {
    const { log, tests, promises } = this.parts;
    const { drained, strike } = this;
    if (this.death) return void this.reportDeath(this.death);
    const isProgram = strike && !tests.file();
    if (isProgram && code !== 0 && this.printed) this.onFailure(this.printed);
    // Any other code than Node's own for a top-level `await` shows that the program knew of the failure.
    const place =
      isProgram && drained && (code === 0 || code === 13) && this.abandonedAt(undefined);
    if (place) this.report({ verdict: 'abandoned', message: ENDED_UNFINISHED, place });
    this.parts.program?.onExit(drained);
    log.add({
      type: 'exit',
      pid: isMainThread ? process.pid : 0,
      drained: drained && Boolean(strike),
      restingAt: strike ? [] : [...new Set(promises?.pending().map((one) => one.place))],
      waitingAt: isProgram ? lineAtFault(this.pending()) : undefined,
    });
  }

  isStillWaiting(): boolean {
    return Boolean(this.abandonedAt(this.parts.tests.file()));
  }
}
