import { patchMethod, shareableError } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import type { Echo } from '../../command/events.ts';
import type { Log } from '../../command/log.ts';
import { placesOfError, unrelatedError } from '../errors.ts';
import { isOwn } from '../places.ts';
import type { Pending, Promises } from '../promises.ts';

/** Reading a stack is slow, so only so many are read. */
const MAX_LOOKS = 5000;
const MAX_ECHOES = 20;

/** How things stood when an error last reached the program. */
interface Arrival {
  firstAt: string[];
  round: number;
  /** How many promises and calls had been made. */
  promises: number;
  calls: number;
}

/** Follows the program's own `await`s and `then`s: which of them go on, and with which errors. */
export class Awaits {
  /** How many have gone on. Once they are no longer followed, it equals no earlier count. */
  resumed = 0;
  calls = 0;
  readonly counts: Record<string, number> = {};
  /** How many promises had been made when the first error after the latest fault came. */
  feltAt: number | undefined;
  readonly echoes: Echo[] = [];
  private readonly promises: Promises;
  private readonly log: Log;
  private readonly isTimed: () => boolean;
  /** By the error's words, since a library may wrap a cached one anew each time. */
  private arrivals: Map<string, Arrival> | undefined;
  /** The reason of an abort rightly fails all that has its signal. */
  private readonly reasons = new WeakSet<object>();
  private looks = 0;

  /** `isTimed` says whether a timer is set that might end a failure. */
  constructor(promises: Promises, log: Log, isTimed: () => boolean) {
    this.promises = promises;
    this.log = log;
    this.isTimed = isTimed;
  }

  onStrike(): void {
    this.arrivals = new Map();
    this.feltAt = undefined;
  }

  begin(): void {
    const { promises, reasons } = this;
    if (promises.onResume) return;
    patchMethod(
      AbortController.prototype,
      'abort',
      (abort) =>
        function (this: AbortController, ...args) {
          abort.apply(this, args);
          reasons.add(Object(this.signal.reason));
        },
    );
    promises.onResume = (promise, awaited) => {
      if (this.looks++ > MAX_LOOKS) this.resumed = Number.NaN;
      const waiter = this.looks <= MAX_LOOKS && promises.describe(promise);
      if (!waiter || !isOwn(waiter.place)) return;
      // `Promise.race` goes on for its losers too.
      if (waiter.kind !== 'joined') this.resumed++;
      this.counts[waiter.place] = (this.counts[waiter.place] ?? 0) + 1;
      const now = { promises: promises.count, calls: this.calls };
      // It has a waiter already, so one more hides no unhandled rejection. A subclass would run code of its own.
      if (Object.getPrototypeOf(awaited) === Promise.prototype)
        Promise.prototype.then.call(awaited, ignore, (error) => this.onError(error, waiter, now));
    };
  }

  private onError(
    error: unknown,
    { place, born }: Pending,
    now: Pick<Arrival, 'promises' | 'calls'>,
  ): void {
    const { arrivals } = this;
    if (!arrivals) return;
    this.feltAt ??= now.promises;
    const unrelated = unrelatedError(error);
    this.log.add({
      type: 'felt',
      unrelated: unrelated && { ...unrelated, place: placesOfError(error).find(isOwn) ?? place },
    });
    if (!(error instanceof Error) || this.reasons.has(error) || /Abort|Timeout/.test(error.name))
      return;
    // Only an error that came of the struck call can be cached. Later work may fail for reasons of its own.
    if (!arrivals.has(`${error}`) && born >= this.feltAt) return;
    const arrival = arrivals.get(`${error}`) ?? { firstAt: [], round: 0, ...now };
    arrivals.set(`${error}`, arrival);
    // One that waited already is only further up the same stack.
    if (born >= arrival.promises)
      Object.assign(arrival, { round: arrival.round + 1, promises: now.promises });
    const { firstAt, round, calls } = arrival;
    if (round === 0) firstAt.push(place);
    else if (calls === now.calls && this.echoes.length < MAX_ECHOES && !this.isTimed())
      this.echoes.push({ place, firstAt, round, error: shareableError(error) });
  }
}
