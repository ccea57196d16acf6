import type { Remainder } from '../wire/remainder.ts';
import { IN_FLIGHT, kept } from './lane.ts';

/** Effects get copies of at most this size, so that a huge write is never doubled. */
const PIECE = 2 ** 16;

/** Counts the bytes that all the flows of one direction hold. */
export interface Gauge {
  held: number;
  onTaken(): void;
}

/** The bytes of one request or reply, on their way from a socket to the effects. */
export class Flow {
  private readonly gauge: Gauge;
  private readonly remainder: Remainder | undefined;
  private chunks: Buffer[] = [];
  private ending: { error?: unknown } | undefined;
  private isUnwanted = false;
  private isTouched = false;
  private wake: (() => void) | undefined;
  private onEnd: (() => void) | undefined;

  constructor(gauge: Gauge, remainder?: Remainder) {
    this.gauge = gauge;
    this.remainder = remainder;
  }

  get isEnded(): boolean {
    return Boolean(this.ending);
  }

  /** What has come, and nobody has read. */
  takeRest(): Buffer[] {
    return this.chunks.splice(0);
  }

  push(bytes: Buffer): void {
    if (this.isUnwanted || bytes.length === 0) return;
    this.chunks.push(kept(bytes));
    this.gauge.held += bytes.length;
    this.wake?.();
  }

  end(error?: unknown): void {
    this.ending ??= { error };
    this.wake?.();
    this.onEnd?.();
  }

  /** Throws away what it has and what is to come, and tells when the last of that has. */
  discard(): Promise<void> {
    this.isUnwanted = true;
    for (const chunk of this.chunks.splice(0)) this.gauge.held -= chunk.length;
    this.gauge.onTaken();
    return new Promise((resolve) => {
      const before = this.onEnd;
      if (this.ending) resolve();
      else this.onEnd = () => resolve(before?.());
    });
  }

  /** Reads to the end, and keeps the first `size()` bytes. It has none of them if anybody has read before. */
  async startOf(size: () => number): Promise<Buffer> {
    const pieces: Buffer[] = [];
    let total = 0;
    if (this.isTouched) await this.discard();
    for (let piece = await this.take(); piece; piece = await this.take()) {
      if (total < size()) pieces.push(piece);
      total += piece.length;
    }
    return Buffer.concat(pieces);
  }

  stream(): ReadableStream<Uint8Array> {
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>) => {
      const piece = await this.take();
      if (piece) controller.enqueue(piece);
      else controller.close();
    };
    return new ReadableStream({ pull, cancel: () => void this.discard() }, { highWaterMark: 0 });
  }

  private async take(): Promise<Buffer | undefined> {
    while (this.chunks.length === 0) {
      if (this.ending?.error) throw this.ending.error;
      if (this.ending) return undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    this.isTouched = true;
    const chunk = this.chunks[0] as Buffer;
    const rest = chunk.subarray(PIECE);
    if (rest.length === 0) this.chunks.shift();
    // Copied once, as it shrinks to the size at which the writer is called back.
    else this.chunks[0] = chunk.length > IN_FLIGHT ? kept(rest) : rest;
    const piece = Buffer.from(chunk.subarray(0, PIECE));
    this.remainder?.took(piece);
    this.gauge.held -= piece.length;
    this.gauge.onTaken();
    return piece;
  }
}
