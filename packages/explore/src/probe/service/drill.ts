import { buffer } from 'node:stream/consumers';
import { foldIds } from '@mishap/adapter';
import type { Effect } from '@mishap/core';
import { ignore } from '@mishap/core/internal';
import type { Inbound } from '@mishap/node/internal';
import type { AnswerEvent, Phase, RequestEvent } from '../../command/events.ts';
import type { Log } from '../../command/log.ts';
import type { DrillOrders, Orders } from '../../command/orders.ts';
import { FAULTS, type Fault } from '../../engine/faults.ts';
import { type Endpoint, retryKey } from '../../engine/site.ts';
import type { Clock } from '../../engine/time/clock.ts';
import { within } from '../../engine/time/real-time.ts';
import type { Trace, Tracer } from '../../engine/tracer.ts';
import type { Aim } from '../aim.ts';
import { Attempts } from '../attempts.ts';
import { callersOf } from '../callers.ts';
import type { Endings } from '../endings.ts';
import { allPlaces } from '../places.ts';
import type { Tests } from '../runners/tests.ts';
import { LOOKS, NO_TIMEOUT, Skipper } from '../skipper.ts';
import { describeAnswer } from './answers.ts';
import { Copier } from './copier.ts';
import type { Gate, InboundRequests } from './requests.ts';

/** A pool loses one slot to each failure, and seldom has more than twenty. */
const ROUNDS = 24;
/** How often the service is given a rest and asked again, before it counts as not recovered. */
const RESTS = 2;
/** A request is unanswered once it has made no call for so long. */
const UNANSWERED = 600_000;
/** Real milliseconds of idleness before that is believed. */
const STUCK = 400;
/** A body that takes longer, in real time, is waiting for the reply. */
const BODY_TIME = 2000;

type Ending = Omit<AnswerEvent, 'type' | 'id'>;

/** One copy of the request, while it is under way. */
interface Round {
  phase: Phase;
  request?: RequestEvent;
  /** Its calls to the fault's endpoint, and how many of them were struck. */
  calls: number;
  strikes: number;
  attempts: Attempts;
  /** On the clock that skips. */
  lastCall: number;
  looks: number;
  stuckSince?: number | undefined;
  end(ending: Ending): void;
}

interface Parts {
  orders: Orders;
  log: Log;
  tests: Tests;
  tracer: Tracer;
  clock: Clock | undefined;
  endings: Endings;
  requests: InboundRequests;
}

const isHung = (ending: Ending['ending']) => ending === 'unanswered' || ending === 'no-timeout';

const keyOf = (call: Endpoint) =>
  retryKey({ ...call, path: call.protocol ? call.path : foldIds(call.path) });

/**
 * Keeps one request from the app, and sends copies in its place: one with the fault, then many with the fault,
 * and then one more without it.
 */
export class Drill implements Aim, Gate {
  private readonly parts: Parts;
  private readonly orders: DrillOrders;
  private readonly copier = new Copier();
  private skipper: Skipper | undefined;
  private round: Round | undefined;
  private onRest: (() => void) | undefined;
  private begunAt = 0;
  private isTraffic: boolean;
  private seen = 0;

  constructor(parts: Parts, orders: DrillOrders) {
    this.parts = parts;
    this.orders = orders;
    this.isTraffic = !parts.orders.isService;
    parts.requests.gate = this;
  }

  get hasBegun(): boolean {
    return Boolean(this.skipper);
  }

  /** Whether the present call is a copy on its way in, and none of the app's. */
  get isOwnCall(): boolean {
    return this.parts.tracer.context() === this.copier;
  }

  phaseOf({ socket }: Inbound): Phase | undefined {
    return this.copier.port && socket?.localPort === this.copier.port
      ? this.round?.phase
      : undefined;
  }

  keeps(inbound: Inbound, request: RequestEvent, isFromOutside: boolean): boolean {
    if (request.phase && this.round) this.round.request = request;
    // The traffic's next steps would change what the copies meet.
    if (this.skipper) return isFromOutside;
    if (!this.isTarget(request)) return false;
    const { orders, clock, tracer, log } = this.parts;
    const skipper: Skipper = new Skipper(clock as Clock, tracer, orders.realTime, () =>
      this.onIdle(skipper),
    );
    this.skipper = skipper;
    this.run(inbound, skipper)
      .catch(ignore)
      .then(() => {
        log.add({ type: 'over' });
        this.parts.endings.watchDeaths(false);
        this.copier.close();
        // A server that is told to stop waits for its requests.
        if (orders.isService) inbound.body.on('error', ignore).destroy();
      });
    return true;
  }

  /** The log has the requests of all processes, in their one order. */
  private isTarget({ id }: RequestEvent): boolean {
    const { request, test, nth } = this.orders;
    let isIt = false;
    for (const event of this.parts.log.news()) {
      this.isTraffic ||= event.type === 'traffic';
      const counts =
        this.isTraffic &&
        event.type === 'request' &&
        event.name === request &&
        `${event.test}` === `${test}`;
      if (counts && ++this.seen === nth) isIt = event.id === id;
    }
    return isIt;
  }

