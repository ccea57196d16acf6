/** A call, named so that it is the same from run to run. */
export interface Site {
  method: string;
  host: string;
  /** With `:id` for each UUID or long hex segment. */
  path: string;
  /** Among the calls with this method, host and path. The first is 1. */
  occurrence: number;
}

export interface PlannedFault extends Site {
  /** The fault's name. */
  fault: string;
}

/** The faults of one run. */
export type Plan = readonly PlannedFault[];

export function siteKey({ method, host, path, occurrence }: Site): string {
  return `${method} ${host}${path} ${occurrence}`;
}

/** The same for the same faults in any order. */
export function planKey(plan: Plan): string {
  return JSON.stringify(plan.map((planned) => `${siteKey(planned)} ${planned.fault}`).sort());
}

export function describeFault({ method, host, path, occurrence, fault }: PlannedFault): string {
  return `${fault} on ${method} ${host}${path}${occurrence > 1 ? ` (call ${occurrence})` : ''}`;
}
