import type { DispatchOptions } from './options.ts';
import { rawLines } from './protocol.ts';
import { type ShownRequest, TracedCall } from './tracing.ts';

export type Dispatch = (options: DispatchOptions, handler: object) => boolean;

/** Where a call that effects have taken over waits, and how it reaches the network from there. */
export interface ConnectionRoute {
  /** The request as it was when it was dispatched. */
  readonly options: DispatchOptions;
  /** Sends a request that effects have asked for. Call the result when that request is over. */
  send(options: DispatchOptions, handler: object): (() => void) | undefined;
  /** Lets the caller's own request go on. */
  release(handler: object, headersTimeout?: number): void;
  /** Hears when that request is over. */
  onOver?(error?: unknown): void;
  readonly traced: TracedCall | undefined;
}

/** For a call that waits above its dispatcher, which has yet to hear of it. */
export class DispatchRoute implements ConnectionRoute {
  readonly options: DispatchOptions;
  readonly traced: TracedCall | undefined;
  private readonly dispatch: Dispatch;
  private unhide: (() => void) | undefined;

  constructor(dispatch: Dispatch, options: DispatchOptions, shown: Omit<ShownRequest, 'headers'>) {
    this.dispatch = dispatch;
    this.options = options;
    if (shown.origin)
      this.traced = TracedCall.start(() => ({ ...shown, headers: rawLines(options.headers) }));
  }

  send(options: DispatchOptions, handler: object): (() => void) | undefined {
    const dispatch = () => this.dispatch(this.withTraceHeaders(options), handler);
    return this.traced ? this.traced.hide(dispatch) : void dispatch();
  }

  release(handler: object, headersTimeout?: number): void {
    const { options } = this;
    this.traced?.follow();
    this.unhide = this.send(headersTimeout ? { ...options, headersTimeout } : options, handler);
  }

  onOver(error?: unknown): void {
    this.traced?.end(error);
    // It may be over before `dispatch` has returned.
    Promise.resolve().then(() => this.unhide?.());
  }

  private withTraceHeaders(options: DispatchOptions): DispatchOptions {
    const added = this.traced?.addedHeaders ?? [];
    if (added.length === 0) return options;
    return { ...options, headers: [...rawLines(options.headers), ...added] };
  }
}
