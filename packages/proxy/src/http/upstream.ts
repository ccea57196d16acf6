import http, { type ClientRequest, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { patchMethod, peerOf } from '@mishap/adapter';
import type { Scenario } from '@mishap/core';
import { refuse } from '@mishap/core/internal';
import { exemptFrom, isGrpc, isUpgrade, openOwn, withoutSecrets } from '@mishap/node/internal';
import { PROTOCOLS } from '@mishap/node/protocols';
import { Http2Upstream } from './http2-upstream.ts';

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
  /** The HTTP/2 connection for a client's request. With none, it goes by `open`. */
  sessionFor(req: IncomingMessage): ReturnType<Http2Upstream['sessionFor']>;
  /** A request's target at the upstream. */
  pathOf(target: string): string;
  open(method: string, target: string, headers: string[]): ClientRequest;
  /** Until it is known that an https upstream has HTTP/1.1, a request from `open` must wait to hear whether it does. */
  handshake(request: ClientRequest): Promise<boolean> | undefined;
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
  const isH2c = /^h2c:/i.test(text);
  const address = socketPath ? 'http://localhost' : text.replace(/^h2c:/i, 'http:');
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search) {
    const schemes = PROTOCOLS.map(({ name }) => `${name}://`).join(', ');
    const allowed = `'http://host:port', 'https://host', 'h2c://host:port' or 'unix:/path/to.sock', with no credentials or query, or begin with one of ${schemes}`;
    refuse('startServer', 'upstream', allowed, withoutSecrets(text));
  }
  const { host, port } = peerOf(url);
  const secure = url.protocol === 'https:';
  // Without a name of its own, Node would check the certificate against the request's Host.
  const trust = secure ? { servername: isIP(host) ? '' : host, ...tls } : undefined;
  const agent = trust
    ? new https.Agent({ ...POOL, ALPNProtocols: ['http/1.1'], ...trust })
    : new http.Agent(POOL);
  const sessions = new Http2Upstream(chaos, { host, port, socketPath, tls: trust });
  patchMethod(
    agent as unknown as { createConnection(...args: unknown[]): Socket },
    'createConnection',
    (create) =>
      (...args) =>
        readOnAfterFailedWrites(openOwn(() => create.apply(agent, args))),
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
  // The upstream would resolve dot segments, which must not lead out of the prefix.
  const pathOf = (target: string) =>
    prefix && target !== '*' ? prefix + withoutDots(target) : target;
  let hasHttp1 = secure ? undefined : true;

  return {
    origin: url.origin,
    host: preserveHost || socketPath ? undefined : url.host,
    sessionFor(req) {
      // A client's HTTP/1.1 is kept where it can be, with its spelling and its upgrades.
      const wanted =
        req.httpVersion === '2.0'
          ? secure || isGrpc(req.headers['content-type'])
          : hasHttp1 === false;
      return (isH2c || wanted) && !isUpgrade(req) ? sessions.sessionFor(req.socket) : undefined;
    },
    pathOf,
    open(method, target, headers) {
      const path = pathOf(target);
      const request = (secure ? https : http).request({ ...fixed, method, path, headers });
      request.maxHeadersCount = 0;
      return request;
    },
    handshake(request) {
      if (hasHttp1 !== undefined) return undefined;
      return offersHttp1(request).then((has) => {
        hasHttp1 = has;
        return has;
      });
    },
    failure(cause) {
      const { code, message } = Object(cause);
      const why = `the upstream ${socketPath || isH2c ? text : url.origin} did not answer (${code ?? message})`;
      return Object.assign(new Error(why, { cause }), { name: 'UpstreamError' });
    },
    close() {
      agent.destroy();
      sessions.close();
    },
  };
}

function offersHttp1(request: ClientRequest): Promise<boolean> {
  return new Promise((resolve, reject) => {
    request.once('socket', (socket) =>
      Object(socket).secureConnecting
        ? socket.once('secureConnect', () => resolve(true))
        : resolve(true),
    );
    request.once('error', (error) =>
      /no.application.protocol/i.test(`${Object(error).code} ${error.message}`)
        ? resolve(false)
        : reject(error),
    );
  });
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
