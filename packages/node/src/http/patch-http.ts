import http from 'node:http';
import { patchMethod, undoFor } from '@mishap/adapter';
import type { AdapterOptions, Scenario, Undo } from '@mishap/core';
import { checkAdapter } from '@mishap/core/internal';
import type { AddRequest } from '../internals/client-request.ts';
import { NoAgent, replaceAgents } from '../internals/no-agent.ts';
import { claimAboveNock } from './above-nock.ts';
import { type AgentLike, agentWrapper } from './chaos-agent.ts';
import { judging } from './judge.ts';

const agents = http.Agent.prototype as unknown as { addRequest: AddRequest };

/** Each active patch's way to wrap an agent. On the prototype, so that all copies of Mishap share it. */
const WRAPPING = Symbol.for('mishap.agentWrapping');
type Wrapper = (agent: AgentLike, secure: boolean) => AgentLike;

/**
 * Applies the scenario to every node:http and node:https request, until the undo is called.
 *
 * @example
 * using _ = patchHttp(chaos);
 */
export function patchHttp(chaos: Scenario, options: AdapterOptions = {}): Undo {
  checkAdapter('patchHttp', chaos, options);
  return applyToHttp(chaos, options);
}

/** Without the checks, which touch `Response` and so make Node load fetch. */
export function applyToHttp(chaos: Scenario, { labels }: AdapterOptions = {}): Undo {
  const unpatch = patchMethod(agents, 'addRequest', (add) => judging([{ chaos, labels }], add));
  const unwrap = wrapForeignAgents(agentWrapper(chaos, labels));
  const unclaim = claimAboveNock(() => [{ chaos, labels }]);
  return undoFor(chaos, () => {
    unclaim();
    unpatch();
    unwrap();
  });
}

/** Many proxy agents have an `addRequest` of their own. They are caught as a request takes them. */
function wrapForeignAgents(wrapper: Wrapper): () => void {
  const { wrappers, stop } = Reflect.get(agents, WRAPPING) ?? startWrapping();
  wrappers.add(wrapper);
  return () => {
    if (!wrappers.delete(wrapper) || wrappers.size > 0) return;
    Reflect.deleteProperty(agents, WRAPPING);
    stop();
  };
}

function startWrapping(): { wrappers: Set<Wrapper>; stop(): void } {
  const wrappers = new Set<Wrapper>();
  const noAgent = new NoAgent();
  const stop = replaceAgents((agent: AgentLike = noAgent) =>
    agent.addRequest === agents.addRequest
      ? agent
      : [...wrappers].reduce((inner, wrap) => wrap(inner, false), agent),
  );
  Object.defineProperty(agents, WRAPPING, { value: { wrappers, stop }, configurable: true });
  return { wrappers, stop };
}
