import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Bytes } from '@mishap/core/internal';
import { ignore } from '@mishap/core/internal';
import { toWeb } from '@mishap/node/internal';

export interface Diversion {
  /** What the client sends. */
  body: Bytes;
  /** Gives the app `body` to read in its place. `start` is called when the app can begin. */
  supply(body: Bytes | Uint8Array<ArrayBuffer>, start: () => void): Promise<void>;
}

/**
 * Takes a request's body off on its way in, and leaves the request unread. The app behind a
 * middleware can only be handed the very same request object.
 */
export function divertUpload(req: IncomingMessage): Diversion {
  const { complete, readableLength } = req;
  const push = req.push.bind(req);
  const resumeSocket = req._read.bind(req);
  const taken = new Readable({ read: resumeSocket });
  let wanted = ignore;
  req._read = () => wanted();
  // Reading an exact number of bytes does not end the stream.
  if (readableLength > 0) taken.push(req.read(readableLength));
  if (complete) taken.push(null);
  else req.push = (chunk) => taken.push(chunk);
  req.once('close', () => req.complete || taken.destroy(new Error('aborted')));

  return {
    body: toWeb(taken, () => taken.resume()),
    async supply(body, start) {
      // A stream that has had its end can take bytes only at its front.
      if (complete) {
        req.unshift(Buffer.from(await new Response(body).arrayBuffer()));
        return start();
      }
      start();
      for await (const chunk of new Response(body).body ?? []) {
        const room = new Promise<void>((resolve) => {
          wanted = resolve;
        });
        if (!push(chunk)) await room;
      }
      // Node drops a connection whose request ends before it has arrived whole.
      await finished(taken.removeAllListeners('readable').resume());
      push(null);
    },
  };
}
