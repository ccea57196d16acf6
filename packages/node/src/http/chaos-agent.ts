import http from 'node:http';
import https from 'node:https';
import { hide } from '@mishap/adapter';
import type { AdapterOptions, Labels, Scenario } from '@mishap/core';
import { checkAdapter, refuse, warn } from '@mishap/core/internal';
import { destroyStandIns } from '../internals/agent.ts';
import type { AddRequest } from '../internals/client-request.ts';
import { isNock13Active, onMockAgent } from '../internals/mocks.ts';
import { claimAboveNock } from './above-nock.ts';
import { judging } from './judge.ts';
import type { AppliedScenario } from './scenarios.ts';

/** Node asks no more of an agent than `addRequest`. */
export type AgentLike = object & { addRequest?: AddRequest };

const WRAPS = Symbol.for('mishap.wrapsAgent');

/** What a wrapper holds: the agent itself, and the scenarios in the order in which they judge. */
interface Wrapped {
  agent: AgentLike;
  scenarios: AppliedScenario[];
}

const wrappedBy = (agent: AgentLike): Wrapped =>
  Reflect.get(agent, WRAPS) ?? { agent, scenarios: [] };

/**
 * Wraps an http or https agent, for any client that takes one. Faults happen on the agent's own
 * sockets, with its pool, timeouts, TLS and proxy settings.
 *
 * @example
 * https.get(url, { agent: chaosAgent(chaos, new https.Agent({ keepAlive: true })) });
 */
export function chaosAgent<A extends object = http.Agent>(
  chaos: Scenario,
  agent: A = http.globalAgent as A,
  options: AdapterOptions = {},
): A {
  checkAdapter('chaosAgent', chaos, options);
  if (typeof (agent as AgentLike)?.addRequest !== 'function') {
    refuse('chaosAgent', 'the second argument', 'an agent, like new http.Agent()', agent);
  }
  reachAboveMocks();
  return wrapAgent(chaos, agent, options.labels);
}

const scenariosOf = (agent: unknown) => wrappedBy(Object(agent)).scenarios;

let isAboveNock = false;

/** These mocks never ask a request's agent for a socket. The hooks concern only wrapped agents. */
function reachAboveMocks(): void {
  onMockAgent((mock, replaced) => {
    const scenarios = scenariosOf(replaced);
    if (scenarios.length > 0) hide(mock, 'addRequest', judging(scenarios, mock.addRequest));
  });
  if (isAboveNock || !isNock13Active()) return;
  isAboveNock = true;
  claimAboveNock(scenariosOf);
}

/** nock 13 reads the agent's options once it has taken a request. */
function noticeNock(): void {
  if (isAboveNock || !isNock13Active()) return;
  reachAboveMocks();
  warn(
    'nock 13 was activated after chaosAgent() was called, so the first call through it may get no faults. Import nock first',
  );
}

function wrapAgent<A extends AgentLike>(chaos: Scenario, given: A, labels: Labels | undefined): A {
  // Wrappers do not nest. A proxy agent's `protocol` goes by the stack, which their traps would fill.
  const inner = wrappedBy(given);
  const { agent } = inner;
  const wrapped: Wrapped = { agent, scenarios: [{ chaos, labels }, ...inner.scenarios] };
  const judge = judging(wrapped.scenarios, (request, options) =>
    agent.addRequest?.(request, options),
  );
  const addRequest: AddRequest = (request, options) => {
    // The request shows the agent that it would have had without Mishap.
    request.agent = agent;
    judge.call(agent, request, options);
  };
  function destroy(): void {
    destroyStandIns(agent);
    (agent as Partial<http.Agent>).destroy?.();
  }
  return new Proxy(agent as A, {
    get(_, key) {
      if (key === 'addRequest') return addRequest;
      if (key === 'destroy') return destroy;
      if (key === WRAPS) return wrapped;
      if (key === 'options') noticeNock();
      const member: unknown = Reflect.get(agent, key);
      // Methods run on the agent itself, which may have private fields.
      return typeof member === 'function' && key !== 'constructor' ? member.bind(agent) : member;
    },
    set: (_, key, value) => Reflect.set(agent, key, value),
  });
}

const isWrapped = (agent: AgentLike, chaos: Scenario) =>
  wrappedBy(agent).scenarios.some((applied) => applied.chaos === chaos);

const JUDGED_IN_PLACE = new WeakMap<object, Set<Scenario>>();

/** For an agent that a client made by itself and shows to nobody else. */
export function judgeInPlace(chaos: Scenario, agent: AgentLike, labels: Labels | undefined): void {
  const scenarios = JUDGED_IN_PLACE.get(agent) ?? new Set();
  if (!agent.addRequest || isWrapped(agent, chaos) || scenarios.has(chaos)) return;
  JUDGED_IN_PLACE.set(agent, scenarios.add(chaos));
  agent.addRequest = judging([{ chaos, labels }], agent.addRequest);
}

/**
 * Returns a function that wraps a client's `agent` option. It gives the same wrapper each time, and
 * leaves a wrapped agent as it is, since retries and redirects reuse their options.
 */
export function agentWrapper(
  chaos: Scenario,
  labels: Labels | undefined,
): (agent: AgentLike | false | null | undefined, secure: boolean) => http.Agent {
  const wrappers = new WeakMap<object, object>();
  return (given, secure) => {
    reachAboveMocks();
    const module = secure ? https : http;
    const agent: AgentLike = given === false ? new module.Agent() : (given ?? module.globalAgent);
    if (isWrapped(agent, chaos)) return agent as http.Agent;
    if (!wrappers.has(agent)) wrappers.set(agent, wrapAgent(chaos, agent, labels));
    return wrappers.get(agent) as http.Agent;
  };
}
