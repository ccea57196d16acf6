import type { AdapterOptions, Scenario } from '@mishap/core';
import {
  buildResponse,
  checkAdapter,
  reasonPhrase,
  refuse,
  untranslatedKind,
} from '@mishap/core/internal';
import { HttpResponse, http, passthrough, type RequestHandler } from 'msw';
import { Attempt, isPassthrough, type Lookup, runHandlers, UNSEEN } from './attempt.ts';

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
    const attempt = new Attempt(lookup, mocks, options.labels);
    const verdict = chaos.intercept(attempt);
    if (!verdict) return null;
    const { request, requestId } = lookup;
    const parsedResult = { match: { matches: true, params: {} }, cookies: {} };
    const answer = (response: Response) => ({
      handler: gate,
      parsedResult,
      request: request.clone(),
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
      if (attempt.results.has(reply)) return attempt.results.get(reply) ?? null;
      const { status, statusText, body, headers } = reply;
      return answer(
        statusText
          ? reply
          : buildResponse(body, { status, statusText: reasonPhrase(status) }, headers),
      );
    } catch (error) {
      if (untranslatedKind(error) || request.signal.aborted || error === attempt.networkFailure) {
        return answer(HttpResponse.error());
      }
      throw error;
    }
  };
  return [gate, ...handlers];
}
