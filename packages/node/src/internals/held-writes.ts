import type { Writable } from 'node:stream';
import { patchMethod } from '@mishap/adapter';
import type { Done } from './socket.ts';

/** What the app has written to a stream that has passed none of it on. */
export interface HeldWrites {
  bytes: Buffer[];
  /** The callback of a last write that has not been acknowledged. */
  waiting: Done | undefined;
  ended: boolean;
}

type Methods = Record<string, (...args: unknown[]) => void>;

/** Passes them on, ahead of all that the app writes from now on. TLS takes only one write at a time. */
export function sendHeld(stream: Writable, { bytes, waiting, ended }: HeldWrites): void {
  const methods = stream as unknown as Methods;
  const write = stream._write;
  let next = ended
    ? () => methods._final?.((error?: Error) => error && stream.destroy(error))
    : undefined;
  const undos = ['_write', '_writev', '_final']
    .filter((key) => methods[key])
    .map((key) =>
      patchMethod(methods, key, () => (...args) => {
        next = () => methods[key]?.(...args);
      }),
    );
  const done: Done = (error) => {
    for (const undo of undos) undo();
    if (waiting) waiting(error);
    else if (error) stream.destroy(error);
    next?.();
  };
  if (bytes.length > 0 || waiting)
    write.call(stream, Buffer.concat(bytes), 'buffer' as BufferEncoding, done);
  else done();
}
