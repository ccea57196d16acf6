import type { AdapterOptions, Scenario, Undo } from '@mishap/core';
import { install, type Patchable } from './install.ts';

/** `patchAxios` without axios's http adapter, and so without anything from Node. */
export function patchAxios(
  chaos: Scenario,
  instance: Patchable,
  options: AdapterOptions = {},
): Undo {
  return install(chaos, instance, options);
}
