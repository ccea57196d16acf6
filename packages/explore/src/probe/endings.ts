import { isMainThread } from 'node:worker_threads';
import { patchMethod } from '@mishap/adapter';
import { ENDED_UNFINISHED, type Log, type Orders, type Problem } from '../command/log.ts';
import type { Clock } from '../engine/time/clock.ts';
import type { Tracer } from '../engine/tracer.ts';
import { holdingUpProgram, holdingUpTest, lineAtFault, type StruckCall } from './abandoned.ts';
import { Crashes } from './crashes.ts';
import { unrelatedError } from './errors.ts';
import { isIn } from './places.ts';
import type { Pending, Promises } from './promises.ts';
import type { RunningTest } from './runners/runner.ts';
import type { Tests } from './runners/tests.ts';

interface Parts {
  orders: Orders;
  log: Log;
  tests: Tests;
  tracer: Tracer;
  promises: Promises | undefined;
  clock: Clock | undefined;
  /** How many promises had been made when the present test began. */
  testBorn(): number;
}

/** Judges how a process ends: by an error, by running out of work, or never. */
export class Endings {
  private readonly parts: Parts;
  private readonly crashes: Crashes;
  private strike: StruckCall | undefined;
  private test: RunningTest | undefined;
  /** Whether the event loop has run out of work. */
  private drained = false;
  /** The last error that the program printed, for one that catches its error and sets the exit code. */
  private printed: unknown;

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

  onStrike(places: string[], forwarded: boolean): void {
    const { tests, promises, testBorn } = this.parts;
    this.test = tests.running();
    this.strike = {
      places,
      born: promises?.count ?? 0,
      testBorn: testBorn(),
      forwarded,
    };
    this.test?.onFailure((error) => this.onFailure(error));
    this.crashes.watchThrows();
    patchMethod(console, 'error', (print) => (...args) => {
      this.printed = args.find((arg) => arg instanceof Error) ?? this.printed;
      print.apply(console, args);
    });
  }

  /** What it means that nothing more will happen. `isPolling`: the program still looks for something, again and again. */
  whenStuck(isPolling: boolean): Problem | undefined {
    const { tests } = this.parts;
    const file = tests.file();
    if (this.test?.isDone()) return undefined;
    const subject = file ? 'test' : 'program';
    if (file && tests.fakesTimers())
      return {
        verdict: 'unfinished',
        message: 'The test does not end, while its timers are fake.',
      };
    const place = isPolling ? undefined : this.abandonedAt(file);
    return place
      ? {
          verdict: 'abandoned',
          message: `A promise never settles, so the ${subject} waits for ever.`,
          place,
        }
      : {
          verdict: 'unfinished',
          message: `The ${subject} does not end, and no promise shows why.`,
        };
  }

  private pending(): Pending[] {
    const { promises, orders } = this.parts;
    return promises?.pending().filter(({ place }) => !orders.restingAt?.includes(place)) ?? [];
  }

  private abandonedAt(file: string | undefined): string | undefined {
    const strike = this.strike as StruckCall;
    return file
      ? holdingUpTest(this.pending(), strike, file)
      : holdingUpProgram(this.pending(), strike);
  }

  private onEvent(event: string, [first, second]: unknown[]): void {
    if (event === 'unhandledRejection')
      this.onError(first, this.crashes.ofRejection(first, second as object));
    else if (event === 'beforeExit') this.onDrained();
    else if (event === 'exit') this.onExit(first as number);
  }

  private onError(error: unknown, crash: Problem | undefined): void {
    this.drained = false;
    if (crash) this.report({ ...crash, place: crash.place ?? this.strike?.places[0] });
    else if (this.strike) this.onFailure(error);
  }

  private onFailure(error: unknown): void {
    const unrelated = unrelatedError(error);
    const file = this.parts.tests.file();
    // A test that trips over a fallback's result has only failed.
    const isTests = isIn(file, unrelated?.place ?? '') && !isIn(file, this.strike?.places[0] ?? '');
    this.parts.log.add({ type: 'failure', unrelated: isTests ? undefined : unrelated });
  }

  private onDrained(): void {
    this.drained = true;
    if (!this.test || this.test.isDone()) return;
    const problem = this.whenStuck(false);
    if (problem) this.report(problem);
    this.parts.log.add({ type: 'over' });
  }

  private onExit(code: number): void {
    const { log, tests, promises } = this.parts;
    const { drained, strike } = this;
    const isProgram = strike && !tests.file();
    if (isProgram && code !== 0 && this.printed) this.onFailure(this.printed);
    // Any other code than Node's own for a top-level `await` shows that the program knew of the failure.
    const place =
      isProgram && drained && (code === 0 || code === 13) && this.abandonedAt(undefined);
    if (place) this.report({ verdict: 'abandoned', message: ENDED_UNFINISHED, place });
    log.add({
      type: 'exit',
      pid: isMainThread ? process.pid : 0,
      drained: drained && Boolean(strike),
      restingAt: strike ? [] : [...new Set(promises?.pending().map((one) => one.place))],
      waitingAt: isProgram ? lineAtFault(this.pending()) : undefined,
    });
  }

  private report(problem: Problem): void {
    this.parts.log.add({ type: 'problem', ...problem, skipped: this.parts.clock?.skipped ?? 0 });
  }
}
