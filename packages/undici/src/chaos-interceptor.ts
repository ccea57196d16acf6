import { warnOnce } from '@mishap/adapter';
import type { AdapterOptions, Scenario } from '@mishap/core';
import { checkAdapter, checkInteger, internalsOf } from '@mishap/core/internal';
import { pathOf } from '@mishap/node/internal';
import { observed } from './observed.ts';
import { asLegacy, isModern } from './protocol.ts';
import { ReplyPlayer } from './reply-player.ts';
import { type Dispatch, UndiciOutgoing } from './undici-outgoing.ts';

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
  const { labels, headersTimeout = 300_000, bodyTimeout = 300_000 } = options;
  checkInteger('chaosInterceptor', 'headersTimeout', headersTimeout, 0);
  checkInteger('chaosInterceptor', 'bodyTimeout', bodyTimeout, 0);
  const { couldMatch } = internalsOf(chaos);
  const warn = warnOnce();

  const interceptor =
    (dispatch: Dispatch): Dispatch =>
    (request, handler) => {
      if (!couldMatch(pathOf(`${request.path}`))) return dispatch(request, handler);
      const modern = isModern(handler);
      const outgoing = new UndiciOutgoing(dispatch, request, modern, labels);
      const verdict = chaos.intercept(outgoing);
      if (!verdict) return dispatch(request, handler);
      if (!verdict.reply) return dispatch(request, observed(handler, verdict));

      if (request.maxRedirections) {
        warn(
          "undici's maxRedirections does not follow an injected redirect; compose interceptors.redirect()",
        );
      }
      const timeouts = {
        Headers: request.headersTimeout ?? headersTimeout,
        Body: request.bodyTimeout ?? bodyTimeout,
      };
      new ReplyPlayer(outgoing, modern ? asLegacy(handler) : handler, timeouts).play(verdict.reply);
      return true;
    };
  return interceptor as unknown as Interceptor;
}
