import { AsyncResource } from 'node:async_hooks';
import { errorMonitor } from 'node:events';
import type { ClientRequest, IncomingMessage, RequestOptions } from 'node:http';
import type { Scenario, Verdict } from '@mishap/core';
import type { Passed } from '@mishap/core/internal';
import { ignore, internalsOf } from '@mishap/core/internal';
import { dialAgain, queueForSocket, type WaitingCall } from '../internals/agent.ts';
import { hasInternals } from '../internals/availability.ts';
import {
  type AddRequest,
  type NodeRequest,
  whenHeadersAreSet,
} from '../internals/client-request.ts';
import { isMakingConnection } from '../internals/held-connect.ts';
import type { NodeSocket } from '../internals/socket.ts';
import { pathOf } from '../wire/headers.ts';
import { NodeOutgoing } from './node-outgoing.ts';
import { type AppliedScenario, interceptAll } from './scenarios.ts';
import { TakenCall } from './taken-call.ts';

// Both are kept in a request's options, which agents hand on to each other.
const APPLIED: unique symbol = Symbol.for('mishap.applied');
const EXEMPT: unique symbol = Symbol.for('mishap.exempt');

type Options = RequestOptions & {
  [APPLIED]?: AppliedScenario[];
  [EXEMPT]?: Scenario | 'all';
  secureEndpoint?: boolean;
};

/** Request options that keep a request of Mishap's own from one scenario, or from all. */
export function exemptFrom(chaos: Scenario | 'all' | undefined): object {
  return { [EXEMPT]: chaos };
}

export const exemptionIn = (options: Options): Scenario | 'all' | undefined => options[EXEMPT];

/** Wraps an agent's `addRequest`, which Node calls to get each request its socket. */
export function judging(scenarios: readonly AppliedScenario[], addRequest: AddRequest): AddRequest {
  return function (request, options: Options) {
    nameScheme(this, request, options);
    const before = options[APPLIED];
    enlist(scenarios, request, options);
    // The first wrapper to meet a request has it judged by them all.
    if (before || !options[APPLIED]) return addRequest.call(this, request, options);
    queueForSocket(new JudgedCall(this, addRequest, request, options));
  };
}

/**
 * For a mock with a request of its own, which is made in place of the call's unless effects take that
 * over. Headers that are set later are not seen.
 */
export function judgeAtOnce(
  scenarios: readonly AppliedScenario[],
  { agent, addRequest, request, options }: Omit<WaitingCall, 'whenJudged' | 'onTaken'>,
  mock: () => ClientRequest,
): ClientRequest {
  enlist(scenarios, request, options);
  if (!(options as Options)[APPLIED]) return mock();
  const call = new JudgedCall(agent, addRequest, request, options);
  const verdict = call.judge();
  if (verdict?.reply) {
    queueForSocket(call);
    return request;
  }
  const mocked = mock();
  if (verdict) observe(mocked as NodeRequest, verdict);
  return mocked;
}

function enlist(
  scenarios: readonly AppliedScenario[],
  request: NodeRequest,
  options: Options,
): void {
  for (const applied of scenarios) {
    if (!concerns(applied.chaos, request, options)) continue;
    options[APPLIED] ??= [];
    options[APPLIED].push(applied);
  }
}

function concerns(chaos: Scenario, { path }: NodeRequest, options: Options): boolean {
  return (
    (path.startsWith('/') ? internalsOf(chaos).couldMatch(pathOf(path)) : chaos.enabled) &&
    options[EXEMPT] !== chaos &&
    options[EXEMPT] !== 'all' &&
    !options[APPLIED]?.some((applied) => applied.chaos === chaos) &&
    !isMakingConnection() &&
    hasInternals()
  );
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

class JudgedCall implements WaitingCall {
  readonly agent: object;
  readonly addRequest: AddRequest;
  readonly request: NodeRequest;
  readonly options: Options;
  private readonly outgoing: NodeOutgoing;
  /**
   * That in which the request was made. msw and nock mock a connection only if it is made there, and
   * labels are read there.
   */
  private readonly context = new AsyncResource('MishapRequest');
  private verdict: Verdict | undefined;
  private judged = false;

  constructor(agent: object, addRequest: AddRequest, request: NodeRequest, options: Options) {
    this.agent = agent;
    this.addRequest = addRequest;
    this.request = request;
    this.options = options;
    this.outgoing = new NodeOutgoing(request, options, (verdict) => this.letGo(verdict));
  }

  whenJudged(then: (taken: boolean) => void): void {
    const run = () => this.context.runInAsyncScope(() => then(Boolean(this.judge()?.reply)));
    if (this.judged) run();
    else whenHeadersAreSet(this.request, run);
  }

  onTaken(socket: NodeSocket): void {
    const { request, outgoing } = this;
    const taken = new TakenCall(socket, {
      request,
      peer: outgoing.peer,
      overUnixSocket: Boolean(this.options.socketPath),
      hasBody: () => outgoing.hasBody,
      timers: outgoing.timers,
      dialAgain: () => dialAgain(this),
      ending: outgoing.controller,
    });
    outgoing.attach(taken);
    taken.play(this.verdict?.reply as Promise<Response>);
  }

  private letGo(verdict: Passed): boolean {
    // With no socket yet, the request gets one as if nothing had fired.
    if (this.outgoing.attached?.letGo() === false) return false;
    this.verdict = verdict;
    observe(this.request, verdict);
    return true;
  }

  judge(): Verdict | undefined {
    const { request } = this;
    if (!this.judged && !request.destroyed) {
      this.verdict = interceptAll(this.options[APPLIED] as [AppliedScenario], this.outgoing);
      // The socket may be a few steps behind.
      if (this.verdict?.reply) this.verdict.reply.catch(ignore);
      else if (this.verdict) observe(request, this.verdict);
    }
    this.judged = true;
    return this.verdict;
  }
}

function observe(request: NodeRequest, verdict: Passed): void {
  const answered = ({ statusCode = 0, headers }: IncomingMessage) =>
    verdict.answered(statusCode, headers['retry-after'], headers);
  request.prependOnceListener('response', (response) => {
    answered(response);
    // Node discards a reply that nobody listens for, and this listener must not count.
    if (request.listenerCount('response') === 0) response.resume();
  });
  request.on(errorMonitor, (error) => verdict.failed(error));
  // An upgrade or a CONNECT has no `response` event.
  request.on('close', () => request.res && answered(request.res));
}
