import { observe } from '@mishap/adapter';
import type { Labels, Outgoing, Scenario, Verdict } from '@mishap/core';
import { type FullChanges, type Passed, verdictOn } from '@mishap/core/internal';

/** A scenario, as one adapter applies it. */
export interface AppliedScenario {
  chaos: Scenario;
  labels: Labels | undefined;
}

/**
 * Judges a request that several scenarios reach, such as a test's own under `mishap run`. Each meets
 * only what the one before it lets through, as if it were the network.
 */
export function interceptAll(
  scenarios: readonly [AppliedScenario, ...AppliedScenario[]],
  outgoing: Outgoing & { labels?: Labels | undefined },
): Verdict | undefined {
  const { chaos, labels } = scenarios[0];
  if (scenarios.length === 1) {
    outgoing.labels = labels;
    return verdictOn(chaos, outgoing);
  }
  const rest = scenarios.slice(1) as [AppliedScenario];
  /** The later scenarios' verdict, if they took the call when this one let it go. */
  let later: { verdict: Verdict | undefined } | undefined;
  function judgeRest(first: Passed | undefined): Verdict | undefined {
    const letGo = (second: Passed) => Boolean(outgoing.letGo?.(both(first, second)));
    return interceptAll(rest, Object.assign(withChanges(outgoing, undefined), { letGo }));
  }
  function letGo(first: Passed): boolean {
    if (!outgoing.letGo) return false;
    const verdict = judgeRest(first);
    later = { verdict };
    return !verdict?.reply && outgoing.letGo(verdict ? both(first, verdict) : first);
  }
  async function send(changes: FullChanges): Promise<Response> {
    const changed = withChanges(outgoing, changes);
    const verdict = later ? later.verdict : interceptAll(rest, changed);
    return verdict?.reply ?? observe(() => changed.send({ unobserved: true }), verdict);
  }
  const first = chaos.intercept(
    Object.assign(withChanges(outgoing, undefined), { labels, send, letGo }),
  );
  if (first?.reply) return first;

  const second = judgeRest(first);
  if (!first || !second) return first ?? second;
  if (!second.reply) return both(first, second);
  const { reply, injected, isHeld } = second;
  return { reply: observe(() => reply, first), injected, isHeld };
}

function both(first: Passed | undefined, second: Passed): Passed {
  if (!first) return second;
  return {
    reply: undefined,
    injected: first.injected || second.injected,
    answered(...reply) {
      for (const each of [first, second]) each.answered(...reply);
    },
    failed(error) {
      for (const each of [first, second]) each.failed(error);
    },
  };
}

function withChanges(outgoing: Outgoing, changes: FullChanges | undefined): Outgoing {
  const { headers, body, slowed, unobserved } = changes ?? { unobserved: true };
  return {
    method: outgoing.method,
    url: outgoing.url,
    path: outgoing.path,
    get signal() {
      return outgoing.signal;
    },
    get streamed() {
      return body ? !ArrayBuffer.isView(body) : outgoing.streamed;
    },
    decoder: (coding) => outgoing.decoder?.(coding),
    headers: () => headers ?? outgoing.headers(),
    body: () => body ?? outgoing.body(),
    peek: () => (body ? undefined : outgoing.peek?.()),
    onWait: outgoing.onWait?.bind(outgoing),
    onTimer: outgoing.onTimer?.bind(outgoing),
    pipeTunnel: outgoing.pipeTunnel?.bind(outgoing),
    endWith: outgoing.endWith?.bind(outgoing),
    goaway: outgoing.goaway?.bind(outgoing),
    grpcEnd: outgoing.grpcEnd,
    send: (more: FullChanges) =>
      outgoing.send({
        headers: more.headers ?? headers,
        body: more.body ?? body,
        slowed: body && more.slowed === 'own' ? slowed : more.slowed,
        unobserved: unobserved && more.unobserved,
      } as FullChanges),
  };
}
