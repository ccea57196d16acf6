import { boundTo } from './shareable-site.ts';
import {
  type Endpoint,
  endpointKey,
  masked,
  type Plan,
  type PlannedFault,
  retryKey,
} from './site.ts';

/** How the names in a plan are meant, if they tell fewer calls apart than `endpointOf` does. */
export interface Reading {
  ignored?: readonly ('query' | 'operation' | 'test' | 'request')[];
  masks?: readonly string[];
}

export function readAs<T extends Endpoint>(call: T, { ignored = [], masks = [] }: Reading): T {
  const rest = { ...masked(call, masks) };
  for (const part of ignored) delete rest[part];
  return rest;
}

/** Is told of the calls of a run in their order, and says which of them get the faults of a plan. */
export class Striker {
  /** A fault from a token has its call's whole name once that has come. */
  readonly plan: PlannedFault[];
  private readonly reading: Reading;
  /** For each fault, the calls to its endpoint so far. */
  private readonly counts: number[];

  constructor(plan: Plan, reading: Reading = {}) {
    this.plan = plan.map((fault) => readAs(fault, reading));
    this.reading = reading;
    this.counts = plan.map(() => 0);
  }

  /** The faults whose calls have not come. */
  get missed(): Plan {
    return this.plan.filter(({ occurrence }, i) => (this.counts[i] as number) < occurrence);
  }

  /** False if the call is nothing to the plan, so that it need not be told of. */
  concerns(given: Endpoint): boolean {
    const { method, host, path } = readAs(given, this.reading);
    return this.plan.some(
      (fault) =>
        fault.method === method &&
        fault.host === host &&
        (fault.path === path || fault.mark !== undefined),
    );
  }

  faultFor(given: Endpoint): PlannedFault | undefined {
    if (!this.concerns(given)) return undefined;
    const { plan, counts } = this;
    const call = readAs(given, this.reading);
    let found: PlannedFault | undefined;
    for (const [i, planned] of plan.entries()) {
      const fault = boundTo(planned, call);
      plan[i] = fault;
      if (fault.mark !== undefined) continue;
      const before = counts[i] as number;
      const isSame = endpointKey(fault) === endpointKey(call);
      if (isSame) counts[i] = before + 1;
      const isRetry =
        fault.lasting && before >= fault.occurrence && retryKey(fault) === retryKey(call);
      if (isRetry || (isSame && before + 1 === fault.occurrence)) found ??= fault;
    }
    return found;
  }
}
