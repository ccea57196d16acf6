import type { AdapterOptions, Scenario } from '@mishap/core';
import { checkAdapter, checkInteger } from '@mishap/core/internal';
import { boundPart, privateKey } from '@mishap/node/internal';
import { inheritedKey } from './client-fields.ts';
import { type Dispatcher, type Methods, TakenCalls } from './dispatcher.ts';
import { judgeAbove, screen } from './judge.ts';
import { warnOfMockedFetch } from './mocked-fetch.ts';
import type { Dispatch } from './route.ts';

/**
 * The timeouts of the dispatcher, for an interceptor that cannot see it: one that is not composed first, or is
 * composed onto a wrapper such as RetryAgent. A request's own take precedence; the default is undici's, 300 s.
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
  warnOfMockedFetch(chaos);
  const interceptor = (dispatch: Dispatch): Dispatch => {
    let judge: Dispatch | undefined;
    return (request, handler) => {
      if (!needsJudging(request?.path)) return dispatch(request, handler);
      judge ??= judgeFor(chaos, options, dispatch);
      return judge(request, handler);
    };
  };
  return interceptor as unknown as Interceptor;
}

const taken = new TakenCalls();

/** Ties the held calls to the dispatcher behind `dispatch`, if that can be found. */
function judgeFor(chaos: Scenario, options: InterceptorOptions, dispatch: Dispatch): Dispatch {
  // undici gives an interceptor nothing of its dispatcher but the bound `dispatch`.
  const dispatcher = boundPart(dispatch, 'BoundThis') as (Dispatcher & Methods) | undefined;
  const closedKey =
    dispatcher && inheritedKey(dispatcher, 'close') && privateKey(dispatcher, 'closed');
  if (!closedKey) return judgeAbove(chaos, options, dispatch);

  if (!taken.has(dispatcher)) taken.attach(dispatcher);
  const own = taken.settingsFor(dispatcher);
  const { labels, headersTimeout = own.headersTimeout, bodyTimeout = own.bodyTimeout } = options;
  // A call that came before `close()` must still get in.
  const admit: Dispatch = (request, handler) => {
    if (!dispatcher.closed) return dispatch(request, handler);
    Reflect.set(dispatcher, closedKey, false);
    try {
      return dispatch(request, handler);
    } finally {
      Reflect.set(dispatcher, closedKey, true);
    }
  };
  const judge = judgeAbove(chaos, { ...own, labels, headersTimeout, bodyTimeout }, admit);
  return (request, handler) =>
    (dispatcher.closed || dispatcher.destroyed ? dispatch : judge)(request, handler);
}
