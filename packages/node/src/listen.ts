import type { Server } from 'node:net';
import { refuse } from '@mishap/core/internal';
import { openOwn } from './internals/own-connections.ts';
import { urlHost } from './url-host.ts';

/** Starts a server. `authority` is the `host:port` at which this machine reaches it. */
export async function listen(
  fn: string,
  server: Server,
  port: number,
  host: string,
): Promise<{ authority: string; port: number }> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    refuse(fn, 'port', 'a whole number from 0 to 65535', port);
  // Node would take an empty host for every interface.
  if (!host || typeof host !== 'string') refuse(fn, 'host', "an address, like '127.0.0.1'", host);
  await new Promise<void>((resolve, reject) => {
    const fail = (cause: Error & { code?: string }) => {
      const message = `Cannot listen on ${host}:${port} (${cause.code}). Choose another port or host`;
      reject(Object.assign(new Error(message, { cause }), { code: cause.code }));
    };
    server.once('error', fail);
    openOwn(() =>
      server.listen(port, host, () => {
        server.off('error', fail);
        resolve();
      }),
    );
  });
  const { address, port: bound } = server.address() as { address: string; port: number };
  const reachable = { '0.0.0.0': '127.0.0.1', '::': '::1' }[address] ?? address;
  return {
    authority: `${urlHost(reachable)}:${bound}`,
    port: bound,
  };
}
