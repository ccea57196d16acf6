import type http from 'node:http';
import { decoder, toWeb } from '@mishap/node/internal';
import { MAX_BYTES, SWITCH_ROOM } from '../documents/limits.ts';
import { ownRequest } from './own-request.ts';
import { publicName, type Snapshot, type Source } from './source.ts';

const MAX_REDIRECTS = 5;
const ACCEPT = 'application/yaml, application/json, */*';

export function httpSource(url: URL, patience: number): Source {
  let cached: { href: string; etag: string; snapshot: Snapshot } | undefined;

  async function read(target: URL, redirects: number, signal: AbortSignal): Promise<Snapshot> {
    // An ETag means something only for the URL that gave it.
    const known = cached?.href === target.href ? cached : undefined;
    const reply = await ownRequest(target, {
      signal,
      headers: { accept: ACCEPT, ...(known && { 'if-none-match': known.etag }) },
    });
    const { statusCode: status = 0, headers } = reply;
    try {
      if (status === 304 && known) return known.snapshot;
      if (status === 404 || status === 204) return { content: undefined };
      if (status >= 300 && status < 400 && headers.location && redirects < MAX_REDIRECTS) {
        return await read(redirected(target, headers.location), redirects + 1, signal);
      }
      if (status !== 200) throw new Error(`it answered ${status}`);
      const snapshot = { content: await readBounded(reply) };
      cached = headers.etag ? { href: target.href, etag: headers.etag, snapshot } : undefined;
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

/** Credentials follow a redirect within their origin, and no further. */
function redirected(from: URL, location: string): URL {
  const to = new URL(location, from);
  if (to.origin === from.origin && !to.username)
    Object.assign(to, { username: from.username, password: from.password });
  return to;
}

/** Stops one byte past the limit, so that the parser can refuse the document. */
async function readBounded(reply: http.IncomingMessage): Promise<Buffer> {
  // Object stores send a document as it was uploaded, whatever the request accepts.
  const coding = reply.headers['content-encoding']?.toLowerCase() ?? 'identity';
  const decode = coding === 'identity' ? undefined : decoder(coding);
  if (!decode && coding !== 'identity') throw new Error(`it is in the unknown coding ${coding}`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of decode?.(toWeb(reply)) ?? reply) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_BYTES + SWITCH_ROOM) break;
  }
  return Buffer.concat(chunks);
}