  private async run(inbound: Inbound, skipper: Skipper): Promise<void> {
    const { orders, log, tests, tracer, endings } = this.parts;
    const { isOnce, usual } = this.orders;
    const reading = buffer(inbound.body);
    if (tests.fakesTimers() || !(await within(BODY_TIME, reading))) return;
    await this.copier.open(inbound);
    skipper.idleness.excuse();
    // The test's own patience with the request must not run out.
    if (!orders.isService)
      for (const timer of skipper.clock.timers()) if (!timer.repeats) skipper.clock.hold(timer);
    this.begunAt = skipper.realNow;
    endings.watchDeaths(true);
    const body = await reading;
    tracer.enter(this.copier);
    const send = (phase: Phase) => this.send(phase, skipper, () => this.copier.send(inbound, body));
    const isEnd = ({ ending, strikes }: Ending & Round) =>
      ending === 'endless' || (isHung(ending) && strikes > 0);

    const done = () => log.add({ type: 'drilled' });
    if (!orders.plan?.[0]?.lasting) {
      const first = await send('once');
      // Its call may come after its reply.
      if (first.strikes === 0 && usual)
        await new Promise<void>((resolve) => {
          this.onRest = resolve;
        });
      if (isEnd(first)) return done();
    }
    for (let i = 0, missed = 0; i < (isOnce ? Number(!this.round) : ROUNDS) && missed < 2; i++) {
      const one = await send('lasting');
      if (isEnd(one)) return done();
      // It waits for what the earlier ones have left behind.
      if (isHung(one.ending)) break;
      missed = usual && one.strikes === 0 ? missed + 1 : 0;
    }
    if (isOnce) return done();
    // A call that no request waits for may have a timeout too.
    if (skipper.held.size > 0) await new Promise<void>((resolve) => skipper.takeRest(resolve));
    skipper.lift();
    for (let rests = 0; ; rests++) {
      const { digest = '', ending } = await send('after');
      if (!usual || usual.includes(digest) || rests === RESTS || ending === 'unanswered')
        return done();
      await new Promise<void>((resolve) => skipper.takeRest(resolve));
    }
  }

  private async send(
    phase: Phase,
    { clock }: Skipper,
    copy: () => ReturnType<Copier['send']>,
  ): Promise<Ending & Round> {
    const { orders, log } = this.parts;
    clock.onCall();
    const ending = await new Promise<Ending>((end) => {
      this.round = {
        phase,
        calls: 0,
        strikes: 0,
        attempts: new Attempts(orders),
        lastCall: clock.now(),
        looks: 0,
        end,
      };
      copy().then((received) => end(describeAnswer(received, orders.salt)));
    });
    const round = this.round as Round;
    round.end = ignore;
    log.add({ type: 'answer', id: `${round.request?.id}`, ...ending });
    return { ...round, ...ending };
  }

  concerns({ method, host }: Endpoint): boolean {
    return (this.parts.orders.plan ?? []).some(
      (fault) => fault.method === method && fault.host === host,
    );
  }

  faultFor(call: Endpoint, _id: string, cause: RequestEvent | undefined): number | undefined {
    const { round } = this;
    const [fault] = this.parts.orders.plan ?? [];
    if (
      !fault ||
      !round ||
      round.phase === 'after' ||
      cause !== round.request ||
      keyOf(call) !== keyOf(fault)
    )
      return undefined;
    const beyond = ++round.calls - (this.orders.rank ?? 1);
    // A database's client is meant to reconnect for as long as it takes, so each request meets such a fault once.
    const lasts =
      round.phase === 'lasting' && (!fault.protocol || FAULTS.get(fault.fault)?.canLast);
    return beyond === 0 || (beyond > 0 && lasts) ? 0 : undefined;
  }

  onCall(): boolean {
    const { skipper, round } = this;
    if (!skipper || !round) return false;
    const waited = skipper.clock.hasFired;
    skipper.idleness.onCall(false);
    round.stuckSince = undefined;
    // Work in the background must not keep a request from counting as unanswered.
    if (this.parts.requests.tied === round.request) this.onProgress(round, skipper.clock);
    return waited;
  }

  private onProgress(round: Round, clock: Clock): void {
    clock.onCall();
    round.lastCall = clock.now();
  }

  strike(fault: Fault, request: string, trace: Trace): Effect {
    const [skipper, round] = [this.skipper as Skipper, this.round as Round];
    const { endings } = this.parts;
    skipper.idleness.onCall(true);
    this.onProgress(round, skipper.clock);
    if (round.strikes++ === 0)
      endings.onStrike(allPlaces(trace), callersOf(trace)[0], fault.isForwarded ?? false);
    return async (call, next) => {
      if (await round.attempts.isEndless(request, trace, skipper.clock))
        round.end({
          ending: 'endless',
          status: 0,
          blame: endings.blame(round.attempts.problem().place),
        });
      // The count may have made the clock leap.
      round.lastCall = skipper.clock.now();
      return skipper.effectOf(fault)(call, next);
    };
  }

  private onIdle(skipper: Skipper): void {
    const { round } = this;
    const { orders, endings } = this.parts;
    this.onRest?.();
    if (!round || round.end === ignore || skipper.realNow - this.begunAt < (orders.patience ?? 0))
      return;
    const wait = skipper.nextWait();
    const waited = skipper.clock.now() + (wait ?? Infinity) - round.lastCall;
    if (skipper.held.size > 0 && waited >= NO_TIMEOUT) {
      if (++round.looks >= LOOKS) round.end({ ending: 'no-timeout', status: 0 });
    } else if (waited < UNANSWERED) skipper.skip(wait as number);
    else {
      round.stuckSince ??= skipper.realNow;
      if (skipper.realNow - round.stuckSince >= STUCK)
        round.end({
          ending: 'unanswered',
          status: 0,
          blame: endings.blame(endings.waitingInRequest(round.strikes > 0)),
        });
    }
  }
}
