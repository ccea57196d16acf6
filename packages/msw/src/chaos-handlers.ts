import { reasonPhrase } from '@mishap/adapter';
import type { AdapterOptions, Scenario } from '@mishap/core';
import {
  buildResponse,
  checkAdapter,
  cloneOf,
  copyHeaders,
  refuse,
  untranslatedKind,
  verdictOn,
} from '@mishap/core/internal';
import { HttpResponse, http, passthrough, type RequestHandler } from 'msw';
import { isPassthrough, type Lookup, MswOutgoing, runHandlers, UNSEEN } from './msw-outgoing.ts';

/**
 * Puts the scenario in front of msw's handlers. Effects see a mocked reply as they would a real
 * one, so a mock can be cut, slowed or edited.
 *
 * @example
 * const server = setupServer(...chaosHandlers(chaos, handlers));
 */
export function chaosHandlers<H extends object = RequestHandler>(
  chaos: Scenario,
  handlers: readonly H[] = [],
  options: AdapterOptions = {},
): (RequestHandler | H)[] {
  checkAdapter('chaosHandlers', chaos, options);
  if (!Array.isArray(handlers))
    refuse('chaosHandlers', 'the second argument', 'an array of handlers', handlers);
  // WebSocket handlers may be among them.
  const mocks: RequestHandler[] = handlers.filter(
    (handler) => 'resolver' in handler && 'info' in handler,
  );
  const gate: RequestHandler = http.all('*', () => undefined);

  // In place of a resolver, so that a request that is left alone still counts as unhandled.
  gate.run = async (lookup: Lookup) => {
    const outgoing = new MswOutgoing(lookup, mocks, options.labels);
    const verdict = verdictOn(chaos, outgoing);
    if (!verdict) return null;
    const { request, requestId } = lookup;
    const parsedResult = { match: { matches: true, params: {} }, cookies: {} };
    const answer = (response: Response) => ({
      handler: gate,
      parsedResult,
      request: cloneOf(request),
      requestId,
      response,
    });

    if (!verdict.reply) {
      const result = await runHandlers(mocks, lookup).catch((error) => {
        verdict.failed(error);
        throw error;
      });
      const response = result?.response;
      if (response?.type === 'error') verdict.failed(new TypeError());
      else if (!response || isPassthrough(response)) verdict.answered(UNSEEN);
      else verdict.answered(response.status, response.headers.get('retry-after'));
      // Without a response, msw would run the same resolvers again.
      return result && { ...result, response: response ?? passthrough() };
    }

    try {
      const reply = await verdict.reply;
      if (outgoing.results.has(reply)) return outgoing.results.get(reply) ?? null;
      return answer(asMock(reply));
    } catch (error) {
      if (outgoing.thrownByMocks.has(error)) throw error;
      return answer(
        asNetworkError(error, !request.signal.aborted && error !== outgoing.networkFailure),
      );
    }
  };
  return [gate, ...handlers];
}

function asMock({ status, statusText, body, headers }: Response): Response {
  const framed = copyHeaders(headers);
  // With neither header, msw 3 ends the body by closing its socket, and a cut would look like that end.
  if (body && !framed.has('content-length')) framed.set('transfer-encoding', 'chunked');
  return buildResponse(body, { status, statusText: statusText || reasonPhrase(status) }, framed);
}

/** msw has one network error. In Node the caller gets this response as its error's `cause`. */
function asNetworkError(error: unknown, injected: boolean): Response {
  // The service worker passes no cause on, and a mistake in an effect must not go unseen.
  if (injected && !untranslatedKind(error) && typeof document !== 'undefined') console.error(error);
  return Object.assign(HttpResponse.error(), { cause: error });
}
