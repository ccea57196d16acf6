import http from 'node:http';
import https from 'node:https';
import type { AdapterOptions, Labels, Scenario } from '@mishap/core';
import { checkAdapter, refuse } from '@mishap/core/internal';
import { destroyDetours } from './client/detour.ts';
import { type AddRequest, judging } from './client/judge.ts';

/** Node asks no more of an agent than `addRequest`. */
export type AgentLike = object & { addRequest?: AddRequest };

const WRAPS = Symbol.for('mishap.wraps');
const BARE = Symbol.for('mishap.bareAgent');

/**
 * Wraps an http or https agent, for any client that takes one. Requests that no fault touches go
 * straight to `agent`; the others go through it afterwards, with its pool, TLS and proxy settings.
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
  return wrapAgent(chaos, agent, options.labels);
}

function wrapAgent<A extends AgentLike>(chaos: Scenario, agent: A, labels: Labels | undefined): A {
  const judge = judging(chaos, labels, (request, options) => agent.addRequest?.(request, options));
  const addRequest = judge.bind(agent);
  function destroy(): void {
    destroyDetours(agent);
    (agent as Partial<http.Agent>).destroy?.();
  }
  // A proxy agent's `protocol` goes by the stack too, which a trap for each wrapper would fill.
  const bare = (Reflect.get(agent, BARE) ?? agent) as A;
  return new Proxy(bare, {
    get(_, key) {
      if (key === BARE) return bare;
      if (key === 'addRequest') return addRequest;
      if (key === 'destroy') return destroy;
      if (key === WRAPS) return chaos;
      const member: unknown = Reflect.get(bare, key);
      // Methods run on the agent itself, which may have private fields.
      return typeof member === 'function' && key !== 'constructor' ? member.bind(bare) : member;
    },
    set: (_, key, value) => Reflect.set(agent, key, value),
  });
}

const isWrapped = (agent: AgentLike, chaos: Scenario) => Reflect.get(agent, WRAPS) === chaos;

/** For an agent that a client made by itself and shows to nobody else. */
export function judgeInPlace(chaos: Scenario, agent: AgentLike, labels: Labels | undefined): void {
  if (!agent.addRequest || isWrapped(agent, chaos)) return;
  Object.assign(agent, { [WRAPS]: chaos, addRequest: judging(chaos, labels, agent.addRequest) });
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
    const module = secure ? https : http;
    const agent: AgentLike = given === false ? new module.Agent() : (given ?? module.globalAgent);
    if (isWrapped(agent, chaos)) return agent as http.Agent;
    if (!wrappers.has(agent)) wrappers.set(agent, wrapAgent(chaos, agent, labels));
    return wrappers.get(agent) as http.Agent;
  };
}
