import type { AdapterOptions, Scenario, Undo } from '@mishap/core';
import { beneathHttp } from './beneath-http.ts';
import { install, type Patchable } from './install.ts';

/**
 * Adds a request interceptor that puts the scenario beneath each request of an axios instance, so
 * that axios's own timeouts, redirects and status checks act on the faults.
 *
 * @example
 * using _ = patchAxios(chaos, axiosInstance);
 */
export function patchAxios(
  chaos: Scenario,
  instance: Patchable,
  options: AdapterOptions = {},
): Undo {
  return install(chaos, instance, options, beneathHttp);
}
