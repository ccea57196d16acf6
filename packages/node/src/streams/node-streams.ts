import { finished, type Readable, type Writable } from 'node:stream';
import { hide } from '@mishap/adapter';
import { ignore } from '@mishap/core/internal';
import { takeBuffered } from '../internals/readable-buffer.ts';
import type { Done } from '../internals/socket.ts';
import { soon } from '../wire/next-turn.ts';
import { Inlet } from './inlet.ts';
import type { StreamJudge } from './judge.ts';

const called = (run: (done: Done) => void) =>
  new Promise<void>((resolve, reject) => run((error) => (error ? reject(error) : resolve())));

/** A file that is still being opened cannot be read or written. Node tells by the first `_read` or `_write`. */
function gate(): [opened: Promise<void>, open: () => void] {
  let open: () => void = ignore;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return [opened, open];
}

/** Puts effects between a stream's buffer and its `_write`, so that it stays the object that it is. */
export function strikeWritable(stream: Writable, judge: StreamJudge): void {
  const { _write: write, _final: final } = stream;
  const [opened, open] = gate();
  const inlet = new Inlet();
  const call = judge({
    side: 'write',
    source: () => inlet.stream,
    put: (bytes) =>
      called((done) => write.call(stream, Buffer.from(bytes), 'buffer' as BufferEncoding, done)),
    close: () => opened.then(() => final && called((done) => final.call(stream, done))),
  });
  if (!call) return;
  finished(stream, { readable: false }, call.ended);
  const { outcome } = call;
  if (!outcome) return;

  /** The write that is under way. Once the effects are done, each is answered at once. */
  let waiting: Done | undefined;
  let result: [Error?] | undefined;
  function callBack(error?: Error): void {
    const done = waiting;
    waiting = undefined;
    if (done) soon(() => done(error));
  }
  function take(done: Done): void {
    open();
    waiting = done;
    if (result) callBack(...result);
  }
  function settle(error?: Error): void {
    result = [error];
    if (error && !waiting) stream.destroy(error);
    callBack(error);
  }
  outcome.then(() => settle(), settle);
  hide(stream, '_writev', null);
  hide(stream, '_write', (chunk: Buffer | string, encoding: BufferEncoding, done: Done) => {
    take(done);
    inlet
      .give(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk)
      .then(() => callBack());
  });
  hide(stream, '_final', (done: Done) => {
    take(done);
    inlet.end();
  });
}

/** Puts effects between a stream's `push` and its buffer. */
export function strikeReadable(stream: Readable, judge: StreamJudge): void {
  const { _read: read, push } = stream;
  const [opened, open] = gate();
  let onRoom: () => void = ignore;
  let isAsked = false;
  const inlet = new Inlet(() =>
    opened.then(() => {
      if (isAsked || stream.destroyed) return;
      isAsked = true;
      read.call(stream, stream.readableHighWaterMark);
    }),
  );
  const call = judge({
    side: 'read',
    source: () => inlet.stream,
    put: (bytes) =>
      new Promise<void>((resolve) => {
        onRoom = resolve;
        soon(() => push.call(stream, Buffer.from(bytes)) && resolve());
      }),
    close: async () => undefined,
  });
  if (!call) return;
  finished(stream, { writable: false }, call.ended);
  if (!call.outcome) return;

  // What the stream has buffered already must meet the effects too.
  const { buffered, hadEnded } = takeBuffered(stream);
  if (buffered) inlet.give(buffered);
  isAsked = hadEnded;
  if (hadEnded) inlet.end();
  call.outcome.then(
    () => soon(() => push.call(stream, null)),
    (error) => failOnceRead(stream, error),
  );
  hide(stream, '_read', () => {
    open();
    onRoom();
  });
  hide(stream, 'push', (chunk: Buffer | string | null, encoding?: BufferEncoding) => {
    isAsked = chunk === null;
    if (chunk === null) inlet.end();
    else inlet.give(typeof chunk === 'string' ? Buffer.from(chunk, encoding) : chunk);
    return false;
  });
}

/** Destroying a stream throws its buffer away, and the bytes before the fault are to be read. */
function failOnceRead(stream: Readable, error: Error): void {
  const { read } = stream;
  const failIfEmpty = () => stream.readableLength === 0 && stream.destroy(error);
  hide(stream, 'read', (size?: number) => {
    const bytes = read.call(stream, size);
    if (bytes === null && size) stream.destroy(error);
    else setImmediate(failIfEmpty);
    return bytes;
  });
  setImmediate(failIfEmpty);
}
