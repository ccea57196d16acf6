import type { AdapterOptions } from '../outgoing.ts';
import type { Scenario } from '../types.ts';
import { checkOptions, checkRuntime, refuse } from './arguments.ts';

/** Checks the two arguments that every adapter takes. `others` names the adapter's own options. */
export function checkAdapter(
  fn: string,
  chaos: Scenario,
  options: AdapterOptions,
  ...others: string[]
): void {
  if (typeof chaos?.intercept !== 'function') {
    refuse(fn, 'the first argument', 'a scenario([…])', chaos);
  }
  checkRuntime(fn);
  checkOptions(fn, options, 'labels', ...others);
  const { labels = {} } = options;
  if (Object(labels) !== labels) refuse(fn, 'labels', 'an object or a function', labels);
}
