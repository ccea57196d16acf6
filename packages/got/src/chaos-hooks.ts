import { type EventEmitter, errorMonitor } from 'node:events';
import { hide } from '@mishap/adapter';
import type { AdapterOptions, Scenario } from '@mishap/core';
import { checkAdapter } from '@mishap/core/internal';
import {
  type AgentLike,
  agentWrapper,
  expectRequest,
  NoAgent,
  reachSession,
} from '@mishap/node/internal';

interface NativeOptions {
  agent?: AgentLike | false;
  createConnection?: unknown;
  method?: string;
  h2session?: object;
}

type Sent = EventEmitter | undefined;
type RequestFunction = (
  url: URL,
  native: NativeOptions,
  ...rest: unknown[]
) => Sent | Promise<Sent>;

/** What the hook uses of got's options. got's own types cannot be imported from CommonJS. */
interface GotOptions {
  url?: unknown;
  http2?: boolean;
  h2session?: unknown;
  request?: unknown;
  createNativeRequestOptions?(): object;
  getRequestFunction?(): unknown;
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
  const noAgent = new NoAgent();
  const hooked = new WeakSet<GotOptions>();

  function beneath(got: GotOptions, native: NativeOptions): NativeOptions {
    if (!chaos.enabled || usesHttp2(got)) return native;
    const own = native.createConnection && native.agent == null ? noAgent : native.agent;
    native.agent = wrap(own, String(got.url).startsWith('https:'));
    return native;
  }

  /** Only the server's answer to the handshake says whether this will be HTTP/2, so both ways are covered. */
  function eitherWay(request: RequestFunction): RequestFunction {
    return (url, native, ...rest) => {
      let made: ReturnType<RequestFunction>;
      const onUnreachable = async (error: Error) => (await made)?.emit?.('error', error);
      const forget = expectRequest(
        { chaos, labels: options.labels, onUnreachable },
        native.method ?? 'GET',
        url,
      );
      const agents = Object(native.agent);
      for (const session of [
        Object.values(Object(agents.http2?.sessions)),
        native.h2session ?? [],
      ].flat(2))
        reachSession(session);
      // got 16 takes an agent for https as a wish for HTTP/1.1, so one that the user did not give comes later.
      const wrapHttps = () =>
        'http2' in agents && Object.assign(agents, { https: wrap(agents.https, true) });
      if (agents.https) wrapHttps();
      try {
        made = request(url, native, ...rest);
        wrapHttps();
        Promise.resolve(made).then((sent) => {
          if (!sent?.once) return forget();
          for (const event of ['response', 'close', errorMonitor]) sent.once(event, forget);
        }, forget);
        return made;
      } catch (error) {
        forget();
        throw error;
      }
    };
  }

  // got makes Node's options after every hook, with the agent that the request will really use, and
  // gives them to its cache or to the user's `request` function alike.
  function beforeRequest(got: GotOptions): void {
    const create = got.createNativeRequestOptions;
    // Retries and redirects may reuse the options.
    if (!chaos.enabled || !create || hooked.has(got)) return;
    hooked.add(got);
    hide(got, 'createNativeRequestOptions', () => beneath(got, create.call(got) as NativeOptions));
    const choose = got.getRequestFunction;
    hide(got, 'getRequestFunction', () => {
      const request = choose?.call(got) as RequestFunction;
      return chaos.enabled && usesHttp2(got) ? eitherWay(request) : request;
    });
  }

  return { beforeRequest: [beforeRequest] };
}

function usesHttp2({ http2, h2session, url }: GotOptions): boolean {
  return Boolean(h2session || (http2 && String(url).startsWith('https:')));
}
