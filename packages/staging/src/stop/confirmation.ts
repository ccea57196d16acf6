import { setTimeout } from 'node:timers/promises';
import type { Instance, Processes } from '../sources/source.ts';

/** How far a stop has got. */
export interface Confirmation {
  /** Whether the source holds it, so that every process will hear of it, now and after a restart. */
  stored: boolean;
  /** How many processes have said that they stopped, of how many. Unknown for a bare file. */
  confirmed?: number;
  processes?: number;
  /** For a stop that only these processes hold: that a restart will forget it, and why. */
  warning?: string;
}

export type Count = Pick<Confirmation, 'confirmed' | 'processes'>;

/** How long a stop waits for its confirmations before it answers with those that it has. */
const PATIENCE = 1000;

export const ONE: Processes = { stopped: 1, total: 1 };

/** Of a fleet's processes, those that inject. */
export function injecting(instances: Instance[]): Count {
  const each = instances.map(({ enabled, processes: { total, inert = [] } = ONE }) => ({
    total,
    on: enabled ? total - inert.length : 0,
  }));
  return {
    confirmed: sum(each.map(({ on }) => on)),
    processes: sum(each.map(({ total }) => total)),
  };
}

const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

export function counted(all: Processes[]): Count {
  return {
    confirmed: sum(all.map(({ stopped }) => stopped)),
    processes: sum(all.map(({ total }) => total)),
  };
}

/** Of a fleet's processes, those that hold one of these stops. */
export function holding(instances: Instance[], ids: string[]): Count {
  return counted(
    instances.map(({ enabled, stops, processes = ONE }) => {
      const heard = !enabled && stops.some((id) => ids.includes(id));
      return heard ? processes : { ...processes, stopped: 0 };
    }),
  );
}

/** For a stop that nothing stores. */
export const untilRestart = (why: string, processes: Processes = ONE): Confirmation => ({
  stored: false,
  ...counted([processes]),
  warning: `A restart will forget this stop, because ${why}.`,
});

/** Counts until all have confirmed, or patience runs out. */
export async function awaitConfirmations(count: () => Promise<Count>): Promise<Count> {
  for (const end = Date.now() + PATIENCE; ; await setTimeout(20)) {
    const latest = await count();
    if (latest.confirmed === latest.processes || Date.now() >= end) return latest;
  }
}
