import { undoFor } from '@mishap/adapter';
import {
  type AdapterOptions,
  type Matcher,
  rule,
  type Scenario,
  scenario,
  type Undo,
} from '@mishap/core';
import {
  checkAdapter,
  checkChoice,
  checkFunction,
  ignore,
  internalsOf,
  protocolsOf,
  refuse,
} from '@mishap/core/internal';
import { hasInternals } from '../internals/availability.ts';
import { rawRequest } from './codec.ts';
import { listLinks } from './connections.ts';
import { LinkOutgoing } from './link-outgoing.ts';
import { PatchedSockets } from './patched-sockets.ts';
import { applied } from './site.ts';

export type NetPatch = Undo & {
  /**
   * Ends the open connections that `match` takes, idle and listening ones too, and says how many.
   * `'reset'`, the default, is an RST from the server, and `'closed'` a FIN.
   */
  disconnect(match: Matcher, how?: 'reset' | 'closed'): number;
};

/**
 * Applies the scenario's `tcp`, `redis` and `postgres` rules to every connection that the process makes or
 * has open, until the undo is called.
 *
 * @example
 * using net = patchNet(scenario([rule(redis({ command: 'SET' }), redisError('READONLY'))]));
 */
export function patchNet(chaos: Scenario, options: AdapterOptions = {}): NetPatch {
  checkAdapter('patchNet', chaos, options);
  return applyToNet(chaos, options);
}

/** Without the checks, which touch `Response` and so make Node load fetch. */
export function applyToNet(chaos: Scenario, { labels }: AdapterOptions = {}): NetPatch {
  let sockets = hasInternals() ? PatchedSockets.shared : undefined;
  const links = () => sockets?.links() ?? [];
  const undos = [sockets?.apply(applied(chaos, labels)), listLinks(chaos, links)];

  function disconnect(match: Matcher, how: 'reset' | 'closed' = 'reset'): number {
    checkFunction('disconnect', 'the matcher', match);
    if (protocolsOf(match).length === 0)
      refuse(
        'disconnect',
        'the matcher',
        "one that names a protocol, like tcp('db:*') or redis()",
        match.description ?? match,
      );
    checkChoice('disconnect', 'how', how, ['reset', 'closed']);
    if (!chaos.enabled) return 0;
    const { ruleFor } = internalsOf(scenario([rule(match, ignore)], { allowProduction: true }));
    const struck = links().filter(
      (link) =>
        !link.isClosed &&
        [link.protocol, 'tcp' as const].some((protocol) =>
          ruleFor(
            Object.assign(new LinkOutgoing(link, link.replies, rawRequest('CONNECT'), protocol), {
              labels,
            }),
          ),
        ),
    );
    for (const link of struck) link.fail(how);
    return struck.length;
  }

  const undo = undoFor(chaos, () => {
    sockets = undefined;
    for (const one of undos) one?.();
  });
  return Object.assign(undo, { disconnect });
}
