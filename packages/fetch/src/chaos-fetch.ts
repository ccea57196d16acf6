import { judgeUndici, observe, patchMethod, undoFor } from '@mishap/adapter';
import type { AdapterOptions, Scenario, Undo } from '@mishap/core';
import { checkAdapter, checkFunction, internalsOf, verdictOn } from '@mishap/core/internal';
import { type FetchArguments, rereadable } from './arguments.ts';
import { discard } from './discard.ts';
import { FetchOutgoing } from './fetch-outgoing.ts';
import { markRedirected } from './fetched.ts';
import { isRedirect, opaqueRedirect, redirectedRequest } from './redirect.ts';
import { admit, isMisdirected, refusalOf } from './standard.ts';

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
  judgeUndici(chaos);

  // A stub or a polyfill may take what the runtime's own fetch refuses.
  const checksArguments = given === globalThis.fetch;

  function request(args: FetchArguments, redirects: number, again = false): Promise<Response> {
    const outgoing = new FetchOutgoing(base, args, labels);
    // fetch refuses a body that is used up, before any network could fail.
    const verdict = outgoing.isUsedUp ? undefined : verdictOn(chaos, outgoing);
    if (!verdict) return base(...args);
    if (!verdict.reply) return observe(() => base(...args), verdict);

    const refusal = checksArguments && refusalOf(outgoing);
    if (refusal) {
      internalsOf(chaos).cancel(verdict, refusal);
      return Promise.reject(refusal);
    }
    outgoing.keepArguments();
    const reply = verdict.reply.then((supplied) => conclude(outgoing, supplied, redirects, again));
    return outgoing.request || outgoing.streamed
      ? reply.finally(() => outgoing.useUpBody())
      : reply;
  }

  function conclude(
    outgoing: FetchOutgoing,
    reply: Response,
    redirects: number,
    again: boolean,
  ): Response | Promise<Response> {
    if (outgoing.real.includes(reply)) return reply;
    // A real status has been through the real fetch already.
    if (outgoing.real.at(-1)?.status === reply.status) return admit(reply, outgoing);
    if (!again && isMisdirected(reply, outgoing)) {
      discard(reply.body);
      const [input, init] = outgoing.args;
      return request([outgoing.request?.clone() ?? input, init], redirects, true);
    }
    return isRedirect(reply) ? follow(outgoing, reply, redirects) : admit(reply, outgoing);
  }

  async function follow(
    outgoing: FetchOutgoing,
    reply: Response,
    redirects: number,
  ): Promise<Response> {
    const next = await redirectedRequest(outgoing, reply, redirects);
    if (!next) return opaqueRedirect(outgoing) ?? admit(reply, outgoing);
    return markRedirected(await request(next.args, redirects + 1), outgoing, next.target);
  }

  const fetch: Fetch = (...args) => request(rereadable(args), 0);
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
