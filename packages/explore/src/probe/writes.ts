import { createHash } from 'node:crypto';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import type { Call } from '@mishap/core';
import { protocolNamed } from '@mishap/node/protocols';
import type { Write } from '../command/events.ts';

export const MAX_BODY: number = 2 ** 20;
const MAX_UUIDS = 20;
const UUID = /[\da-f]{8}(-?)[\da-f]{4}(?:\1[\da-f]{4}){2}\1[\da-f]{12}/gi;

export const hasher =
  (salt: string): ((text: string) => string) =>
  (text) =>
    createHash('sha256')
      .update(salt + text)
      .digest('base64')
      .slice(0, 12);

/** For a call below HTTP that adds up, as INCR does. What a SQL statement does twice cannot be told from its text. */
export function describeCommand({ protocol, method, path }: Call, salt: string): Write | undefined {
  if (!protocolNamed(protocol)?.explore.addsUp?.(method)) return undefined;
  return { url: hasher(salt)(path), body: undefined, key: undefined, uuids: [] };
}

/** For a call that may do harm if it is sent twice. */
export async function describeWrite(call: Call, salt: string): Promise<Write | undefined> {
  if (call.method !== 'POST' && call.method !== 'PATCH') return undefined;
  const hash = hasher(salt);
  const key = [...call.headers].find(([name]) => /idempoten|repeatability-request-id/.test(name));
  const body = await readBody(call);
  return {
    url: hash(call.url),
    body: body && hash(body),
    key: key && hash(key[1]),
    uuids: [...new Set(`${call.url} ${body}`.match(UUID))].slice(0, MAX_UUIDS).map(hash),
  };
}

/** Only one that the client sends whole, since a stream may wait for the server. */
async function readBody(call: Call): Promise<string | undefined> {
  const { headers } = call;
  const isJson = /^application\/json\b/.test(headers.get('content-type') ?? '');
  const length = Number(headers.get('content-length') ?? (isJson ? 0 : Infinity));
  if (length > MAX_BODY || headers.has('expect')) return undefined;
  return call.bytes().then(
    (bytes) => textOf(bytes, headers),
    () => undefined,
  );
}

/** One that is not zipped as it says is left as it is. */
export function textOf(content: Uint8Array, headers: Headers): string {
  const bytes = Buffer.from(content);
  const coding = headers.get('content-encoding') ?? '';
  const isZipped = /gzip|deflate/.test(coding) || (bytes[0] === 0x1f && bytes[1] === 0x8b);
  const decode = coding === 'br' ? brotliDecompressSync : isZipped && unzipSync;
  try {
    return `${decode ? decode(bytes, { maxOutputLength: 10 * MAX_BODY }) : bytes}`;
  } catch {
    return `${bytes}`;
  }
}
