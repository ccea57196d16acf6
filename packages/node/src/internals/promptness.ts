import { performance } from 'node:perf_hooks';

/** Milliseconds. What a server does this soon, it does not do because the connection is idle. */
const PROMPT = 50;

/** Tells what a server would have done to a call anyway from what it did because a fault kept it waiting. */
export class Promptness {
  /** Whether the server spoke or left as soon as it was connected to. */
  wasAtConnect = false;
  private connectedAt = -Infinity;
  private heardAt = -Infinity;

  /** Whether its latest bytes have only just come. */
  get isReplyFresh(): boolean {
    return performance.now() - this.heardAt < PROMPT;
  }

  onConnect(): void {
    this.connectedAt = performance.now();
  }

  onBytes(): void {
    this.heardAt = performance.now();
  }

  /** The server has done something before it was asked. */
  onUnasked(isConnecting: boolean): void {
    this.wasAtConnect ||= isConnecting || performance.now() - this.connectedAt < PROMPT;
  }
}
