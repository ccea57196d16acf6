import { judgeUndici, warnOnce } from '@mishap/adapter';
import type { AdapterOptions, Scenario } from '@mishap/core';
import { checkAdapter, checkInteger, internalsOf, verdictOn } from '@mishap/core/internal';
import { pathOf } from '@mishap/node/internal';
import { learnProtocols } from './http2-origins.ts';
import { observed } from './observed.ts';
import { asLegacy, isModern, rawLines } from './protocol.ts';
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
  const { headersTimeout = 0, bodyTimeout = 0 } = options;
  checkInteger('chaosInterceptor', 'headersTimeout', headersTimeout, 0);
  checkInteger('chaosInterceptor', 'bodyTimeout', bodyTimeout, 0);
  return intercepting(chaos, options) as unknown as Interceptor;
}

/** What is known only to a patch of the dispatcher itself. */
interface Settings extends InterceptorOptions {
  /** A Pool's or a Client's, which its requests need not name. */
  origin?: string | undefined;
  /** Whether it is of undici 6 or before. */
  legacy?: boolean;
  onTaken?(outgoing: UndiciOutgoing, end: Promise<void>): void;
}

export function intercepting(
  chaos: Scenario,
  settings: Settings,
): (dispatch: Dispatch) => Dispatch {
  const { labels, origin, legacy, headersTimeout = 300_000, bodyTimeout = 300_000 } = settings;
  const { couldMatch } = internalsOf(chaos);
  const warn = warnOnce();
  judgeUndici(chaos);
  learnProtocols();

  return (dispatch) => (given, handler) => {
    if (!couldMatch(pathOf(`${given.path}`))) return dispatch(given, handler);
    // Headers that come as an iterator can be read only once, and a rule may read them first.
    const request = Object(given.headers).next
      ? { ...given, headers: rawLines(given.headers) }
      : given;
    const modern = isModern(handler);
    const outgoing = new UndiciOutgoing(dispatch, request, { modern, labels, origin, legacy });
    const verdict = verdictOn(chaos, outgoing);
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
    const player = new ReplyPlayer(outgoing, modern ? asLegacy(handler) : handler, timeouts);
    const end = player.play(verdict.reply);
    settings.onTaken?.(outgoing, end);
    return true;
  };
}
