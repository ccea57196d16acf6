import type { Bytes } from '@mishap/core/internal';

const MAX_KEPT = 2 ** 20;

/**
 * A request body that reaches the adapter as a stream. Clients hand strings and buffers down that
 * way too, so one with a declared length of up to 1 MiB is kept as it flows and can be sent again.
 */
export class RequestBody {
  /** It can be taken only once. */
  readonly streamed: boolean;
  private readonly open: () => Bytes;
  private spare: Bytes | undefined;

  constructor(open: () => Bytes, declaredLength: number | undefined) {
    this.open = open;
    this.streamed = !(declaredLength !== undefined && declaredLength <= MAX_KEPT);
  }

  take(): Bytes {
    this.spare ??= this.open();
    if (this.streamed) return this.spare;
    const [taken, spare] = this.spare.tee();
    this.spare = spare;
    return taken;
  }
}
