import type { Labels, Scenario } from '@mishap/core';
import { checkAdapter, verdictOn } from '@mishap/core/internal';
import { checkName, PointOutgoing } from './point-outgoing.ts';

/**
 * An injection point at a place in the code. It waits or rejects as the rules say, and resolves to
 * whether an effect fired.
 *
 * @example
 * await inject(chaos, 'startup', { region: 'eu' });
 */
export async function inject(chaos: Scenario, name: string, labels?: Labels): Promise<boolean> {
  checkAdapter('inject', chaos, { labels });
  checkName('inject', name);
  const call = new PointOutgoing(name, labels, [], () => undefined);
  const verdict = verdictOn(chaos, call);
  if (!verdict) return false;
  if (verdict.reply) await call.resultOf(await verdict.reply);
  else verdict.answered(200);
  return verdict.injected;
}
