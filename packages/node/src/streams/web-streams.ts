import { ignore, pipeStream } from '@mishap/core/internal';
import { bytesOf, Inlet } from './inlet.ts';
import type { StreamJudge } from './judge.ts';

async function* asBytes(chunks: AsyncIterable<unknown>): AsyncIterable<Uint8Array> {
  for await (const chunk of chunks) yield bytesOf(chunk);
}

export function struckReadable(stream: ReadableStream, judge: StreamJudge): ReadableStream {
  let out!: ReadableStreamDefaultController;
  let onRoom: () => void = ignore;
  let isWanted = false;
  const wanted = () =>
    new Promise<void>((resolve) => {
      onRoom = resolve;
      if (isWanted) resolve();
    });
  const call = judge({
    side: 'read',
    source: () => pipeStream(() => stream, asBytes),
    async put(bytes) {
      await wanted();
      isWanted = false;
      out.enqueue(bytes);
    },
    close: async () => undefined,
  });
  if (!call?.outcome) {
    call?.ended();
    return stream;
  }
  call.outcome
    .then(
      () => out.close(),
      (error) => out.error(error),
    )
    .catch(ignore);
  return new ReadableStream(
    {
      start(controller) {
        out = controller;
      },
      pull() {
        isWanted = true;
        onRoom();
      },
      cancel(reason) {
        call.ended(reason ?? new DOMException('The stream was cancelled', 'AbortError'));
        if (!stream.locked) return stream.cancel(reason);
      },
    },
    { highWaterMark: 0 },
  );
}

export function struckWritable(stream: WritableStream, judge: StreamJudge): WritableStream {
  let knownWriter: WritableStreamDefaultWriter | undefined;
  function writer(): WritableStreamDefaultWriter {
    knownWriter ??= stream.getWriter();
    return knownWriter;
  }
  const inlet = new Inlet();
  const call = judge({
    side: 'write',
    source: () => inlet.stream,
    put: (bytes) => writer().write(bytes),
    close: () => writer().close(),
  });
  const outcome = call?.outcome;
  if (!outcome) {
    call?.ended();
    return stream;
  }
  return new WritableStream({
    start(controller) {
      outcome.catch((error) => {
        controller.error(error);
        writer().abort(error).catch(ignore);
      });
    },
    write: (chunk) => Promise.race([inlet.give(chunk), outcome]),
    close() {
      inlet.end();
      return outcome;
    },
    abort(reason) {
      call.ended(reason ?? new DOMException('The stream was aborted', 'AbortError'));
      return writer().abort(reason);
    },
  });
}
