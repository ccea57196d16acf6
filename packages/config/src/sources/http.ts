import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import tls from 'node:tls';
import { exemptFrom } from '@mishap/node/internal';
import { MAX_BYTES } from '../limits.ts';
import { publicName, type Snapshot, type Source } from './source.ts';

const MAX_REDIRECTS = 5;

export function httpSource(url: URL, patience: number): Source {
  let cached: { etag: string; snapshot: Snapshot } | undefined;

  async function read(target: URL, redirects: number, signal: AbortSignal): Promise<Snapshot> {
    const reply = await get(target, cached?.etag, signal);
    const { statusCode: status = 0, headers } = reply;
    try {
      if (status === 304 && cached) return cached.snapshot;
      if (status === 404 || status === 204) return { content: undefined };
      if (status >= 300 && status < 400 && headers.location && redirects < MAX_REDIRECTS) {
        return await read(new URL(headers.location, target), redirects + 1, signal);
      }
      if (status !== 200) throw new Error(`it answered ${status}`);
      const snapshot = { content: await readBounded(reply) };
      cached = headers.etag ? { etag: headers.etag, snapshot } : undefined;
      return snapshot;
    } finally {
      reply.destroy();
    }
  }

  let current: AbortController | undefined;
  return {
    kind: 'http',
    name: publicName(url),
    read() {
      const attempt = new AbortController();
      current = attempt;
      const timer = setTimeout(() => attempt.abort(), patience).unref();
      return read(url, 0, attempt.signal)
        .catch((error) =>
          Promise.reject(
            attempt.signal.aborted ? new Error(`no answer within ${patience} ms`) : error,
          ),
        )
        .finally(() => clearTimeout(timer));
    },
    close: () => current?.abort(),
  };
}

/**
 * No scenario's faults reach the request that would switch them off. It has a socket of its own, so
 * that it does not keep the process alive.
 */
function get(
  url: URL,
  etag: string | undefined,
  signal: AbortSignal,
): Promise<http.IncomingMessage> {
  const secure = url.protocol === 'https:';
  const host = url.hostname.replace(/[[\]]/g, '');
  const defaultPort = secure ? 443 : 80;
  const port = Number(url.port) || defaultPort;
  const connect = () =>
    secure
      ? tls.connect({ host, port, servername: net.isIP(host) ? undefined : host })
      : net.connect(port, host);
  const headers = {
    accept: 'application/yaml, application/json, */*',
    ...(etag && { 'if-none-match': etag }),
  };
  return new Promise((resolve, reject) => {
    const options = { ...exemptFrom('all'), headers, signal, defaultPort, createConnection: () => connect().unref() };
    (secure ? https : http).get(url, options, resolve).on('error', reject);
  });
}

/** Stops one byte past the limit, so that the parser can refuse the document. */
async function readBounded(reply: http.IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of reply) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_BYTES) break;
  }
  return Buffer.concat(chunks);
}
