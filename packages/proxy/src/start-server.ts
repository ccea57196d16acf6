import type { Duration, Scenario } from '@mishap/core';
import {
  checkAdapter,
  checkFunction,
  checkOptions,
  refuse,
  toMilliseconds,
  warn,
} from '@mishap/core/internal';
import { protocolOfUrl } from '@mishap/node/protocols';
import { selfSigned } from './certificate.ts';
import { connectionFaults } from './connection-faults.ts';
import { httpService } from './http-service.ts';
import { ListeningPort } from './listening-port.ts';
import type { ServerOptions } from './server-options.ts';
import type { Service, Setting } from './service.ts';

export interface ChaosServer {
  url: string;
  port: number;
  /** In PEM, for a client to trust. */
  certificate: string | undefined;
  /** A success is a reply that was sent whole, and is below 400 or no error. */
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
    'dns',
    'port',
    'host',
    'tls',
    'connection',
  );
  const { port = 0, host = '127.0.0.1' } = options;
  if (options.handler !== undefined) checkFunction('startServer', 'handler', options.handler);
  if (options.upstream && options.handler)
    throw new TypeError('startServer(): give an upstream or a handler, not both');
  const faults = connectionFaults(chaos, options.connection ?? {});
  const identity = await identityOf(options.tls, host);
  const counts = { connections: 0, requests: 0, successes: 0 };
  const service = await serviceFor(chaos, { options, identity, faults, counts });
  const closing = new AbortController();

  const listening = new ListeningPort(port, host, service, (socket) => {
    counts.connections++;
    if (!faults.onAccept(socket)) service.accept(socket);
  });
  const url = `${service.scheme}://${await listening.up()}`;

  const lifecycle = { down: () => listening.down(), up: async () => void (await listening.up()) };
  const outages = faults
    .runOutages(lifecycle, closing.signal)
    .catch((error) => warn(`the server cannot come up again: ${error.message}`));
  let closed: Promise<void> | undefined;

  async function close(how: { force?: boolean; grace?: Duration } = {}): Promise<void> {
    checkOptions('close', how, 'force', 'grace');
    const grace = how.force ? 0 : toMilliseconds('close', 'grace', how.grace ?? '5s');
    closing.abort();
    closed ??= Promise.all([listening.close(), outages]).then(() => service.close());
    service.drain();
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

/** Only HTTP's code is loaded beforehand. */
async function serviceFor(chaos: Scenario, setting: Setting): Promise<Service> {
  const { upstream = '', dns, handler, preserveHost, connection } = setting.options;
  const protocol = protocolOfUrl(`${upstream}`);
  const isDns = dns !== undefined || protocol?.name === 'dns';
  if (!isDns && !protocol) return httpService(chaos, setting);
  const { statusLineOnly, closeIdle } = connection ?? {};
  const [forHttp] =
    Object.entries({ handler, preserveHost, statusLineOnly, closeIdle }).find(
      ([, value]) => value,
    ) ?? [];
  if (forHttp) throw new TypeError(`startServer(): ${forHttp} is for HTTP only; leave it out`);
  return isDns
    ? (await import('./dns/dns-service.ts')).dnsService(chaos, setting)
    : (await import('./tcp/tcp-service.ts')).tcpService(chaos, setting);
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
