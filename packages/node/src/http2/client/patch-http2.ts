import { undoFor } from '@mishap/adapter';
import type { AdapterOptions, Scenario, Undo } from '@mishap/core';
import { checkAdapter } from '@mishap/core/internal';
import { applyToAll } from './requests.ts';

/**
 * Applies the scenario to every request of node:http2, and so of grpc-js, Connect and AWS's HTTP/2
 * handler, until the undo is called. Sessions that are open already are reached too.
 *
 * @example
 * using _ = patchHttp2(chaos);
 */
export function patchHttp2(chaos: Scenario, options: AdapterOptions = {}): Undo {
  checkAdapter('patchHttp2', chaos, options);
  return undoFor(chaos, applyToAll({ chaos, labels: options.labels }));
}
