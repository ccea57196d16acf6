import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import tls from 'node:tls';
import { exemptFrom, openOwn } from '@mishap/node/internal';

/**
 * No scenario's faults reach the request that would switch them off. It has a socket of its own, so
 * that it does not keep the process alive.
 */
export function ownRequest(
  url: URL,
  given: http.RequestOptions,
  body?: string | Uint8Array,
): Promise<http.IncomingMessage> {
  const secure = url.protocol === 'https:';
  const host = url.hostname.replace(/[[\]]/g, '');
  const defaultPort = secure ? 443 : 80;
  const port = Number(url.port) || defaultPort;
  const connect = () =>
    secure
      ? tls.connect({ host, port, servername: net.isIP(host) ? undefined : host })
      : net.connect(port, host);
  return new Promise((resolve, reject) => {
    const options = {
      ...exemptFrom('all'),
      ...given,
      defaultPort,
      createConnection: () => openOwn(connect).unref(),
    };
    (secure ? https : http).request(url, options, resolve).on('error', reject).end(body);
  });
}
