import type { AdapterOptions, Scenario } from '@mishap/core';
import { checkAdapter, checkInteger } from '@mishap/core/internal';
import { judgeAbove, screen } from './judge.ts';
import type { Dispatch } from './route.ts';

/**
 * undici does not show an interceptor the timeouts of the Agent beneath it. If the Agent sets them,
 * repeat them here. A request's own take precedence; the default is undici's, 300 s.
 */
export interface InterceptorOptions extends AdapterOptions {
  headersTimeout?: number;
  bodyTimeout?: number;
}

/** Fits the `dispatch` of undici 6, 7 and 8, whose types differ. */
type Interceptor = <D extends (options: never, handler: never) => boolean>(dispatch: D) => D;

/**
 * An interceptor for undici 6, 7 and 8. Compose it first, so that it is nearest the network and
 * the retry and redirect interceptors act on its faults.
 *
 * @example
 * const dispatcher = new Agent().compose(chaosInterceptor(chaos), interceptors.retry());
 */
export function chaosInterceptor(chaos: Scenario, options: InterceptorOptions = {}): Interceptor {
  checkAdapter('chaosInterceptor', chaos, options, 'headersTimeout', 'bodyTimeout');
  const { headersTimeout = 0, bodyTimeout = 0 } = options;
  checkInteger('chaosInterceptor', 'headersTimeout', headersTimeout, 0);
  checkInteger('chaosInterceptor', 'bodyTimeout', bodyTimeout, 0);
  const needsJudging = screen(chaos);
  const interceptor = (dispatch: Dispatch): Dispatch => {
    const judge = judgeAbove(chaos, options, dispatch);
    return (request, handler) => (needsJudging(request?.path) ? judge : dispatch)(request, handler);
  };
  return interceptor as unknown as Interceptor;
}
