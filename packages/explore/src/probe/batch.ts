import type { Effect } from '@mishap/core';
import type { Problem } from '../command/events.ts';
import type { Log } from '../command/log.ts';
import type { Orders } from '../command/orders.ts';
import type { Fault } from '../engine/faults.ts';
import { type Endpoint, type PlannedFault, testKey } from '../engine/site.ts';
import { Striker } from '../engine/striker.ts';
import { own } from '../engine/time/idle.ts';
import type { Trace } from '../engine/tracer.ts';
import type { Aftermath } from './aftermath.ts';
import type { Aim } from './aim.ts';
import type { RunningTest } from './runners/runner.ts';
import type { Tests } from './runners/tests.ts';

// Taken at import, since a test may fake it.
const { setTimeout } = globalThis;

/** Real milliseconds in which a test that was stuck must end, once it has been let go. */
const LETTING_GO = 500;

/** A test that has had its fault. */
interface Struck {
  test: RunningTest | undefined;
  id: string[];
  aftermath: Aftermath;
}

/** For a run of many cases, one to a test. A test that is stuck is let go, so that the run can go on to the next. */
export class Batch implements Aim {
  private readonly log: Log;
  private readonly tests: Tests;
  private readonly follow: (onEnd: (problem: Problem | undefined) => void) => Aftermath;
  /** For each test, where its faults are in the plan. */
  private readonly places = new Map<string, number[]>();
  private readonly strikers = new Map<string, Striker>();
  private readonly plan: readonly PlannedFault[];
  private struck: Struck | undefined;

  constructor({ plan = [] }: Orders, log: Log, tests: Tests, follow: Batch['follow']) {
    this.plan = plan;
    this.log = log;
    this.tests = tests;
    this.follow = follow;
    for (const [i, fault] of plan.entries())
      this.places.set(testKey(fault), [...(this.places.get(testKey(fault)) ?? []), i]);
    process.on('exit', () => this.onTestChange());
  }

  get hasBegun(): boolean {
    return Boolean(this.struck);
  }

  concerns(call: Endpoint): boolean {
    return this.strikerOf(testKey({ test: this.tests.id() }))?.concerns(call) ?? false;
  }

  faultFor(call: Endpoint): number | undefined {
    const striker = this.strikerOf(testKey(call));
    const fault = striker?.faultFor(call);
    return fault && this.places.get(testKey(call))?.[striker?.plan.indexOf(fault) ?? 0];
  }

  onCall(): boolean {
    this.onTestChange();
    return this.struck?.aftermath.onCall() ?? false;
  }

  strike(fault: Fault, request: string, trace: Trace): Effect {
    const id = this.tests.id() ?? [];
    // A test inside one that has had its fault leaves that one unconcluded.
    if (testKey({ test: this.struck?.id }) !== testKey({ test: id })) {
      this.struck?.aftermath.stop();
      this.struck = {
        id,
        test: this.tests.running(),
        aftermath: this.follow((problem) => this.letGo(problem)),
      };
    }
    return (this.struck as Struck).aftermath.strike(fault, request, trace);
  }

  onTestChange(): void {
    const { struck } = this;
    // node:test begins the next test before it has finished with the last.
    const isLeft = () =>
      testKey({ test: this.tests.id()?.slice(0, struck?.id.length) }) !==
      testKey({ test: struck?.id });
    if (!struck || !(struck.test?.isDone() || isLeft())) return;
    this.struck = undefined;
    struck.aftermath.stop();
    this.log.add({ type: 'concluded', test: struck.id });
  }

  private strikerOf(key: string): Striker | undefined {
    const places = this.places.get(key);
    if (places && !this.strikers.has(key))
      this.strikers.set(key, new Striker(places.map((i) => this.plan[i] as PlannedFault)));
    return places && this.strikers.get(key);
  }

  private letGo(problem: Problem | undefined): void {
    const { struck, log } = this;
    // A loop that goes on would run into the next tests.
    if (!struck || problem?.verdict === 'endless') return void log.add({ type: 'over' });
    this.places.delete(testKey({ test: struck.id }));
    struck.aftermath.stop(LETTING_GO / 10);
    const giveUp = () => {
      this.onTestChange();
      if (this.struck === struck) log.add({ type: 'over' });
    };
    own.add(setTimeout(giveUp, LETTING_GO));
  }
}
