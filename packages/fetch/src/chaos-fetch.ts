import { observe, patchMethod, undoFor } from '@mishap/adapter';
import type { AdapterOptions, Scenario, Undo } from '@mishap/core';
import { checkAdapter, checkFunction } from '@mishap/core/internal';
import { type FetchArguments, FetchOutgoing } from './fetch-outgoing.ts';
import { asFetched, markRedirected } from './fetched.ts';
import { isRedirect, opaqueRedirect, redirectedRequest } from './redirect.ts';

type Fetch = typeof globalThis.fetch;

type AnyFetch = (input: never, init: never) => unknown;

export interface FetchOptions<F extends AnyFetch = AnyFetch> extends AdapterOptions {
  /** The fetch to wrap. Defaults to the global one as it is now. */
  fetch?: F | undefined;
}

const WRAPS = Symbol.for('mishap.wraps');
type Wrapper = Fetch & { [WRAPS]?: { chaos: Scenario; base: Fetch } };

/**
 * Returns a fetch that fails as the scenario says. It patches nothing.
 *
 * @example
 * const fetch = chaosFetch(scenario([rule('/api/**', crash('reset'))]));
 */
export function chaosFetch<F extends AnyFetch = Fetch>(
  chaos: Scenario,
  options?: FetchOptions<F>,
): Fetch & F;
export function chaosFetch(chaos: Scenario, options: FetchOptions = {}): Fetch {
  checkAdapter('chaosFetch', chaos, options, 'fetch');
  const given = (options.fetch ?? globalThis.fetch) as Wrapper;
  checkFunction('chaosFetch', 'fetch', given);
  // Wrapped twice in one scenario, a request is still judged once.
  const base = given[WRAPS]?.chaos === chaos ? given[WRAPS].base : given;
  const { labels } = options;

  function request(args: FetchArguments, redirects: number): Promise<Response> {
    const outgoing = new FetchOutgoing(base, args, labels);
    // fetch refuses a body that is used up, before any network could fail.
    const verdict = outgoing.isUsedUp ? undefined : chaos.intercept(outgoing);
    if (!verdict) return base(...args);
    if (!verdict.reply) return observe(() => base(...args), verdict);
    const reply = verdict.reply.then((supplied) => conclude(outgoing, supplied, redirects));
    return outgoing.request || outgoing.streamed
      ? reply.finally(() => outgoing.useUpBody())
      : reply;
  }

  function conclude(
    outgoing: FetchOutgoing,
    reply: Response,
    redirects: number,
  ): Response | Promise<Response> {
    if (outgoing.real.includes(reply)) return reply;
    // A real redirect has been through the real fetch already.
    if (isRedirect(reply) && outgoing.real.at(-1)?.status !== reply.status) {
      const args = redirectedRequest(outgoing, reply, redirects);
      if (args) return request(args, redirects + 1).then(markRedirected);
      return opaqueRedirect(outgoing) ?? asFetched(reply, outgoing);
    }
    return asFetched(reply, outgoing);
  }

  const fetch: Fetch = (...args) => request(args, 0);
  return Object.assign(fetch, { [WRAPS]: { chaos, base } });
}

/**
 * Replaces the global fetch until the undo is called.
 *
 * @example
 * using _ = patchFetch(chaos);
 */
export function patchFetch(chaos: Scenario, options: AdapterOptions = {}): Undo {
  checkAdapter('patchFetch', chaos, options);
  const wrap = (fetch: Fetch) => chaosFetch(chaos, { ...options, fetch });
  return undoFor(chaos, patchMethod(globalThis, 'fetch', wrap));
}
