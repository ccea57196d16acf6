import { ignore } from '@mishap/core/internal';

/** Turns chunks that are handed in one by one into a stream that effects pull from. */
export class Inlet {
  readonly stream: ReadableStream<Uint8Array>;
  private controller!: ReadableStreamDefaultController<Uint8Array>;
  private onWanted: () => void = ignore;
  private isOver = false;

  /** `onWanted` hears when effects have dealt with all that they were given. */
  constructor(onWanted: () => void = ignore) {
    this.stream = new ReadableStream(
      {
        start: (controller) => {
          this.controller = controller;
        },
        pull: () => {
          this.onWanted();
          onWanted();
        },
        cancel: () => {
          this.isOver = true;
        },
      },
      { highWaterMark: 0 },
    );
  }

  /** Resolves once effects ask for more, which they may never do. */
  give(chunk: unknown): Promise<void> {
    return new Promise((resolve) => {
      this.onWanted = resolve;
      if (!this.isOver) this.controller.enqueue(bytesOf(chunk));
    });
  }

  end(): void {
    if (!this.isOver) this.controller.close();
    this.isOver = true;
  }
}

export function bytesOf(chunk: unknown): Uint8Array {
  if (typeof chunk === 'string') return Buffer.from(chunk);
  if (ArrayBuffer.isView(chunk))
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  throw new TypeError(
    'chaosStream(): the stream must carry bytes or text. For objects, use chaosFunction() on what handles each',
  );
}
