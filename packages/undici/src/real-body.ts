import { Readable } from 'node:stream';
import type { Bytes } from '@mishap/core/internal';
import { ignore } from '@mishap/core/internal';
import { soon, toWeb } from '@mishap/node/internal';

/** Gets the rest of a reply as the connection gives it. `onData` says whether it wants more. */
export interface Taker {
  onData(chunk: Buffer): boolean;
  onComplete(): void;
  onError(error: unknown): void;
}

/**
 * The body of a real reply. It is kept for effects to read, unless they leave it to the caller. Then it goes
 * straight there, so that the caller's pauses and aborts act on the connection, and its end comes before that one's.
 */
export class RealBody implements Taker {
  private readonly kept = new Readable({ read: () => this.isClaimed || this.resume() });
  private onResume = ignore;
  private taker: Taker | undefined;
  private isOver = false;
  private isHeld = false;
  private isClaimed = false;

  constructor() {
    this.kept.on('error', ignore);
  }

  /** How much has come that nobody has read. */
  get unread(): number {
    return this.kept.readableLength;
  }

  toWeb(onCancel: () => void): Bytes {
    return toWeb(this.kept, onCancel);
  }

  /** Call it with the reply paused at its head. It stays so only while effects that do not wait have their say. */
  hold(resume: () => void): void {
    this.onResume = resume;
    this.isHeld = true;
    soon(() => this.letCome());
  }

  /** Ends the hold. A reply that has all come then leaves its connection fit for another. */
  letCome(): void {
    if (this.isHeld) this.resume();
  }

  /** Keeps the reply paused for one who is about to take it. */
  claim(): void {
    this.isClaimed = true;
    this.isHeld = false;
  }

  /** Lets more come, though nobody reads it. */
  resume(): void {
    this.isHeld = false;
    if (!this.isOver) this.onResume();
  }

  takeUnread(): Buffer {
    // From Node 26, a read with no size gives only one chunk.
    return this.kept.read(this.unread);
  }

  /** Call it once nothing is unread. It throws the error of a reply that has failed already. */
  handOver(taker: Taker): void {
    if (this.kept.errored) throw this.kept.errored;
    this.taker = taker;
    if (this.isOver) taker.onComplete();
    else this.resume();
  }

  onData(chunk: Buffer): boolean {
    return this.taker ? this.taker.onData(chunk) : this.kept.push(chunk);
  }

  onComplete(): void {
    this.isOver = true;
    this.kept.push(null);
    this.taker?.onComplete();
  }

  onError(error: unknown): void {
    this.isOver = true;
    this.kept.destroy(error as Error);
    this.taker?.onError(error);
  }

  /** Gives and asks for no more. */
  stop(): void {
    this.taker = undefined;
    this.onResume = ignore;
  }

  /** Lets all that comes flow away. */
  discard(): void {
    this.kept.resume();
  }

  get isHandedOver(): boolean {
    return Boolean(this.taker);
  }
}
