import type { Writable } from 'node:stream';
import { SEND_BUFFER } from '../internals/acknowledger.ts';
import { Remainder } from '../wire/remainder.ts';
import { type ChunkSource, pump } from '../wire/streams.ts';
import { asChunk, lastChunk } from './chunked.ts';
import { bodyOf } from './written-request.ts';

const NOTHING = Buffer.alloc(0);

/** Writes the body that effects give for a request, and can give the rest of it at once. */
export class BodyWriter {
  private readonly isChunked: boolean;
  /** What effects have put in the place of the app's body, if that is known. */
  private readonly replacement: Uint8Array | undefined;
  /** What it has written, while the app may have been told of more. */
  private given: Uint8Array[] | undefined = [];
  private size = 0;
  private isOver = false;

  constructor(isChunked: boolean, replacement: Uint8Array | undefined) {
    this.isChunked = isChunked;
    this.replacement = replacement;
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

  /** What is left to send of the app's `request`, unless only effects can tell. Nothing more is written. */
  takeRest(request: Buffer): Buffer | undefined {
    if (this.isOver) return NOTHING;
    const { chunks, trailers } = bodyOf(request);
    const rest = this.restOf(chunks)?.filter(({ length }) => length > 0);
    if (!rest) return undefined;
    this.isOver = true;
    if (!this.isChunked) return Buffer.concat(rest);
    return Buffer.concat([...rest.map(asChunk), trailers ? lastChunk(trailers) : NOTHING]);
  }

  private restOf(own: Buffer[]): Uint8Array[] | undefined {
    if (this.replacement) return [this.replacement.subarray(this.size)];
    if (!this.given) return undefined;
    const remainder = new Remainder();
    for (const chunk of own) remainder.took(chunk);
    for (const chunk of this.given) remainder.gave(chunk);
    return remainder.takeRest();
  }
}
