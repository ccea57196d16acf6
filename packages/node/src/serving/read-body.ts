import type { IncomingMessage } from 'node:http';
import { httpError } from './http-error.ts';

const MAX_BYTES = 2 ** 20;

export function readBody(req: IncomingMessage & { body?: unknown }): Promise<Uint8Array> {
  // The app's body parser may have come first.
  if (req.readableEnded) {
    const { body = '' } = req;
    return Promise.resolve(
      Buffer.isBuffer(body)
        ? body
        : Buffer.from(typeof body === 'string' ? body : JSON.stringify(body)),
    );
  }
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    req.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BYTES) chunks.push(chunk);
      else reject(httpError(413, 'The body is over 1 MiB'));
      // A little more is read and dropped, so that the sender gets to see the refusal.
      if (size > 16 * MAX_BYTES) req.destroy();
    });
    req.on('end', () => resolve(Buffer.concat(chunks)));
    req.on('error', reject);
  });
}
