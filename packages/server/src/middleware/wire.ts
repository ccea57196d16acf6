import type { ServerResponse } from 'node:http';
import { ignore } from '@mishap/core/internal';
import { nextTurn } from '@mishap/node/internal';

/**
 * A response as it is now, to write the final reply to after the app's own writes have been diverted.
 * Earlier middleware may have patched it, as `compression` does, so that writes are held back and
 * their callbacks are never called.
 */
export function wireOf(outgoing: ServerResponse): ServerResponse {
  const { writeHead, write, end, on } = outgoing;
  let drained: (() => void) | undefined;

  function flushedWrite(chunk: Uint8Array, done: () => void = ignore): void {
    const room = write.call(outgoing, chunk, 'utf8');
    (outgoing as { flush?(): void }).flush?.();
    if (room) return void nextTurn().then(done);
    // One listener for good, since a patched `on` puts it where `off` does not look.
    if (!drained) on.call(outgoing, 'drain', (fromCapture) => fromCapture || drained?.());
    drained = done;
  }

  const members: Record<PropertyKey, unknown> = { writeHead, write: flushedWrite, end };
  return new Proxy(outgoing, {
    get(_, key) {
      const holder = key === 'headersSent' ? Object.getPrototypeOf(outgoing) : outgoing;
      const member = Object.hasOwn(members, key)
        ? members[key]
        : Reflect.get(holder, key, outgoing);
      return typeof member === 'function' ? member.bind(outgoing) : member;
    },
  });
}
