import type { ServerResponse } from 'node:http';
import { ignore } from '@mishap/core/internal';
import { nextTurn } from '@mishap/node/internal';

/**
 * A response as it is now, to write the final reply to after the app's own writes have been diverted.
 * Earlier middleware may have patched it, as `compression` does, so that writes are held back and
 * their callbacks are never called.
 */
export function wireOf(res: ServerResponse): ServerResponse {
  const { writeHead, write, end, on } = res;
  let drained: (() => void) | undefined;

  function flushedWrite(chunk: Uint8Array, done: () => void = ignore): void {
    const room = write.call(res, chunk, 'utf8');
    (res as { flush?(): void }).flush?.();
    if (room) return void nextTurn().then(done);
    // One listener for good, since a patched `on` puts it where `off` does not look.
    if (!drained) on.call(res, 'drain', (fromCapture) => fromCapture || drained?.());
    drained = done;
  }

  const members: Record<PropertyKey, unknown> = { writeHead, write: flushedWrite, end };
  return new Proxy(res, {
    get(_, key) {
      const holder = key === 'headersSent' ? Object.getPrototypeOf(res) : res;
      const member = Object.hasOwn(members, key) ? members[key] : Reflect.get(holder, key, res);
      return typeof member === 'function' ? member.bind(res) : member;
    },
  });
}
