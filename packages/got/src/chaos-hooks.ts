import { warnOnce } from '@mishap/adapter';
import type { AdapterOptions, Scenario } from '@mishap/core';
import { checkAdapter } from '@mishap/core/internal';
import { type AgentLike, agentWrapper } from '@mishap/node/internal';

interface NativeOptions {
  agent?: AgentLike | false;
  createConnection?: unknown;
}

/** got calls this in place of `http.request`, and goes on to that if it returns nothing. */
type RequestFunction = (url: URL, options: NativeOptions, callback?: unknown) => unknown;

/** What the hook uses of got's options. got's own types cannot be imported from CommonJS. */
interface GotOptions {
  url?: unknown;
  http2?: boolean;
  h2session?: unknown;
  request?: unknown;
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
  /** Each request function made here, and the user's own that it calls. */
  const ours = new WeakMap<object, RequestFunction | undefined>();

  /** Runs after every hook, so it sees the agent that the request will really use. */
  function beneath(own: RequestFunction | undefined): RequestFunction {
    const request: RequestFunction = (url, native, callback) => {
      if (native.createConnection && !native.agent) {
        warn(
          'got uses no agent when it is given createConnection, so those requests get no faults',
        );
      } else {
        native.agent = wrap(native.agent, url.protocol === 'https:');
      }
      return own?.(url, native, callback);
    };
    ours.set(request, own);
    return request;
  }
  const plain = beneath(undefined);

  function beforeRequest(got: GotOptions): void {
    if (!chaos.enabled) return;
    const given = got.request as RequestFunction | undefined;
    // Retries and redirects reuse the options.
    const own = given && ours.has(given) ? ours.get(given) : given;
    if (usesHttp2(got)) {
      warn('got requests over HTTP/2 get no faults; set http2: false for them');
      got.request = own;
    } else {
      got.request = own ? beneath(own) : plain;
    }
  }

  return { beforeRequest: [beforeRequest] };
}

function usesHttp2({ http2, h2session, url }: GotOptions): boolean {
  return Boolean(h2session || (http2 && String(url).startsWith('https:')));
}
