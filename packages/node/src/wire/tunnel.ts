import { ignore, pipeStream } from '@mishap/core/internal';
import { type ChunkSource, sourceOf, streamOf } from './streams.ts';

export type TunnelPipe = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/** The pipes that effects have put on what a client sends after an upgrade. */
export class Tunnel {
  private readonly pipe: TunnelPipe;
  private readonly earlier: Tunnel | undefined;

  constructor(pipe: TunnelPipe, earlier: Tunnel | undefined) {
    this.pipe = pipe;
    this.earlier = earlier;
  }

  /** A pipe that fails tells the client through the reply, so this one only falls silent. */
  through(sent: ChunkSource): ChunkSource {
    const { read, cancel } = this.earlier?.through(sent) ?? sent;
    const piped = sourceOf(pipeStream(() => streamOf(read, cancel), this.pipe));
    return { ...piped, read: () => piped.read().catch(() => new Promise(ignore)) };
  }
}
