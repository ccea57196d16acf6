import { hide, warnOnce } from '@mishap/adapter';
import type { AdapterOptions, Scenario } from '@mishap/core';
import { checkAdapter } from '@mishap/core/internal';
import { type AgentLike, agentWrapper, NoAgent } from '@mishap/node/internal';

interface NativeOptions {
  agent?: AgentLike | false;
  createConnection?: unknown;
}

/** What the hook uses of got's options. got's own types cannot be imported from CommonJS. */
interface GotOptions {
  url?: unknown;
  http2?: boolean;
  h2session?: unknown;
  request?: unknown;
  createNativeRequestOptions?(): object;
}

/**
 * Hooks that put the scenario beneath each of got's requests, so that got's own retries, timeouts
 * and redirects act on the faults.
 *
 * @example
 * const client = got.extend({ hooks: chaosHooks(chaos) });
 */
export function chaosHooks(
  chaos: Scenario,
  options: AdapterOptions = {},
): { beforeRequest: ((options: GotOptions) => void)[] } {
  checkAdapter('chaosHooks', chaos, options);
  const wrap = agentWrapper(chaos, options.labels);
  const warn = warnOnce();
  const noAgent = new NoAgent();
  const hooked = new WeakSet<GotOptions>();

  function beneath(got: GotOptions, native: NativeOptions): NativeOptions {
    if (!chaos.enabled) return native;
    if (usesHttp2(got)) {
      warn('got requests over HTTP/2 get no faults; set http2: false for them');
    } else {
      const own = native.createConnection && native.agent == null ? noAgent : native.agent;
      native.agent = wrap(own, String(got.url).startsWith('https:'));
    }
    return native;
  }

  // got makes Node's options after every hook, with the agent that the request will really use, and
  // gives them to its cache or to the user's `request` function alike.
  function beforeRequest(got: GotOptions): void {
    const create = got.createNativeRequestOptions;
    // Retries and redirects may reuse the options.
    if (!chaos.enabled || !create || hooked.has(got)) return;
    hooked.add(got);
    hide(got, 'createNativeRequestOptions', () => beneath(got, create.call(got) as NativeOptions));
  }

  return { beforeRequest: [beforeRequest] };
}

function usesHttp2({ http2, h2session, url }: GotOptions): boolean {
  return Boolean(h2session || (http2 && String(url).startsWith('https:')));
}
