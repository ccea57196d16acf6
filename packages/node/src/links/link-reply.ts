import { isConnect, type WireRequest } from './codec.ts';
import { Flow } from './flow.ts';
import type { Parcel } from './lane.ts';
import type { Line } from './line.ts';
import type { Awaited } from './replies.ts';

/** The server's reply to a request that effects have sent. */
export class LinkReply implements Awaited {
  readonly request: WireRequest;
  readonly isOpenEnded: boolean;
  next: Awaited | undefined;
  /** Nothing if no effect looks at the reply, which then goes straight to its place. */
  readonly flow: Flow | undefined;
  /** What follows once the server has asked the client for more. An effect that waited for it would hang both. */
  rest: Flow | undefined;
  /** Fulfilled at its first byte, or at its end if it has none. */
  readonly begun: Promise<void>;
  readonly ended: Promise<void>;
  begin!: () => void;
  fail!: (error: unknown) => void;
  /** Called at its end, before the client can act on it. */
  onWhole: (() => void) | undefined;
  private finish!: () => void;
  private readonly line: Line;
  private readonly place: Parcel | undefined;

  constructor(line: Line, request: WireRequest, place: Parcel | undefined, isObserved: boolean) {
    this.request = request;
    this.isOpenEnded = !line.codec || isConnect(request);
    this.flow = isObserved ? new Flow(line.unread) : undefined;
    this.line = line;
    this.place = place;
    this.begun = new Promise((resolve, reject) => {
      this.begin = resolve;
      this.fail = reject;
    });
    this.ended = new Promise((resolve) => {
      this.finish = resolve;
    });
  }

  receive(bytes: Buffer, from: number, to: number): void {
    const { line, place, flow } = this;
    if (place) line.down.begin(place);
    if (flow) (this.rest ?? flow).push(bytes.subarray(from, to));
    else if (place) line.down.write(place, bytes, from, to);
    if (flow && !this.rest && this.request.awaitsClient) {
      flow.end();
      this.rest = new Flow(line.unread);
    }
    this.begin();
  }

  /** One that the connection's end has cut short just ends, since the client is about to see why. */
  end(error?: Error): void {
    if (error) this.fail(error);
    else this.begin();
    if (!error) this.onWhole?.();
    (this.rest ?? this.flow)?.end();
    if (!this.flow && this.place) this.line.down.close(this.place);
    this.finish();
  }
}
