import type { Writable } from 'node:stream';
import { SEND_BUFFER } from '../internals/acknowledger.ts';
import { Remainder } from '../wire/remainder.ts';
import { type ChunkSource, pump } from '../wire/streams.ts';
import { asChunk, lastChunk } from './chunked.ts';
import { bodyOf } from './written-request.ts';

const NOTHING = Buffer.alloc(0);

/** Writes the body that effects give for a request, and can put the rest of the app's own in its place. */
export class BodyWriter {
  private readonly isChunked: boolean;
  /** What it has written, while the app may have been told of more. */
  private given: Uint8Array[] | undefined = [];
  private size = 0;
  private isOver = false;

  constructor(isChunked: boolean) {
    this.isChunked = isChunked;
  }

  /** Says whether all of it was written. */
  async write(source: ChunkSource, sink: Writable, trailers: () => string[]): Promise<boolean> {
    const whole = await pump(source, sink, (chunk) => {
      if (this.isOver) return NOTHING;
      this.size += chunk.length;
      if (this.size > SEND_BUFFER) this.given = undefined;
      this.given?.push(chunk);
      return this.isChunked ? asChunk(chunk) : chunk;
    });
    if (whole && this.isChunked && !this.isOver) sink.write(lastChunk(trailers()));
    this.isOver = true;
    return whole;
  }

  /** What is left of `request`, as the app wrote it, unless effects have changed a byte. Nothing more is written. */
  takeRest(request: Buffer): Buffer | undefined {
    if (this.isOver) return NOTHING;
    const body = bodyOf(request);
    if (!body || !this.given) return undefined;
    const remainder = new Remainder();
    for (const chunk of body.chunks) remainder.took(chunk);
    for (const chunk of this.given) remainder.gave(chunk);
    const rest = remainder.takeRest();
    if (!rest) return undefined;
    this.isOver = true;
    return Buffer.concat(this.isChunked ? [...rest.map(asChunk), lastChunk(body.trailers)] : rest);
  }
}
