import type { Scenario } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';

/** What in this process's environment forbids faults, if anything. */
export function whyInert(chaos: Scenario): string | undefined {
  if (internalsOf(chaos).isAllowed()) return undefined;
  const mode = process.env.MISHAP?.trim();
  return mode ? `MISHAP=${mode.slice(0, 20)}` : 'NODE_ENV=production without MISHAP=on';
}
