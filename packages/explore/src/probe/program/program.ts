import { fstatSync } from 'node:fs';
import { promiseHooks } from 'node:v8';
import { openConnections, type Timer } from '@mishap/node/idle';
import type { Log } from '../../command/log.ts';
import type { Orders } from '../../command/orders.ts';
import type { Clock } from '../../engine/time/clock.ts';
import type { Tracer } from '../../engine/tracer.ts';
import { callersOf } from '../callers.ts';
import { isOutside, setterOf } from '../places.ts';
import type { Promises } from '../promises.ts';
import { Awaits } from './awaits.ts';
import { watchPaths } from './paths.ts';

/** Longer than a circuit breaker stays open. */
const LEAP = 300_000;
/** A timer with less left than this is no burden. */
const LINGERING = 1000;

interface Parts {
  orders: Orders;
  log: Log;
  tracer: Tracer;
  promises: Promises;
  clock: Clock | undefined;
}

/** Records what only a whole program shows, and no test: which code ran, which errors reached it, and what outlived its work. */
export class Program {
  private readonly parts: Parts;
  private readonly awaits: Awaits;
  private readonly logPaths: () => void;
  /** The last time that it had done something and fell idle, and the timers that kept it alive then. */
  private rest: { work: string; timers: (Timer & { due: number })[] } | undefined;

  constructor(parts: Parts) {
    this.parts = parts;
    this.awaits = new Awaits(parts.promises, parts.log, () => this.timers().length > 0);
    this.logPaths = watchPaths(parts.log);
  }

  get resumed(): number {
    return this.awaits.resumed;
  }

  /** Whether an error has reached it since the fault. */
  get hasFelt(): boolean {
    return this.awaits.feltAt !== undefined;
  }

  onCall(): void {
    this.awaits.calls++;
    this.awaits.begin();
  }

  onStrike(): void {
    const { orders, clock } = this.parts;
    this.awaits.onStrike();
    if (orders.leaps) promiseHooks.onBefore(() => clock?.leap(LEAP));
  }

  /** While a call is held, a timer that fires is a timeout at work. */
  onIdle(isHeld: boolean): void {
    const work = this.work();
    if (isHeld) this.rest = undefined;
    else if (work !== this.rest?.work) {
      const now = this.parts.clock?.now() ?? 0;
      const timers = this.timers().filter(
        ({ keepsAlive, repeats, left }) => keepsAlive && !repeats && left >= LINGERING,
      );
      this.rest = { work, timers: timers.map((timer) => ({ ...timer, due: now + timer.left })) };
    }
  }

  /** It will never end, and no promise shows why. */
  onStuck(): void {
    const interval = this.timers().find(({ keepsAlive, repeats }) => keepsAlive && repeats);
    const [connection] = openConnections();
    // With neither, it is the connection of the fault itself, which has no handle.
    const place = this.makerOf(interval?.handle ?? connection?.handle ?? {});
    if (interval || connection || this.awaits.calls > 0)
      this.parts.log.add({ type: 'leftover', kind: interval ? 'interval' : 'socket', place });
  }

  /** `drained`: it has run out of work by itself. */
  onExit(drained: boolean): void {
    const { log, clock } = this.parts;
    const { counts, echoes, resumed } = this.awaits;
    const isIdle = drained && this.rest?.work === this.work() && !Number.isNaN(resumed);
    const timer =
      isIdle && this.rest?.timers.findLast(({ due }) => due < (clock?.now() ?? 0) + LINGERING / 2);
    if (timer)
      log.add({
        type: 'leftover',
        kind: 'timer',
        place: this.makerOf(timer.handle),
        duration: timer.duration,
      });
    log.add({ type: 'awaits', counts, echoes });
    this.logPaths();
  }

  /** It changes with all that the program can be seen to do. */
  private work(): string {
    const { resumed, calls } = this.awaits;
    return `${[resumed, calls, process.exitCode, fstatSync(1).size, fstatSync(2).size]}`;
  }

  /** Those of the program and its libraries. */
  private timers(): Timer[] {
    const { clock, tracer } = this.parts;
    const isTheirs = ({ handle, keepsAlive }: Timer) =>
      keepsAlive || isOutside(setterOf(tracer.of(handle))?.place ?? '');
    return clock?.timers().filter(isTheirs) ?? [];
  }

  private makerOf(handle: object): string | undefined {
    const trace = this.parts.tracer.of(handle);
    return trace && callersOf(trace)[0];
  }
}
