import type { ServerHttp2Stream } from 'node:http2';
import type { ConnectionOptions as TlsClientOptions } from 'node:tls';
import { warnOnce } from '@mishap/adapter';
import type { AdapterOptions, Duration, Scenario } from '@mishap/core';
import {
  checkAdapter,
  checkFunction,
  checkOptions,
  internalsOf,
  refuse,
  toMilliseconds,
} from '@mishap/core/internal';
import { acceptAll } from './accept.ts';
import { acceptStreams } from './accept-streams.ts';
import { answer } from './answer.ts';
import { selfSigned } from './certificate.ts';
import { type ConnectionOptions, connectionFaults } from './connection-faults.ts';
import { createFront } from './front.ts';
import { type Handler, HandlerOutgoing, sayOk } from './handler-outgoing.ts';
import { ListeningPort } from './listening-port.ts';
import { Cors, isSparedPreflight } from './proxy/cors.ts';
import { ProxyOutgoing } from './proxy/proxy-outgoing.ts';
import { createUpstream } from './proxy/upstream.ts';
import { type Accepted, hasBody } from './server-outgoing.ts';

export interface ServerOptions extends AdapterOptions {
  /** Makes it a reverse proxy for `http://…`, `https://…`, `h2c://…` or `unix:/path`. */
  upstream?: string | URL | undefined;
  /** Send the client's `Host` on, in place of the upstream's. */
  preserveHost?: boolean | undefined;
  /** For an https upstream, such as `{ ca }`. */
  upstreamTls?: TlsClientOptions | undefined;
  /** Makes the replies. With neither this nor `upstream`, each is a 200. */
  handler?: Handler | undefined;
  /** Default: a free one. */
  port?: number | undefined;
  /** Default `127.0.0.1`. */
  host?: string | undefined;
  tls?: 'self-signed' | { key: string | Buffer; cert: string | Buffer } | undefined;
  connection?: ConnectionOptions | undefined;
}

export interface ChaosServer {
  url: string;
  port: number;
  /** In PEM, for a client to trust. */
  certificate: string | undefined;
  /** A success is a reply below 400 that was sent whole. */
  stats(): { connections: number; requests: number; successes: number };
  /** Resets every connection, and refuses new ones until `up`. */
  down(): Promise<void>;
  up(): Promise<void>;
  /** Lets calls under way finish for up to `grace` (default 5 s), or with `force` ends them at once. */
  close(options?: { force?: boolean; grace?: Duration }): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;
}

/**
 * Serves the scenario on a real socket, for clients that can take no adapter.
 *
 * @example
 * const proxy = await startServer(chaos, { upstream: 'http://localhost:3000', port: 8080 });
 */
export async function startServer(
  chaos: Scenario,
  options: ServerOptions = {},
): Promise<ChaosServer> {
  checkAdapter(
    'startServer',
    chaos,
    options,
    'upstream',
    'preserveHost',
    'upstreamTls',
    'handler',
    'port',
    'host',
    'tls',
    'connection',
  );
  const { handler = sayOk, labels, port = 0, host = '127.0.0.1' } = options;
  checkFunction('startServer', 'handler', handler);
  if (options.upstream && options.handler)
    throw new TypeError('startServer(): give an upstream or a handler, not both');
  const upstream =
    options.upstream === undefined
      ? undefined
      : createUpstream(chaos, options.upstream, options.preserveHost ?? false, options.upstreamTls);
  const cors = upstream && new Cors(upstream);
  const faults = connectionFaults(chaos, options.connection ?? {});
  const identity = await identityOf(options.tls, host);
  const front = createFront(identity);
  const server = front.http1;
  const counts = { connections: 0, requests: 0, successes: 0 };
  const closing = new AbortController();
  const warn = warnOnce();
  const { couldMatch } = internalsOf(chaos);

  function handle(accepted: Accepted): void {
    const { req, res, stream } = accepted;
    counts.requests++;
    res.on(stream ? 'close' : 'finish', () => {
      if (stream ? succeeded(stream) : res.statusCode < 400) counts.successes++;
      if (closing.signal.aborted) setImmediate(() => server.closeIdleConnections());
    });
    if (faults.onRequest(accepted)) return;
    if (req.method === 'CONNECT')
      return void (stream
        ? stream.respond({ ':status': 405 }, { endStream: true })
        : res.writeHead(405).end());

    if (!upstream || !cors) {
      const outgoing = new HandlerOutgoing(accepted, handler, labels);
      return void answer(outgoing, chaos.intercept(outgoing), warn);
    }
    const outgoing = new ProxyOutgoing(accepted, upstream, cors, labels);
    const passes = !couldMatch(outgoing.path) || isSparedPreflight(chaos, outgoing);
    const verdict = passes ? undefined : chaos.intercept(outgoing);
    answer(outgoing, verdict, warn);
  }
  // An upgrade is only an offer. One that comes with a body, as h2c's do, is declined here.
  acceptAll(
    server,
    handle,
    (req) => Boolean(upstream) && req.headers.upgrade !== 'h2c' && !hasBody(req),
  );
  const closeSessions = acceptStreams(front.http2, handle);

  const listening = new ListeningPort(port, host, (socket) => {
    counts.connections++;
    if (!faults.onAccept(socket)) front.accept(socket);
  });
  const url = `${identity ? 'https' : 'http'}://${await listening.up()}`;
  // Starts Node's watch for slow headers, and its list of idle connections.
  server.emit('listening');

  const lifecycle = { down: () => listening.down(), up: async () => void (await listening.up()) };
  const outages = faults
    .runOutages(lifecycle, closing.signal)
    .catch((error) => warn(`the server cannot come up again: ${error.message}`));
  let closed: Promise<void> | undefined;

  async function close(how: { force?: boolean; grace?: Duration } = {}): Promise<void> {
    checkOptions('close', how, 'force', 'grace');
    const grace = how.force ? 0 : toMilliseconds('close', 'grace', how.grace ?? '5s');
    closing.abort();
    closed ??= Promise.all([listening.close(), outages]).then(() => upstream?.close());
    server.close();
    closeSessions();
    listening.destroyConnections({ unused: grace > 0 });
    const timer = setTimeout(() => listening.destroyConnections(), grace);
    await closed;
    clearTimeout(timer);
  }

  return {
    url,
    port: listening.port,
    certificate: identity?.cert.toString(),
    stats: () => ({ ...counts }),
    ...lifecycle,
    close,
    [Symbol.asyncDispose]: () => close({ force: true }),
  };
}

function succeeded({
  rstCode,
  sentHeaders,
  sentTrailers,
  writableFinished,
}: ServerHttp2Stream): boolean {
  const grpcStatus = sentTrailers?.['grpc-status'] ?? sentHeaders?.['grpc-status'] ?? 0;
  return (
    !rstCode &&
    writableFinished &&
    Number(sentHeaders?.[':status']) < 400 &&
    Number(grpcStatus) === 0
  );
}

async function identityOf(tls: ServerOptions['tls'], host: string) {
  if (tls === 'self-signed') return selfSigned(host);
  // The value is not shown, since it may hold a key.
  if (tls !== undefined && !(tls?.key && tls.cert)) {
    refuse(
      'startServer',
      'tls',
      "'self-signed' or { key, cert }",
      typeof tls === 'object' ? Object.keys(tls ?? {}) : tls,
    );
  }
  return tls;
}
