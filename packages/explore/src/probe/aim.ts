import type { Effect } from '@mishap/core';
import type { RequestEvent } from '../command/events.ts';
import type { Log } from '../command/log.ts';
import type { Orders } from '../command/orders.ts';
import type { Fault } from '../engine/faults.ts';
import type { Endpoint } from '../engine/site.ts';
import { Striker } from '../engine/striker.ts';
import type { Trace } from '../engine/tracer.ts';
import type { Aftermath } from './aftermath.ts';

/** Says which calls get the faults of a run, and follows the process from the first one on. */
export interface Aim {
  readonly hasBegun: boolean;
  /** Whether the present call is Mishap's own. */
  readonly isOwnCall?: boolean;
  /** False if the call can get no fault. It may be asked before all of the call's name is known. */
  concerns(call: Endpoint): boolean;
  /** The place in the plan of the fault for a call that has been logged, if it gets one. */
  faultFor(call: Endpoint, id: string, cause: RequestEvent | undefined): number | undefined;
  /** Says whether any timer has fired since the call before. */
  onCall(): boolean;
  /** Gives the fault's effect, under watch. `request` is the same for calls with the same URL and body. */
  strike(fault: Fault, request: string, trace: Trace): Effect;
}

/** For a run of one case. */
export function oneCase({ plan = [], reading }: Orders, log: Log, aftermath: Aftermath): Aim {
  const striker = new Striker(plan, reading);
  return {
    get hasBegun() {
      return aftermath.hasBegun;
    },
    concerns: (call) => striker.concerns(call),
    faultFor(call, id) {
      let index: number | undefined;
      // The log has the calls of all processes, in their one order.
      for (const event of striker.concerns(call) ? log.news() : []) {
        const fault = event.type === 'call' && striker.faultFor(event.endpoint);
        if (fault && event.id === id) index = striker.plan.indexOf(fault);
      }
      return index;
    },
    onCall: () => aftermath.onCall(),
    strike: (...args) => aftermath.strike(...args),
  };
}
