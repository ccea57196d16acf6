import { threadId } from 'node:worker_threads';
import { foldIds, statusOf } from '@mishap/adapter';
import { openConnections } from '@mishap/node/idle';
import { type Inbound, watchInbound } from '@mishap/node/internal';
import type { Phase, RequestEvent } from '../../command/events.ts';
import type { Log } from '../../command/log.ts';
import type { Orders } from '../../command/orders.ts';
import type { Tracer } from '../../engine/tracer.ts';
import type { Tests } from '../runners/tests.ts';

/** What a drill may do with the requests that come in. */
export interface Gate {
  /** The phase, if the request is one of the drill's own. */
  phaseOf(inbound: Inbound): Phase | undefined;
  /** Whether the request is to be kept from the app. */
  keeps(inbound: Inbound, request: RequestEvent, isFromOutside: boolean): boolean;
}

/** Logs the requests that a service receives, or an app that a test has started, and knows which one causes a call. */
export class InboundRequests {
  gate: Gate | undefined;
  private readonly orders: Orders;
  private readonly tracer: Tracer;
  /** Those under way, and whether each came from another process. */
  private readonly open = new Map<RequestEvent, boolean>();
  private count = 0;

  constructor(orders: Orders, log: Log, tests: Tests, tracer: Tracer) {
    this.orders = orders;
    this.tracer = tracer;
    watchInbound((inbound) => {
      if (!orders.isService && !tests.file()) return false;
      const phase = this.gate?.phaseOf(inbound);
      const request: RequestEvent = {
        type: 'request',
        id: `${process.pid}.${threadId}.r${++this.count}`,
        name: `${inbound.method} ${foldIds(inbound.target.replace(/^\w+:\/\/[^/]*|[?#].*/g, ''))}`,
        test: tests.id(),
        phase,
      };
      const isFromOutside =
        Boolean(orders.isService) &&
        !openConnections().some(({ localPort }) => localPort === inbound.socket?.remotePort);
      log.add(request);
      if (this.gate?.keeps(inbound, request, isFromOutside)) return true;
      this.open.set(request, isFromOutside || Boolean(phase) || !orders.isService);
      tracer.enter(request);
      inbound.onEnd(({ isWhole, ...answer }) => {
        this.open.delete(request);
        // A drill logs its own, as the client has them.
        if (!phase)
          log.add({
            type: 'answer',
            id: request.id,
            ending: isWhole ? 'whole' : 'cut',
            status: statusOf(answer),
          });
      });
      return false;
    });
  }

  /** The request in whose work the present code runs, if that is certain. */
  get tied(): RequestEvent | undefined {
    const context = this.tracer.context() as RequestEvent | undefined;
    return context?.type === 'request' ? context : undefined;
  }

  /** The request that causes a call which is made now. */
  cause(): RequestEvent | undefined {
    const { tied } = this;
    if (tied && this.open.has(tied)) return tied;
    // A pool or a queue does one request's work in another's context, or in none. A test makes calls of its own.
    if (!tied && !this.orders.isService) return undefined;
    const open = [...this.open].flatMap(([request, isCandidate]) => (isCandidate ? request : []));
    return open.length === 0 ? tied : open.length === 1 ? open[0] : undefined;
  }
}
