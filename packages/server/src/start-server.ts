import http from 'node:http';
import https from 'node:https';
import type { ConnectionOptions as TlsClientOptions } from 'node:tls';
import { observe, warnOnce } from '@mishap/adapter';
import type { AdapterOptions, Duration, Scenario } from '@mishap/core';
import {
  checkAdapter,
  checkFunction,
  checkOptions,
  refuse,
  toMilliseconds,
} from '@mishap/core/internal';
import { acceptAll, type Relay } from '@mishap/node/internal';
import { answer, fail } from './answer.ts';
import { selfSigned } from './certificate.ts';
import { type ConnectionOptions, connectionFaults } from './connection-faults.ts';
import { type Handler, HandlerArrival, sayOk } from './handler-outgoing.ts';
import { ListeningPort } from './listening-port.ts';
import { ProxyArrival } from './proxy/proxy-outgoing.ts';
import { createUpstream, MAX_HEADER_SIZE } from './proxy/upstream.ts';

export interface ServerOptions extends AdapterOptions {
  /** Makes it a reverse proxy for `http://…`, `https://…` or `unix:/path`. */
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
  const faults = connectionFaults(chaos, options.connection ?? {});
  const identity = await identityOf(options.tls, host);
  const server = createHttpServer(identity);
  const counts = { connections: 0, requests: 0, successes: 0 };
  const closing = new AbortController();
  const warn = warnOnce();

  function handle(relay: Relay): void {
    const { incoming, outgoing } = relay;
    counts.requests++;
    outgoing.on('finish', () => {
      if (outgoing.statusCode < 400) counts.successes++;
      if (closing.signal.aborted) setImmediate(() => server.closeIdleConnections());
    });
    if (faults.onRequest(incoming, outgoing)) return;
    if (incoming.method === 'CONNECT') return void outgoing.writeHead(405).end();

    const arrival = upstream
      ? new ProxyArrival(relay, upstream, labels)
      : new HandlerArrival(relay, handler, labels);
    const verdict = chaos.intercept(arrival);
    if (verdict?.reply) return void answer(arrival, verdict.reply, warn);
    if (!(arrival instanceof ProxyArrival && arrival.isPlain))
      return void answer(
        arrival,
        observe(() => arrival.send({}), verdict),
        warn,
      );
    try {
      arrival.pipe(verdict, (error) => fail(arrival, error, warn));
    } catch (error) {
      // Node parses some requests that it will not send.
      verdict?.failed(error);
      fail(arrival, error, warn);
    }
  }
  // Some clients offer h2c on ordinary requests, bodies and all.
  acceptAll(server, handle, ({ headers }) => Boolean(upstream) && headers.upgrade !== 'h2c');

  const listening = new ListeningPort(port, host, (socket) => {
    counts.connections++;
    if (!faults.onAccept(socket)) server.emit('connection', socket);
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

function createHttpServer(identity: https.ServerOptions | undefined): http.Server {
  const settings = {
    // Node's own limits would be faults that nobody asked for: a throttled upload may take long.
    requestTimeout: 0,
    headersTimeout: 60_000,
    keepAliveTimeout: 60_000,
    maxHeaderSize: MAX_HEADER_SIZE,
  };
  if (!identity) return http.createServer(settings);
  try {
    return https.createServer({ ...settings, ...identity });
  } catch (cause) {
    throw new TypeError(
      `startServer(): tls needs a key and its certificate, both in PEM (${(cause as Error).message})`,
      { cause },
    );
  }
}
