import { errorMonitor } from 'node:events';
import type { IncomingMessage, RequestOptions } from 'node:http';
import type { Passed } from '@mishap/adapter';
import type { Labels, Scenario } from '@mishap/core';
import { internalsOf } from '@mishap/core/internal';
import { Attempt, type NodeRequest, pathOf } from './attempt.ts';
import { detour } from './detour.ts';

/** The scenarios that have seen a request, kept in its options, which a forwarded one inherits. */
const JUDGED: unique symbol = Symbol.for('mishap.judged');

type Options = RequestOptions & { [JUDGED]?: readonly Scenario[]; secureEndpoint?: boolean };

export type AddRequest = (this: object, request: NodeRequest, options: Options) => void;

/** Request options that keep `patchHttp` from judging a request a second time. */
export function alreadyJudged(chaos: Scenario): object {
  return { [JUDGED]: [chaos] };
}

/** Wraps an agent's `addRequest`, which Node calls to get each request its socket. */
export function judging(
  chaos: Scenario,
  labels: Labels | undefined,
  addRequest: AddRequest,
): AddRequest {
  const { couldMatch } = internalsOf(chaos);
  return function (request, options) {
    nameScheme(this, request, options);
    const { path } = request;
    const ruledOut = path.startsWith('/') ? !couldMatch(pathOf(path)) : !chaos.enabled;
    if (ruledOut) return addRequest.call(this, request, options);
    const judged = options[JUDGED] ?? [];
    if (judged.includes(chaos)) return addRequest.call(this, request, options);
    options[JUDGED] = [...judged, chaos];

    whenHeadersAreSet(request, () => {
      const attempt = new Attempt(request, options, this, labels);
      const verdict = request.destroyed ? undefined : chaos.intercept(attempt);
      if (verdict?.reply) return detour(attempt, verdict.reply);
      if (verdict) observe(request, verdict);
      try {
        addRequest.call(this, request, options);
      } catch (error) {
        request.onSocket(undefined, error);
      }
    });
  };
}

/**
 * Unless told, proxy agents look for `https.request` among the last ten frames of the stack. Called
 * later, or from deeper down, they would send an https request in cleartext.
 */
function nameScheme(agent: object, request: NodeRequest, options: Options): void {
  if (request.protocol !== 'https:') return;
  options.protocol ??= 'https:';
  // agent-base 6 and before, which are no `http.Agent`, read only this.
  if (!('createSocket' in agent)) options.secureEndpoint ??= true;
}

/**
 * Node asks for a socket in the request's constructor, before the caller can use `setHeader`. This
 * waits until the headers are about to be written, or else until the caller's code has run.
 */
function whenHeadersAreSet(request: NodeRequest, then: () => void): void {
  if (request.headersSent) {
    then();
    return;
  }
  const writeHeaders = request._implicitHeader;
  let waiting = true;
  const run = () => {
    if (!waiting) return;
    waiting = false;
    request._implicitHeader = writeHeaders;
    then();
  };
  // Named first: V8 puts a function literal that is assigned to a property in the old generation,
  // where it would keep each request alive until a full collection.
  const judgeFirst = () => {
    run();
    if (!request.headersSent) request._implicitHeader();
  };
  request._implicitHeader = judgeFirst;
  Promise.resolve().then(run);
}

function observe(request: NodeRequest, verdict: Passed): void {
  const answered = ({ statusCode = 0, headers }: IncomingMessage) =>
    verdict.answered(statusCode, headers['retry-after']);
  request.prependOnceListener('response', (response) => {
    answered(response);
    // Node discards a reply that nobody listens for, and this listener must not count.
    if (request.listenerCount('response') === 0) response.resume();
  });
  request.on(errorMonitor, (error) => verdict.failed(error));
  // An upgrade or a CONNECT has no `response` event.
  request.on('close', () => request.res && answered(request.res));
}
