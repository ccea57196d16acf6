import http from 'node:http';
import { patchMethod, undoFor } from '@mishap/adapter';
import type { AdapterOptions, Scenario, Undo } from '@mishap/core';
import { checkAdapter } from '@mishap/core/internal';
import { type AgentLike, agentWrapper } from './chaos-agent.ts';
import { type AddRequest, judging } from './client/judge.ts';

const agents = http.Agent.prototype as unknown as { addRequest: AddRequest };
const requests = http.ClientRequest.prototype;

/** Each active patch's way to wrap an agent. On the prototype, so that all copies of Mishap share it. */
const WRAPPERS = Symbol.for('mishap.agentWrappers');
type Wrapper = (agent: AgentLike, secure: boolean) => AgentLike;

/**
 * Applies the scenario to every node:http and node:https request that uses an agent, as nearly all
 * do, until the undo is called.
 *
 * @example
 * using _ = patchHttp(chaos);
 */
export function patchHttp(chaos: Scenario, options: AdapterOptions = {}): Undo {
  checkAdapter('patchHttp', chaos, options);
  const unpatch = patchMethod(agents, 'addRequest', (add) => judging(chaos, options.labels, add));
  const unwrap = wrapForeignAgents(agentWrapper(chaos, options.labels));
  return undoFor(chaos, () => {
    unpatch();
    unwrap();
  });
}

/** Many proxy agents have an `addRequest` of their own. They are caught as a request takes them. */
function wrapForeignAgents(wrapper: Wrapper): () => void {
  const wrappers: Set<Wrapper> = Reflect.get(requests, WRAPPERS) ?? new Set();
  wrappers.add(wrapper);
  Object.defineProperties(requests, {
    [WRAPPERS]: { value: wrappers, configurable: true },
    agent: {
      configurable: true,
      set(agent: AgentLike | undefined) {
        const foreign = agent && agent.addRequest !== agents.addRequest;
        const value = foreign
          ? [...wrappers].reduce((inner, wrap) => wrap(inner, false), agent)
          : agent;
        Object.defineProperty(this, 'agent', {
          value,
          configurable: true,
          enumerable: true,
          writable: true,
        });
      },
    },
  });
  return () => {
    if (!wrappers.delete(wrapper) || wrappers.size > 0) return;
    Reflect.deleteProperty(requests, WRAPPERS);
    Reflect.deleteProperty(requests, 'agent');
  };
}
