import type { IncomingMessage } from 'node:http';
import { httpError } from '@mishap/node/internal';
import { getStreamAsBuffer } from 'get-stream';
import { MAX_BYTES } from '../../documents/limits.ts';

export async function readBody(req: IncomingMessage & { body?: unknown }): Promise<Uint8Array> {
  // The app's body parser may have come first.
  if (req.readableEnded) {
    const { body = '' } = req;
    return Buffer.isBuffer(body)
      ? body
      : Buffer.from(typeof body === 'string' ? body : JSON.stringify(body));
  }
  const chunks = req.iterator({ destroyOnReturn: false });
  return getStreamAsBuffer(chunks, { maxBuffer: MAX_BYTES }).catch((error) => {
    // The rest is dropped, so that the sender gets to see the refusal.
    req.resume();
    throw error.name === 'MaxBufferError' ? httpError(413, 'The body is over 1 MiB') : error;
  });
}
