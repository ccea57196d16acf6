import http, { type ClientRequest } from 'node:http';
import https from 'node:https';
import { isIP, type Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { patchMethod, peerOf } from '@mishap/adapter';
import type { Scenario } from '@mishap/core';
import { refuse } from '@mishap/core/internal';
import { exemptFrom, withoutSecrets } from '@mishap/node/internal';

/** Limits are for the client and the upstream to set, so this is far above Node's 16 KiB. */
export const MAX_HEADER_SIZE: number = 2 ** 18;

/**
 * The timeout ends only idle connections, before the 5 s after which many servers do. Node heeds an
 * upstream's `Keep-Alive: timeout` only if there is one.
 */
const POOL = { keepAlive: true, timeout: 4000 };

/** The one server that a proxy sends to. */
export interface Upstream {
  origin: string;
  /** For the `Host` header. With none, the client's own is kept. */
  host: string | undefined;
  open(method: string, target: string, headers: string[]): ClientRequest;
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
    refuse('startServer', 'upstream', allowed, withoutSecrets(text));
  }
  const { host, port } = peerOf(url);
  const secure = url.protocol === 'https:';
  // Without a name of its own, Node would check the certificate against the request's Host.
  const agent = secure
    ? new https.Agent({ ...POOL, servername: isIP(host) ? '' : host, ...tls })
    : new http.Agent(POOL);
  patchMethod(
    agent as unknown as { createConnection(...args: unknown[]): Socket },
    'createConnection',
    (create) =>
      (...args) =>
        readOnAfterFailedWrites(create.apply(agent, args)),
  );
  const prefix = url.pathname.replace(/\/$/, '');
  const fixed = {
    ...exemptFrom(chaos),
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
      const request = (secure ? https : http).request({ ...fixed, method, path, headers });
      request.maxHeadersCount = 0;
      return request;
    },
    failure(cause) {
      const { code, message } = Object(cause);
      const why = `the upstream ${socketPath ? text : url.origin} did not answer (${code ?? message})`;
      return Object.assign(new Error(why, { cause }), { name: 'UpstreamError' });
    },
    close: () => agent.destroy(),
  };
}

/**
 * An upstream may answer early and close, as with a 413. Node would give up at the first write that
 * fails, with that answer still unread. If there is none, the read fails too.
 */
function readOnAfterFailedWrites(socket: Socket): Socket {
  type Write = (...args: unknown[]) => void;
  for (const key of ['_write', '_writev']) {
    patchMethod(socket as unknown as Record<string, Write>, key, (write) => (...args) => {
      const done = args.pop() as (error?: unknown) => void;
      write.call(socket, ...args, (error?: NodeJS.ErrnoException) =>
        done(error?.code === 'EPIPE' || error?.code === 'ECONNRESET' ? undefined : error),
      );
    });
  }
  return socket;
}

function withoutDots(target: string): string {
  if (!/[/\\](\.|%2e){2}/i.test(target)) return target;
  const { pathname, search } = new URL(`http://localhost${target}`);
  return pathname + search;
}
