import { abortable, type Bytes, ignore } from '@mishap/core/internal';
import { nextTurn } from '@mishap/node/internal';
import type { RealBody, Taker } from './real-body.ts';

/** Gives a reply's body to a handler, which may pause it. Each way of doing so rejects at an abort. */
export class BodyFeeder {
  paused = false;
  private wake = ignore;
  /** Its signal is made only once it is asked for. */
  private readonly call: { readonly signal: AbortSignal };
  private readonly onData: (chunk: Buffer) => unknown;

  /** `onData` pauses by giving `false`. */
  constructor(call: BodyFeeder['call'], onData: (chunk: Buffer) => unknown) {
    this.call = call;
    this.onData = onData;
  }

  readonly resume = (): void => {
    this.paused = false;
    this.wake();
  };

  /** In one piece. Unless the handler pauses, `onComplete` is called with no wait at all. */
  async whole(bytes: Buffer, onComplete: () => void): Promise<void> {
    if (this.paused) await this.resumed();
    this.call.signal.throwIfAborted();
    if (bytes.length > 0) this.give(bytes);
    if (this.paused) await this.resumed();
    this.call.signal.throwIfAborted();
    onComplete();
  }

  /** `onWaiting` hears when a wait for bytes begins and ends. */
  async stream(body: Bytes, onWaiting: (isWaiting: boolean) => void): Promise<void> {
    const reader = body.getReader();
    try {
      for (;;) {
        if (this.paused) await this.resumed();
        onWaiting(true);
        const { done, value } = await abortable(reader.read(), this.call.signal);
        onWaiting(false);
        if (done) return;
        if (value.length === 0) continue;
        this.give(Buffer.from(value.buffer, value.byteOffset, value.length));
        // Lets the caller take this chunk by itself, and keeps an endless body from starving timers.
        await nextTurn();
      }
    } finally {
      reader.cancel().catch(ignore);
    }
  }

  /** What has come of a real body, and then the rest as it comes. `ending` hears of its end in the same turn. */
  async passOn(body: RealBody, ending: Omit<Taker, 'onData'>): Promise<void> {
    for (;;) {
      if (this.paused) await this.resumed();
      this.call.signal.throwIfAborted();
      if (body.unread === 0) break;
      this.give(body.takeUnread());
    }
    this.wake = () => body.resume();
    let hasEnded = false;
    let onEnd = ignore;
    const end = new Promise<void>((resolve) => {
      onEnd = () => {
        hasEnded = true;
        resolve();
      };
    });
    body.handOver({
      onData: (chunk) => this.give(chunk),
      onComplete() {
        onEnd();
        ending.onComplete();
      },
      onError(error) {
        onEnd();
        ending.onError(error);
      },
    });
    // An abort after the end is no failure.
    await abortable(end, this.call.signal).catch(
      () => hasEnded || this.call.signal.throwIfAborted(),
    );
  }

  /** Says whether the handler wants more. */
  private give(chunk: Buffer): boolean {
    this.paused = this.onData(chunk) === false;
    return !this.paused;
  }

  private resumed(): Promise<void> {
    const woken = new Promise<void>((wake) => Object.assign(this, { wake }));
    return abortable(woken, this.call.signal);
  }
}
