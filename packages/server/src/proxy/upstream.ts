import http, { type ClientRequest, type RequestOptions } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { peerOf } from '@mishap/adapter';
import type { Scenario } from '@mishap/core';
import { refuse } from '@mishap/core/internal';
import { alreadyJudged } from '@mishap/node/internal';

/** Limits are for the client and the upstream to set, so this is far above Node's 16 KiB. */
export const MAX_HEADER_SIZE: number = 2 ** 18;

/** The one server that a proxy sends to. */
export interface Upstream {
  origin: string;
  /** For the `Host` header. With none, the client's own is kept. */
  host: string | undefined;
  open(method: string, target: string, headers: RequestOptions['headers']): ClientRequest;
  /** The error for a request that got no reply. It becomes a 502. */
  failure(cause: unknown): Error;
  close(): void;
}

export function createUpstream(
  chaos: Scenario,
  given: string | URL,
  preserveHost: boolean,
  tls: ConnectionOptions | undefined,
): Upstream {
  const text = String(given);
  const [, socketPath] = /^unix:(?:\/\/)?(.+)$/.exec(text) ?? [];
  const address = socketPath ? 'http://localhost' : text;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search) {
    const allowed =
      "'http://host:port', 'https://host' or 'unix:/path/to.sock', with no credentials or query";
    refuse('startServer', 'upstream', allowed, text.replace(/\/\/.*@/, '//…@'));
  }
  const { host, port } = peerOf(url);
  const secure = url.protocol === 'https:';
  // Without a name of its own, Node would check the certificate against the request's Host.
  const agent = secure
    ? new https.Agent({ keepAlive: true, servername: isIP(host) ? '' : host, ...tls })
    : new http.Agent({ keepAlive: true });
  const prefix = url.pathname.replace(/\/$/, '');
  const fixed = {
    ...alreadyJudged(chaos),
    agent,
    host,
    port,
    socketPath,
    setHost: false,
    maxHeaderSize: MAX_HEADER_SIZE,
  };

  return {
    origin: url.origin,
    host: preserveHost || socketPath ? undefined : url.host,
    open(method, target, headers) {
      // The upstream would resolve dot segments, which must not lead out of the prefix.
      const path = prefix && target !== '*' ? prefix + withoutDots(target) : target;
      return (secure ? https : http).request({ ...fixed, method, path, headers });
    },
    failure(cause) {
      const { code, message } = Object(cause);
      const why = `the upstream ${socketPath ? text : url.origin} did not answer (${code ?? message})`;
      return Object.assign(new Error(why, { cause }), { name: 'UpstreamError' });
    },
    close: () => agent.destroy(),
  };
}

function withoutDots(target: string): string {
  if (!/[/\\](\.|%2e){2}/i.test(target)) return target;
  const { pathname, search } = new URL(`http://localhost${target}`);
  return pathname + search;
}
